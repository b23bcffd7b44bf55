/** The local form of Nu(α). Throughout, g = d ln Nu/d ln α and c = dg/d ln α, so a maximum has g = 0 and c < 0. */
import { correct } from '../continuation/arclength.ts';
import { ALONG_ALPHA, moved } from '../continuation/coordinates.ts';
import { regridded, solveAdaptively, workingAccuracy } from '../continuation/grids.ts';
import type { Point } from '../continuation/problem.ts';
import { combine, norm } from '../linalg/vector.ts';
import type { RollEngine } from '../rolls/engine.ts';
import { type Derivative, firstDerivative, secondDerivative } from '../rolls/sensitivity.ts';

/** A roll with its first two derivatives in ln α. */
export interface AlphaPoint<Grid> {
  point: Point<Grid>;
  logNu: number;
  slope: Derivative;
  curvature: Derivative;
}

/** In ln α: close enough to a maximum for the final correction, on the verified grid, to take over. */
const NEAR_MAXIMUM = 2e-3;
/** g must be good to well within |c| · NEAR_MAXIMUM. c only scales a step, and needs far less. */
const SLOPE_ACCURACY = 1e-4;
const CURVATURE_LOOSENESS = 30;
/** A roll's error shows in g at first order, so it is solved a hundred times better than g is wanted. */
export const STATE_ACCURACY = SLOPE_ACCURACY / 100;
/** In ln α. A shorter step moves the layers too little to need a new grid. */
const SHORT_SHIFT = 0.05;
/** Newton's method and the secant method need three or four from a sound start. */
export const MAX_ITERATIONS = 10;

export function alphaPointAt<Grid>(
  engine: RollEngine<Grid>,
  point: Point<Grid>,
  accuracy: number = SLOPE_ACCURACY,
): AlphaPoint<Grid> {
  const slope = firstDerivative(engine, point, ALONG_ALPHA, accuracy);
  const curvature = secondDerivative(engine, point, ALONG_ALPHA, slope.state, CURVATURE_LOOSENESS * accuracy);
  return { point, slope, curvature, logNu: Math.log(engine.nusselt(point)) };
}

export const alphaOf = (at: AlphaPoint<unknown>): number => at.point.parameters.alpha;

/** Newton's step in ln α towards g = 0. */
export const shiftToMaximum = ({ slope, curvature }: AlphaPoint<unknown>): number => -slope.logNu / curvature.logNu;

/** Of the maximum that a point is near. */
export const logNuAtMaximum = (at: AlphaPoint<unknown>): number => at.logNu + (at.slope.logNu * shiftToMaximum(at)) / 2;

/** One step in ln α, or null if it is too long. */
export function stepInAlpha<Grid>(
  engine: RollEngine<Grid>,
  { point, slope, curvature }: AlphaPoint<Grid>,
  shift: number,
): { next: AlphaPoint<Grid>; miss: number } | null {
  const length = Math.abs(shift) * (1 + norm(slope.state, engine.on(point.grid).weights(point.state)));
  const predicted = {
    ...point,
    parameters: moved(point.parameters, ALONG_ALPHA, shift),
    state: combine(point.state, [shift, slope.state], [shift ** 2 / 2, curvature.state]),
  };
  const guess = Math.abs(shift) < SHORT_SHIFT ? predicted : regridded(engine, predicted, engine.adapt(point, 2));
  const corrected = correct(engine, guess, length, { accuracy: Math.min(STATE_ACCURACY, workingAccuracy(point)) });
  if ('cause' in corrected) return null;
  const solved = solveAdaptively(engine, corrected.point);
  return solved && { next: alphaPointAt(engine, solved), miss: corrected.miss };
}

/** Newton's method on g = 0. Null unless Nu is concave all the way to a maximum within `reach` in ln α. */
export function newtonToMaximum<Grid>(
  engine: RollEngine<Grid>,
  start: AlphaPoint<Grid>,
  reach: number,
): AlphaPoint<Grid> | null {
  let at: AlphaPoint<Grid> | undefined = start;
  for (let iteration = 0; at && at.curvature.logNu < 0 && iteration < MAX_ITERATIONS; iteration++) {
    const shift = shiftToMaximum(at);
    if (Math.abs(shift) < NEAR_MAXIMUM) return at;
    const bounded = Math.sign(shift) * Math.min(Math.abs(shift), reach / 2);
    if (Math.abs(Math.log(alphaOf(at) / alphaOf(start)) + bounded) > reach) return null;
    at = stepInAlpha(engine, at, bounded)?.next;
  }
  return null;
}
