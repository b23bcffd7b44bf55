/** One step of pseudo-arclength continuation (Keller 1977), with a second-order predictor. */
import { type Vector, combine, dot, norm, scaleInPlace } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import { type Direction, moved } from './coordinates.ts';
import { curvatureForcing, residualSlope } from './differences.ts';
import { regridded, workingAccuracy } from './grids.ts';
import { type Change, solveBordered } from './linear.ts';
import { type Plane, newton } from './newton.ts';
import type { Point, System } from './problem.ts';

/** A point of a branch with the branch's first two derivatives in arclength. The parameter λ runs along `direction`. */
export interface CurvePoint<Grid> {
  point: Point<Grid>;
  direction: Direction;
  tangent: Change;
  curvature: Change;
  /**
   * The sign of det J · dλ/ds, or 0 if unknown. It is constant along a branch, folds included, and flips at a branch
   * point, or when a step cuts across a narrow gap between two branches that nearly cross.
   */
  orientation: number;
}

export interface StepFailure {
  /** `numerical`: the branch may well go on. `other-branch`: what lies ahead is not to be followed. */
  cause: 'numerical' | 'other-branch';
  reason: string;
}

export const NO_CONVERGENCE: StepFailure = {
  cause: 'numerical',
  reason: "Newton's method does not converge however short the step",
};
export const JUMP: StepFailure = {
  cause: 'other-branch',
  reason: 'every step, however short, lands on another branch',
};

/** Distinct solutions have been seen as close as twice this, relative to their size. */
const MAX_MISS = 0.05;
/** A sound predictor misses by a small part of its step, so a miss of this part is a jump. */
const MAX_MISS_PER_LENGTH = 0.25;
/** The miss at which Newton's method needs three iterations, which was found to be the fastest overall. */
const TARGET_MISS = 0.018;
/** Each derivative's error, times its power of the longest step, stays a small part of the target miss. */
const TANGENT_ACCURACY = 3e-3;
const CURVATURE_ACCURACY = 0.03;
/** The length of a unit change in λ. A solution changes by about this much with it, so neither outweighs the other. */
const PARAMETER_LENGTH = 0.25;

export function planeAcross<Grid>(
  system: System<Grid>,
  point: Point<Grid>,
  direction: Direction,
  normal: Change,
): Plane {
  return { direction, normal, parameterWeight: (PARAMETER_LENGTH / system.parameterScale(point.parameters)) ** 2 };
}

/** The tangent keeps the sense of `previous`, or else that of increasing λ. */
export function curvePointAt<Grid>(
  system: System<Grid>,
  point: Point<Grid>,
  direction: Direction,
  previous: Change = { state: new Float64Array(point.state.length), parameter: 1 },
  accuracy: number = TANGENT_ACCURACY,
): CurvePoint<Grid> | null {
  const problem = system.on(point.grid);
  const weights = problem.weights(point.state);
  problem.linearise(point.state, point.parameters);
  const column = residualSlope(problem, point, direction);
  const border = { ...planeAcross(system, point, direction, previous), column };
  const determinant = system.trustsDeterminant(point.parameters) ? problem.determinantSign() : 0;
  const along = solveBordered(problem, border, [new Float64Array(column.length), 1], weights, accuracy);
  if (!along) return null;
  const length = Math.sqrt(dot(along.state, along.state, weights) + border.parameterWeight * along.parameter ** 2);
  const tangent = { state: scaleInPlace(along.state, 1 / length), parameter: along.parameter / length };
  const forcing = curvatureForcing(problem, point, direction, tangent);
  const curvature = solveBordered(problem, { ...border, normal: tangent }, [forcing, 0], weights, CURVATURE_ACCURACY);
  return curvature && { point, direction, tangent, curvature, orientation: determinant * Math.sign(tangent.parameter) };
}

/** The change in λ that the predictor expects over an arclength. */
export function predictedProgress({ tangent, curvature }: CurvePoint<unknown>, length: number): number {
  return length * (tangent.parameter + (length * curvature.parameter) / 2);
}

