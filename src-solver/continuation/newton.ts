/** Inexact Newton iteration (Dembo, Eisenstat & Steihaug 1982), at fixed parameters or on a plane. */
import { type Vector, addScaled, combine, dot, norm, scaleInPlace } from '../linalg/vector.ts';
import { type Direction, moved } from './coordinates.ts';
import { type Position, residualSlope } from './differences.ts';
import { type Border, type Change, solveBordered, solveLinear } from './linear.ts';
import type { Point, Problem, System } from './problem.ts';

/** Frees one parameter and confines the corrections to the plane through the guess with this normal. */
export interface Plane extends Omit<Border, 'column'> {
  direction: Direction;
}

/** A good guess needs three or four. Past this many, a shorter step is the cheaper way. */
const MAX_ITERATIONS = 12;
/** A first correction this large means that the guess belongs to no nearby solution. */
const MAX_CORRECTION = 0.6;
/** Near a bifurcation round-off can keep corrections from shrinking below this. */
const STAGNATION = 1e-7;
/** Along nearly neutral modes, corrections this small may grow for an iteration or two. */
const HARMLESS_GROWTH = 1e-3;
/** Round-off in a state of size 1, after the condition number has had its share. */
const ROUND_OFF = 1e-11;
/** A correction that is not at least this much shorter than the last is not converging. */
const CONTRACTION = 0.9;
/** The loosest error that still leaves a point good enough to predict from. */
export const LOOSEST_ACCURACY = 1e-4;

/**
 * A correction of size δ leaves about Cδ². C is unknown after one iteration, so it is given a value that is seldom
 * exceeded; later the last two corrections measure it, and a tenth of that value is added in case they flatter it.
 */
const FIRST_QUADRATIC_CONSTANT = 30;
const LEAST_QUADRATIC_CONSTANT = 3;

/** The relative error of each linear solve. Looser would slow Newton's method; tighter would only waste GMRES. */
const FORCING = { first: 0.02, loosest: 0.05, tightest: 1e-4 };

/** As loose as keeps convergence quadratic, and no tighter than gets to the goal (Eisenstat & Walker 1996). */
function nextForcing(errorLeft: number, goal: number): number {
  const quadratic = LEAST_QUADRATIC_CONSTANT * errorLeft;
  const lastStep = (0.3 * goal) / errorLeft;
  return Math.min(FORCING.loosest, Math.max(FORCING.tightest, quadratic, lastStep));
}

/**
 * The fraction of a correction after which the next would be shorter by Armijo's margin, or 0 if there is none.
 * The preconditioned residual stands for that correction's length.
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

/** Iterates until the relative error left is below `accuracy`. Returns null rather than a state that has not converged. */
export function newton<Grid>(
  system: System<Grid>,
  guess: Point<Grid>,
  accuracy: number,
  plane?: Plane,
): Point<Grid> | null {
  const problem = system.on(guess.grid);
  const weights = problem.weights(guess.state);
  const state = guess.state.slice();
  let { parameters } = guess;
  // Near a singularity round-off in the state is larger, and matters less to the results, by this same factor.
  const scale = system.parameterScale(parameters);
  const goal = Math.max(accuracy, Math.min(LOOSEST_ACCURACY, accuracy / scale));
  let previous = Infinity;
  // There a nearly neutral mode also hides in the residual, and a loose solve would leave it out.
  const loosest = Math.max(FORCING.tightest, FORCING.loosest * scale);
  let forcing = Math.min(FORCING.first, loosest);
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
    system.report({ ...parameters, iteration, residual: size, unknowns: problem.unknowns });
    // On a plane, continuation shortens its own step instead.
    if (problem.needsLineSearch && !plane && size > HARMLESS_GROWTH) {
      const fraction = searchLine(problem, { state, parameters }, change.state, weights);
      if (fraction === 0) return null;
      if (fraction < 1) {
        addScaled(state, fraction, change.state);
        previous = Infinity;
        continue;
      }
    }
    if (!(size < Math.min(MAX_CORRECTION, CONTRACTION * previous))) {
      if (size < Math.max(STAGNATION, ROUND_OFF / scale)) return { ...guess, state, parameters };
      if (!(size < HARMLESS_GROWTH)) return null;
    }
    addScaled(state, 1, change.state);
    if (plane) parameters = moved(parameters, plane.direction, change.parameter);

    // What is left is the linear solve's error, with a margin of two, plus the quadratic term.
    const quadratic =
      iteration === 1 ? FIRST_QUADRATIC_CONSTANT * size : (size / previous) ** 2 + LEAST_QUADRATIC_CONSTANT * size;
    const left = size * (Math.min(1, (2 * forcing) / scale) + quadratic);
    if (left <= goal) return { ...guess, state, parameters };
    previous = size;
    forcing = Math.min(nextForcing(left, goal), loosest);
  }
  return null;
}
