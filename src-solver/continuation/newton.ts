import { supercriticality } from '../analysis/onset.ts';
import { type Vector, addScaled, combine, dot, norm, scaleInPlace } from '../linalg/vector.ts';
import { type Direction, moved } from './coordinates.ts';
import { type Position, residualSlope } from './differences.ts';
import { type Border, type Change, solveBordered, solveLinear } from './linear.ts';
import type { Engine, Point, Problem } from './problem.ts';

/** Frees one parameter and confines the corrections to the plane through the guess with this normal. */
export interface Plane extends Omit<Border, 'column'> {
  direction: Direction;
}

const MAX_ITERATIONS = 12;
/** A first correction this large means that the guess belongs to no nearby solution. */
const MAX_CORRECTION = 0.6;
/** Near a bifurcation round-off can keep corrections from shrinking below this. */
const STAGNATION = 1e-7;
/** Tall, narrow cells have nearly neutral waves, along which small corrections may grow for an iteration or two. */
const WOBBLE = 1e-3;

/**
 * The fraction of a correction after which the next would be shorter by a margin, or 0 if there is none. The
 * preconditioned residual stands for that correction's length.
 */
function searchLine(problem: Problem, { state, parameters }: Position, correction: Vector, weights: Vector): number {
  const merit = (fraction: number): number =>
    norm(problem.precondition(problem.residual(combine(state, [fraction, correction]), parameters)), weights);
  const before = merit(0);
  const longest = Math.min(1, (0.5 * MAX_CORRECTION) / norm(correction, weights));
  for (let fraction = longest; fraction > longest / 20; fraction /= 2) {
    if (merit(fraction) < (1 - fraction / 4) * before) return fraction;
  }
  return 0;
}

/**
 * Inexact Newton iteration until the relative error left is below `accuracy`. Returns null rather than a state
 * that has not converged.
 */
export function settle<Grid>(
  engine: Engine<Grid>,
  guess: Point<Grid>,
  accuracy: number,
  plane?: Plane,
): Point<Grid> | null {
  const problem = engine.on(guess.grid);
  const weights = problem.weights(guess.state);
  const state = guess.state.slice();
  let { parameters } = guess;
  // Near onset Nu − 1 is small, and round-off in the amplitude is large, by this same factor.
  const weakness = Math.min(1, Math.max(1e-9, supercriticality(parameters, engine.walls)));
  const goal = Math.max(accuracy, Math.min(1e-4, accuracy / weakness));
  let previous = Infinity;
  let forcing = 0.02;
  for (let iteration = 1; iteration <= MAX_ITERATIONS; iteration++) {
    problem.linearise(state, parameters);
    const rhs = scaleInPlace(problem.residual(state, parameters), -1);
    let change: Change | null;
    if (plane) {
      const column = residualSlope(problem, { state, parameters }, plane.direction);
      change = solveBordered(problem, { ...plane, column }, [rhs, 0], weights, forcing);
    } else {
      const correction = solveLinear(problem, rhs, weights, forcing);
      change = correction && { state: correction, parameter: 0 };
    }
    if (!change) return null;

    const size = Math.sqrt(
      dot(change.state, change.state, weights) + (plane?.parameterWeight ?? 0) * change.parameter ** 2,
    );
    engine.report({ ...parameters, iteration, residual: size, unknowns: problem.unknowns });
    // On a plane, continuation shortens its own step instead.
    if (problem.needsLineSearch && !plane && size > WOBBLE) {
      const fraction = searchLine(problem, { state, parameters }, change.state, weights);
      if (fraction === 0) return null;
      if (fraction < 1) {
        addScaled(state, fraction, change.state);
        previous = Infinity;
        continue;
      }
    }
    if (!(size < Math.min(MAX_CORRECTION, 0.9 * previous))) {
      if (size < Math.max(STAGNATION, 1e-11 / weakness)) return { ...guess, state, parameters };
      if (!(size < WOBBLE)) return null;
    }
    addScaled(state, 1, change.state);
    if (plane) parameters = moved(parameters, plane.direction, change.parameter);

    // What is left is the linear solve's error plus the quadratic term, whose constant the last two steps bound.
    const quadratic = iteration === 1 ? 30 * size : (size / previous) ** 2 + 3 * size;
    const left = size * (2 * forcing + quadratic);
    if (left <= goal) return { ...guess, state, parameters };
    previous = size;
    forcing = Math.min(0.05, Math.max(1e-4, 3 * left, (0.3 * goal) / left));
  }
  return null;
}

/** A point need not be solved much more accurately than its grid allows. */
export function workingAccuracy({ resolution }: Point<unknown>): number {
  return Math.min(1e-4, 10 * resolution);
}

/** The same guess on another grid. */
export function regridded<Grid>(engine: Engine<Grid>, point: Point<Grid>, grid: Grid): Point<Grid> {
  return { ...point, grid, state: engine.transfer(point.state, point.grid, grid) };
}

/** Solves again on better grids until one suits the point's resolution. */
export function resolve<Grid>(
  engine: Engine<Grid>,
  start: Point<Grid>,
  plane?: (grid: Grid) => Plane,
): Point<Grid> | null {
  let point: Point<Grid> | null = start;
  for (let attempt = 0; point && attempt < 6; attempt++) {
    const grid = engine.adapt(point, 4);
    if (grid === point.grid) break;
    point = settle(engine, regridded(engine, point, grid), workingAccuracy(point), plane?.(grid));
  }
  return point;
}

/** The relative distance between two states on one grid. */
export function separation<Grid>(engine: Engine<Grid>, a: Point<Grid>, b: Point<Grid>): number {
  return norm(combine(a.state, [-1, b.state]), engine.on(a.grid).weights(a.state));
}
