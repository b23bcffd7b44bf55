/** Which flow is drawn: a steady state, one of its modes, the difference of two, or an instant of an evolution or an orbit. */
import * as z from 'zod';
import { rule } from '../../requests/rules.ts';

const count = z.int(rule('must be a whole number from 1 up')).min(1).optional();

export const flowShape = {
  solution: count,
  /** Another solution, which is subtracted at equal fractions of the two periods. */
  minus: count,
  /** Re(amplitude · mode · exp(i phase)), with the phase in degrees. */
  mode: count,
  phase: z.number(rule('must be a number of degrees')).optional(),
  amplitude: z.number(rule('must be a number')).optional(),
  /** The run whose spectrum numbers the mode. */
  spectrum: count,
  /** The roll with a Bloch or spanwise mode on it, seen from above at this height. */
  plane: z.number(rule('must be a height from −1 to 1')).min(-1).max(1).optional(),
  /** An evolution at the end of a stretch: by default, of its latest. */
  run: count,
  stretch: count,
  /** A periodic orbit, at `phase` degrees of its period. */
  orbit: count,
};

export const flowSchema = z.strictObject(flowShape);
export type FlowChoice = z.infer<typeof flowSchema>;

export function flowOf(layer: FlowChoice): FlowChoice {
  const { solution, minus, mode, phase, amplitude, spectrum, plane, run, stretch, orbit } = layer;
  return { solution, minus, mode, phase, amplitude, spectrum, plane, run, stretch, orbit };
}
