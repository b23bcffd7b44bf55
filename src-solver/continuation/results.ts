import type { BranchEvent, EventType, SolvedRoll } from '../task.ts';
import { ALONG_ALPHA, ALONG_RA } from './coordinates.ts';
import type { Engine, Point, Verified } from './problem.ts';
import { firstDerivative } from './sensitivity.ts';

export type Result = Omit<SolvedRoll, 'stop' | 'folds'>;

const DERIVATIVE_ACCURACY = 1e-7;

/** `alphaSlope` is d ln Nu/d ln α, if the caller has it already. */
export function resultOf<Grid>(engine: Engine<Grid>, verified: Verified<Grid>, alphaSlope?: number): Result {
  const { point, nuError, gridChecks } = verified;
  const { ra, alpha } = point.parameters;
  const measured = engine.measure(point);
  const slope = (direction: typeof ALONG_RA): number =>
    firstDerivative(engine, point, direction, DERIVATIVE_ACCURACY).logNu;
  return {
    ...point.parameters,
    ...measured,
    nuError,
    ...(gridChecks && { gridChecks }),
    dNuDAlpha: (measured.nu / alpha) * (alphaSlope ?? slope(ALONG_ALPHA)),
    dNuDRa: (measured.nu / ra) * slope(ALONG_RA),
    fields: engine.encode(point),
  };
}

export function eventAt<Grid>(
  engine: Engine<Grid>,
  type: EventType,
  point: Point<Grid>,
  maximum?: number,
): BranchEvent {
  const nu = engine.on(point.grid).nusselt(point.state, point.parameters);
  return { type, ...point.parameters, nu, ...(maximum === undefined ? {} : { maximum }) };
}
