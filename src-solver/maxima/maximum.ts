/** A maximum of Nu over α, as a point of the curve g(Ra, α) = 0. */
import { ALONG_RA, type Direction } from '../continuation/coordinates.ts';
import { type Vector, combine } from '../linalg/vector.ts';
import type { RollEngine } from '../rolls/engine.ts';
import { type Derivative, firstDerivative, secondDerivative } from '../rolls/sensitivity.ts';
import type { AlphaPoint } from './alpha-point.ts';

/** With the derivatives in ln Ra that predict the next one. */
export interface Maximum<Grid> extends AlphaPoint<Grid> {
  /** At fixed α. At a maximum, the slope of ln Nu is the same along the track. */
  raSlope: Derivative;
  /** ∂²x/∂(ln Ra)². */
  raCurvature: Vector;
  /** ∂²/∂ ln Ra ∂ ln α, whose `logNu` is ∂g/∂ ln Ra. */
  mixed: Derivative;
}

/** They only predict, so an error well below the predictor's own is enough. */
const PREDICTOR_ACCURACY = 3e-4;
/** About d ln α/d ln Ra on a track, so that the error of the mixed derivative is least along it. */
const SLANT = 0.25;

/** The track's d ln α/d ln Ra. */
export const driftOf = ({ mixed, curvature }: Maximum<unknown>): number => -mixed.logNu / curvature.logNu;

export function maximumAt<Grid>(
  engine: RollEngine<Grid>,
  at: AlphaPoint<Grid>,
  accuracy: number = PREDICTOR_ACCURACY,
): Maximum<Grid> {
  const { point, slope, curvature } = at;
  const raSlope = firstDerivative(engine, point, ALONG_RA, accuracy);
  const inRa = secondDerivative(engine, point, ALONG_RA, raSlope.state, 10 * accuracy);
  // Along a slanted line the second derivative is f_rr + 2 s f_ra + s² f_aa.
  const direction: Direction = [1, SLANT, 0];
  const slantedSlope = combine(raSlope.state, [SLANT, slope.state]);
  const slanted = secondDerivative(engine, point, direction, slantedSlope, 10 * accuracy);
  const mixed = {
    state: combine(slanted.state, [-1, inRa.state], [-(SLANT ** 2), curvature.state]).map((x) => x / (2 * SLANT)),
    logNu: (slanted.logNu - inRa.logNu - SLANT ** 2 * curvature.logNu) / (2 * SLANT),
  };
  return { ...at, raSlope, raCurvature: inRa.state, mixed };
}

/** The Taylor polynomial of the state, `r` away in ln Ra and `a` in ln α. */
export function predictState(
  { point, raSlope, slope, raCurvature, mixed, curvature }: Maximum<unknown>,
  r: number,
  a: number,
): Vector {
  return combine(
    point.state,
    [r, raSlope.state],
    [a, slope.state],
    [(r * r) / 2, raCurvature],
    [r * a, mixed.state],
    [(a * a) / 2, curvature.state],
  );
}
