/** The steady state and the neutral mode of a Hopf or branch point. */
import { type Direction, moved } from '../continuation/coordinates.ts';
import type { DirectEngine } from '../elements/engine.ts';
import { decodeFields } from '../fields.ts';
import { EVENT_RESOLUTION } from '../maxima/follow.ts';
import { parametersOf } from '../parameters.ts';
import type { ModeClass } from '../stability/classes.ts';
import { rateFactor } from '../stability/ranking.ts';
import { type Roll, solvedOn, transferMode } from '../stability/spectrum.ts';
import { eigenpairNear } from '../stability/tracking.ts';
import type { BranchEvent } from '../task.ts';
import type { BranchOrigin } from './results.ts';

/** In the coordinates of continuation: far beyond the error with which the event is located. */
const PROBE = 1e-3;

export const stateAt = (engine: DirectEngine, event: BranchEvent): Roll =>
  engine.decode(event.fields, parametersOf(event), EVENT_RESOLUTION);

export const classOf = ({ symmetry = 'keeps', mirror }: BranchEvent): ModeClass => ({
  symmetry,
  ...(mirror && { mirror }),
});

/** In the engine's units. */
export const frequencyOf = (event: BranchEvent): number => (event.frequency ?? 0) / rateFactor(event);

/** Of a branch that leaves in this direction. */
export function criticalityOf(
  engine: DirectEngine,
  event: BranchEvent,
  direction: Direction,
  sense: number,
): BranchOrigin['criticality'] {
  const [roll, modes] = [stateAt(engine, event), classOf(event)];
  const point = solvedOn(engine, { ...roll, parameters: moved(roll.parameters, direction, sense * PROBE) }, roll.grid);
  const saved = event.type === 'hopf' && event.mode ? decodeFields(event.mode.re) : undefined;
  const guess = saved && transferMode(saved.state, modes, saved.grid, point.grid);
  return eigenpairNear(engine, point, modes, frequencyOf(event), guess).re > 0 ? 'supercritical' : 'subcritical';
}
