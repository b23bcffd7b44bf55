import { newton } from '../continuation/newton.ts';
import { type Vector, addScaled, combine, norm, scaleInPlace } from '../linalg/vector.ts';
import type { OrbitEngine } from './engine.ts';
import type { Orbit } from './state.ts';

/** By then Newton's method would have been cheaper. */
const MAX_ITERATIONS = 12;
/** A guess that needs a longer correction is not close. */
const LONGEST_CORRECTION = 0.02;
/** A correction leaves at least this share of itself, however fast the last one shrank. */
const LEAST_SHARE_LEFT = 0.2;

/**
 * Corrects a close guess with the preconditioner alone, which learns from each correction: Broyden's method. That takes
 * one leg for each iteration. Where it is slow, Newton's method takes over. Null if that fails too, or leaves the orbit.
 */
export function solveNear(engine: OrbitEngine, guess: Orbit, accuracy: number): Orbit | null {
  const { parameters } = guess;
  const [problem, state] = [engine.on(guess.grid), guess.state.slice()];
  const weights = problem.weights(state);
  const unlessLost = (orbit: Orbit | null): Orbit | null =>
    orbit && !engine.objection(orbit, 0, guess) ? orbit : null;
  problem.linearise(state, parameters);
  let last: { correction: Vector; residual: Vector; size: number } | undefined;
  for (let iteration = 1; iteration <= MAX_ITERATIONS; iteration++) {
    const residual = problem.residual(state, parameters);
    if (last) problem.observe(last.correction, combine(residual, [-1, last.residual]));
    problem.beginSolve();
    const correction = scaleInPlace(problem.precondition(residual.slice()), -1);
    const size = norm(correction, weights);
    engine.report({ ...parameters, iteration, residual: size, unknowns: problem.unknowns });
    if (!(size < LONGEST_CORRECTION)) break;
    addScaled(state, 1, correction);
    if (last && size * Math.max(LEAST_SHARE_LEFT, (2 * size) / last.size) < accuracy)
      return unlessLost({ ...guess, state });
    last = { correction, residual, size };
  }
  return unlessLost(newton(engine, guess, accuracy));
}