/** The arclength at which the predictor first reaches a change in λ, or NaN if it turns back before. */
export function lengthToReach({ tangent, curvature }: CurvePoint<unknown>, progress: number): number {
  const root = Math.sqrt(tangent.parameter ** 2 + 2 * curvature.parameter * progress);
  return (2 * progress) / (tangent.parameter + Math.sign(progress) * root);
}

/** Corrects a guess made `length` away from a known solution, and checks that it stayed on that branch. */
export function correct<Grid>(
  system: System<Grid>,
  guess: Point<Grid>,
  length: number,
  {
    plane,
    accuracy = workingAccuracy(guess),
    maxMiss = MAX_MISS,
    from,
  }: { plane?: Plane; accuracy?: number; maxMiss?: number; from?: Point<Grid> } = {},
): { point: Point<Grid>; miss: number } | StepFailure {
  const point = newton(system, guess, accuracy, plane);
  if (!point) return NO_CONVERGENCE;
  const miss = norm(combine(guess.state, [-1, point.state]), system.on(guess.grid).weights(guess.state));
  const reason = system.objection(point, miss, from);
  if (reason) return { cause: 'other-branch', reason };
  // A change of grid adds the interpolation's error, which goes as the root of the resolution.
  const interpolationError = 3 * Math.sqrt(guess.resolution);
  return miss > Math.min(maxMiss, MAX_MISS_PER_LENGTH * length + interpolationError) ? JUMP : { point, miss };
}

export interface Step {
  length: number;
  /** End exactly here, instead of on the plane across the tangent. */
  endAt?: Parameters;
  /** For locating a fold: the grid stays, and the point and tangent are solved to this accuracy. */
  accuracy?: number;
}

export function takeStep<Grid>(
  system: System<Grid>,
  from: CurvePoint<Grid>,
  { length, endAt, accuracy }: Step,
): { next: CurvePoint<Grid>; miss: number } | StepFailure {
  const { point, direction, tangent, curvature } = from;
  const layers = accuracy ? null : system.moveLayers?.(point, scaleInPlace(tangent.state.slice(), length));
  const grid = layers?.grid ?? (accuracy ? point.grid : system.adapt(point, 1));
  const carry = layers?.carry ?? ((vector: Vector): Vector => system.transfer(vector, point.grid, grid));
  const state =
    layers?.state ?? carry(combine(point.state, [length, tangent.state], [length ** 2 / 2, curvature.state]));
  const parameters = endAt ?? moved(point.parameters, direction, predictedProgress(from, length));
  const guess = { ...point, grid, state, parameters };
  const normal = {
    state: carry(layers ? tangent.state : combine(tangent.state, [length, curvature.state])),
    parameter: tangent.parameter + length * curvature.parameter,
  };
  const plane = endAt ? undefined : planeAcross(system, guess, direction, normal);
  const corrected = correct(system, guess, Math.abs(length), { plane, accuracy, from: point });
  if ('cause' in corrected) return corrected;
  const next = curvePointAt(system, corrected.point, direction, normal, accuracy);
  return next ? { next, miss: corrected.miss } : NO_CONVERGENCE;
}

/** The predictor's error goes as the cube of the step, which at most doubles or halves. */
export function nextStepLength(length: number, miss: number, longest: number): number {
  return Math.min(longest, length * Math.min(2, Math.max(0.5, Math.cbrt(TARGET_MISS / miss))));
}

/** The same place on another grid. It is solved for on the plane across the branch, so it may lie at a fold. */
export function curvePointOn<Grid>(
  system: System<Grid>,
  { point, direction, tangent }: CurvePoint<Grid>,
  grid: Grid,
  accuracy: number,
): CurvePoint<Grid> | null {
  const guess = regridded(system, point, grid);
  const normal = { ...tangent, state: system.transfer(tangent.state, point.grid, grid) };
  const solved = newton(system, guess, accuracy, planeAcross(system, guess, direction, normal));
  return solved && curvePointAt(system, solved, direction, normal, accuracy);
}
