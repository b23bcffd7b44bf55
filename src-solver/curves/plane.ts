/** The plane of two parameters, in the coordinates of continuation, with an event at its origin. */
import { ASCENDING, moved, progressAlong } from '../continuation/coordinates.ts';
import { lagrangeWeights } from '../linalg/stencil.ts';
import type { Parameters } from '../parameters.ts';
import type { Axis } from './locator.ts';

/** Along the parameter that is given, and along the free one. */
export type Spot = [given: number, free: number];

export const gapBetween = (a: Spot, b: Spot): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export function spotOf(origin: Parameters, axes: Axis[], at: Parameters): Spot {
  const [given, free] = axes.map((axis) => progressAlong(ASCENDING[axis], origin, at));
  return [given, free];
}

/** Pr is negative beyond ∞. */
export function parametersAt(origin: Parameters, axes: Axis[], spot: Spot): Parameters {
  return axes.reduce((at, axis, k) => moved(at, ASCENDING[axis], spot[k]), origin);
}

/** The polynomial through the last points of a curve, by chord length, this far beyond the last. */
export function extrapolate(trail: Spot[], length: number): Spot {
  const nodes = trail.map(() => 0);
  for (let k = trail.length - 2; k >= 0; k--) nodes[k] = nodes[k + 1] - gapBetween(trail[k], trail[k + 1]);
  const weights = lagrangeWeights(nodes, length);
  const along = (axis: number): number => trail.reduce((sum, spot, k) => sum + weights[k] * spot[axis], 0);
  return [along(0), along(1)];
}

/** Where the parabola through three points has its extreme in the given parameter. */
export function vertexOf([[u0, v0], [u1, v1], [u2, v2]]: Spot[]): Spot {
  const slope = (u1 - u0) / (v1 - v0);
  const bend = ((u2 - u1) / (v2 - v1) - slope) / (v2 - v0);
  const v = (v0 + v1 - slope / bend) / 2;
  return [u0 + (v - v0) * (slope + bend * (v - v1)), v];
}
