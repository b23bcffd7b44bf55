/** A maximum of Nu over α, as a point of the curve g(Ra, α) = 0. */
import { ALONG_RA, type Direction } from '../continuation/coordinates.ts';
import type { Engine } from '../continuation/problem.ts';
import { type Derivative, firstDerivative, secondDerivative } from '../continuation/sensitivity.ts';
import { type Vector, combine } from '../linalg/vector.ts';
import type { Probe } from './probe.ts';

/** A probe with the derivatives in ln Ra that predict the next one. */
export interface Peak<Grid> extends Probe<Grid> {
  /** At fixed α. At a maximum, the slope of ln Nu is the same along the track. */
  growth: Derivative;
  /** ∂g/∂ ln Ra. */
  tilt: number;
  /** ∂²x/∂(ln Ra)² and ∂²x/∂ ln Ra ∂ ln α. */
  bend: Vector;
  twist: Vector;
}

/** The track's d ln α/d ln Ra. */
export const driftOf = ({ tilt, curvature }: Peak<unknown>): number => -tilt / curvature.logNu;

export function peakAt<Grid>(engine: Engine<Grid>, probe: Probe<Grid>, accuracy = 3e-4): Peak<Grid> {
  const { point, slope, curvature } = probe;
  const growth = firstDerivative(engine, point, ALONG_RA, accuracy);
  const bend = secondDerivative(engine, point, ALONG_RA, growth.state, 10 * accuracy);
  // The mixed derivative, from the second derivative along a slanted line near the usual track.
  const slant = 0.25;
  const direction: Direction = [1, slant, 0];
  const slanted = secondDerivative(
    engine,
    point,
    direction,
    combine(growth.state, [slant, slope.state]),
    10 * accuracy,
  );
  const twist = combine(slanted.state, [-1, bend.state], [-(slant ** 2), curvature.state]).map((x) => x / (2 * slant));
  const tilt = (slanted.logNu - bend.logNu - slant ** 2 * curvature.logNu) / (2 * slant);
  return { ...probe, growth, tilt, bend: bend.state, twist };
}

/** The Taylor polynomial of the state, `r` away in ln Ra and `a` in ln α. */
export function predictState(
  { point, growth, slope, bend, twist, curvature }: Peak<unknown>,
  r: number,
  a: number,
): Vector {
  return combine(
    point.state,
    [r, growth.state],
    [a, slope.state],
    [(r * r) / 2, bend],
    [r * a, twist],
    [(a * a) / 2, curvature.state],
  );
}
