import type { BranchEvent, EventType, SolvedRoll } from '../task.ts';
import type { CurvePoint } from '../continuation/arclength.ts';
import { ALONG_ALPHA, ALONG_RA } from '../continuation/coordinates.ts';
import type { Point } from '../continuation/problem.ts';
import { ROLL_SYMMETRY } from '../symmetry.ts';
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
    symmetry: engine.symmetryOn?.(point.grid) ?? ROLL_SYMMETRY,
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
  details: Pick<BranchEvent, 'maximum' | 'frequency' | 'symmetry' | 'mirror' | 'mode' | 'repeats'> = {},
): BranchEvent {
  const stateSymmetry = engine.symmetryOn?.(point.grid) ?? ROLL_SYMMETRY;
  const state = { fields: engine.encode(point), ...(stateSymmetry !== ROLL_SYMMETRY && { stateSymmetry }) };
  return { type, ...point.parameters, nu: engine.nusselt(point), ...state, ...details };
}

/** At a fold the tangent is the Jacobian's null vector. */
export function foldAt<Grid>(engine: RollEngine<Grid>, { point, tangent }: CurvePoint<Grid>): BranchEvent {
  return eventAt(engine, 'fold', point, { mode: { re: engine.encodeChange(point, tangent.state) } });
}
