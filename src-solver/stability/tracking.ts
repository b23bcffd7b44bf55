/** One eigenvalue near the imaginary axis, found again as its state changes. That takes one shift and a short basis. */
import { least } from 'd3-array';
import type { DirectEngine } from '../elements/engine.ts';
import type { Vector } from '../linalg/vector.ts';
import { describeParameters } from '../parameters.ts';
import { SolveError } from '../task.ts';
import type { ModeClass } from './classes.ts';
import { type Eigenpair, FULL_EFFORT, converge, gapBetween } from './search.ts';
import { type Roll, ratesOf, searchOn } from './spectrum.ts';

/** From a guess, Arnoldi's iteration first tries half as many vectors. */
const FIRST_BASIS = 36;
/** Relative to the shift. */
const LARGEST_ERROR = 1e-6;

/** The one nearest to i times a frequency, in the engine's units. `guess` is a vector with much of its mode in it. */
export function eigenpairNear(
  engine: DirectEngine,
  roll: Roll,
  modes: ModeClass,
  frequency: number,
  guess?: Vector,
): Eigenpair {
  const shift = frequency || ratesOf(engine, roll).diffusion / 2;
  const search = searchOn(engine, roll, modes);
  const effort = { ...FULL_EFFORT, ...(guess && { first: FIRST_BASIS }) };
  const pair = converge(
    { ...search, effort },
    { shift, inner: 0, outer: Infinity },
    (candidates) => [least(candidates, (each) => gapBetween(each, { re: 0, im: frequency })) ?? candidates[0]],
    guess,
  )[0];
  if (pair.error < LARGEST_ERROR * shift) return pair;
  throw new SolveError(`at ${describeParameters(roll.parameters)} the neutral eigenvalue does not converge`);
}
