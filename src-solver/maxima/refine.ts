import { ALONG_ALPHA, moved } from '../continuation/coordinates.ts';
import { newton } from '../continuation/newton.ts';
import type { Point } from '../continuation/problem.ts';
import { combine } from '../linalg/vector.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import { NEWTON_MARGIN, type RollEngine, type Verified } from '../rolls/engine.ts';
import { type Derivative, firstDerivative } from '../rolls/sensitivity.ts';
import { SolveError } from '../task.ts';
import { type AlphaPoint, MAX_ITERATIONS } from './alpha-point.ts';

interface Stationary<Grid> {
  point: Point<Grid>;
  /** What is left of g. */
  slope: number;
}

/** In ln α. The start is ten times closer than this, so a longer step comes from a poor c. */
const LONGEST_SHIFT = 0.02;
/** Over a shorter step the change in g is mostly its error, and says nothing of c. */
const SHORTEST_SECANT = 1e-5;
/** g is a difference quotient, and has about this much round-off. */
const SLOPE_ROUND_OFF = 1e-10;
/** A flat maximum moves with the grid's error, so each further attempt has this much less. */
const REFINEMENT = 30;
const MAX_ATTEMPTS = 4;

/** g = 0 by the secant method, on the point's own grid. */
function solveForZeroSlope<Grid>(
  engine: RollEngine<Grid>,
  start: Point<Grid>,
  curvature: number,
  tolerance: number,
): Stationary<Grid> | null {
  // The grid's own error moves the maximum by some tens of times the tolerance. α keeps four digits to seven.
  const alphaTolerance = Math.min(1e-4, Math.max(1e-7, 30 * tolerance));
  let point: Point<Grid> | null = start;
  let last: { slope: number; shift: number } | undefined;
  for (let iteration = 0; point && iteration < MAX_ITERATIONS; iteration++) {
    const { state, logNu: slope }: Derivative = firstDerivative(engine, point, ALONG_ALPHA, alphaTolerance / 10);
    // c stays negative, and flattens at most fourfold in a step.
    if (last && Math.abs(last.shift) > SHORTEST_SECANT)
      curvature = Math.min((slope - last.slope) / last.shift, curvature / 4);
    const shift = Math.max(-LONGEST_SHIFT, Math.min(LONGEST_SHIFT, -slope / curvature));
    if (Math.abs(shift) < alphaTolerance || Math.abs(slope) < SLOPE_ROUND_OFF) return { point, slope };
    const parameters: Parameters = moved(point.parameters, ALONG_ALPHA, shift);
    const guess: Point<Grid> = { ...point, parameters, state: combine(point.state, [shift, state]) };
    point = newton(engine, guess, tolerance / NEWTON_MARGIN);
    last = { slope, shift };
  }
  return null;
}

/** Verifies a point near a maximum, then moves to the maximum on the verified grid. */
export function refineMaximum<Grid>(
  engine: RollEngine<Grid>,
  near: AlphaPoint<Grid>,
  tolerance: number,
): Verified<Grid> & Stationary<Grid> {
  let { point } = near;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const verified = engine.verify(point, tolerance);
    const top = solveForZeroSlope(engine, verified.point, near.curvature.logNu, tolerance);
    if (top) return { ...verified, ...top };
    point = { ...point, resolution: verified.resolution / REFINEMENT };
  }
  throw new SolveError(`the maximum of Nu near ${describeParameters(point.parameters)} is too flat to locate`);
}
