import type { BranchEvent, EventType, SolvedRoll } from '../task.ts';
import { ALONG_ALPHA, ALONG_RA } from '../continuation/coordinates.ts';
import type { Point } from '../continuation/problem.ts';
import type { RollEngine, Verified } from './engine.ts';
import { firstDerivative } from './sensitivity.ts';

export type Result = Omit<SolvedRoll, 'stop' | 'folds' | 'lineage'>;

/** One digit beyond the six that are printed. */
const DERIVATIVE_ACCURACY = 1e-7;

/** `alphaSlope` is d ln Nu/d ln α, if the caller has it already. */
export function resultOf<Grid>(engine: RollEngine<Grid>, verified: Verified<Grid>, alphaSlope?: number): Result {
  const { point, nuError, gridChecks } = verified;
  const { ra, alpha } = point.parameters;
  const measured = engine.measure(point);
  const slope = (direction: typeof ALONG_RA): number =>
    firstDerivative(engine, point, direction, DERIVATIVE_ACCURACY).logNu;
  return {
    ...point.parameters,
    ...measured,
    symmetry: 'mirror+half-turn',
    nuError,
    ...(gridChecks && { gridChecks }),
    dNuDAlpha: (measured.nu / alpha) * (alphaSlope ?? slope(ALONG_ALPHA)),
    dNuDRa: (measured.nu / ra) * slope(ALONG_RA),
    fields: engine.encode(point),
  };
}

/** An event keeps its state, so that a later run can start from it. */
export function eventAt<Grid>(
  engine: RollEngine<Grid>,
  type: EventType,
  point: Point<Grid>,
  details: Pick<BranchEvent, 'maximum' | 'frequency' | 'symmetry' | 'mirror' | 'mode'> = {},
): BranchEvent {
  return { type, ...point.parameters, nu: engine.nusselt(point), fields: engine.encode(point), ...details };
}
