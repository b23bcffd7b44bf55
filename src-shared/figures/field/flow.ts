/** Which flow is drawn: a steady roll, one of its modes, a snapshot of an evolution, or the difference of two rolls. */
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
};

export const flowSchema = z.strictObject(flowShape);
export type FlowChoice = z.infer<typeof flowSchema>;

export function flowOf({
  solution,
  minus,
  mode,
  phase,
  amplitude,
  spectrum,
  plane,
  run,
  stretch,
}: FlowChoice): FlowChoice {
  return { solution, minus, mode, phase, amplitude, spectrum, plane, run, stretch };
}
