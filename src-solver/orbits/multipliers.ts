/**
 * Floquet multipliers, by Arnoldi's iteration on the return map's derivative. Its eigenvalues are the ratios by which a
 * leg multiplies a mode, so a multiplier is one of them, or its square. The neutral changes are taken out.
 */
import { least } from 'd3-array';
import type { Multiplier } from '../bifurcations/results.ts';
import { withSines } from '../flowmap/symmetries.ts';
import { Arnoldi } from '../linalg/arnoldi.ts';
import { resetHeap } from '../linalg/heap.ts';
import { type Complex, modulus } from '../linalg/hessenberg.ts';
import { type Vector, addScaled, inner, noise, scaleInPlace } from '../linalg/vector.ts';
import { describeParameters } from '../parameters.ts';
import { gapBetween } from '../stability/search.ts';
import { SolveError } from '../task.ts';
import type { OrbitEngine } from './engine.ts';
import { EXTRAS, type Orbit, type OrbitGrid, extended, flowOf, legsOf, transferOrbit } from './state.ts';

/** The largest first. `im` ≥ 0. */
export interface Ratios {
  grid: OrbitGrid;
  values: Multiplier[];
  /** A change of state with all of their modes in it. */
  modes: Vector;
}

export interface Wanted {
  isPlanar: boolean;
  /** How many beyond those that grow. */
  count: number;
  /** Arnoldi's goal. */
  tolerance: number;
}

const CAPACITY = 150;
/** Ritz values are looked at every few steps, from this many on. Fewer would not yet show a mode that noise has little of. */
const FIRST_BASIS = { fromNoise: 16, fromGuess: 6 };
const STRIDE = 2;
/** From one grid to the next. The error left is several times less. */
const LARGEST_CHANGE = 1e-3;
/** A real eigenvalue gets an imaginary part of about this size from complex arithmetic. */
const REAL = 1e-7;

function ratiosBy(
  engine: OrbitEngine,
  orbit: Orbit,
  { isPlanar, tolerance }: Wanted,
  choose: (candidates: Complex[]) => Complex[],
  guess?: Ratios,
): Ratios {
  const { grid, parameters } = orbit;
  const problem = engine.on(grid);
  const { map } = problem;
  problem.linearise(orbit.state, parameters);
  const state = isPlanar
    ? extended(withSines(map.space, flowOf(orbit.state)), orbit.state.subarray(-EXTRAS))
    : orbit.state;
  const [weights, base] = [map.weights(state), map.of(state, parameters)];
  const scales = flowOf(weights).map(Math.sqrt);
  const scaled = (flow: Vector): Vector => flow.map((value, k) => value * scales[k]);
  const whole = (vector: Vector): Vector => extended(vector.map((value, k) => value / scales[k]));
  const neutral: Vector[] = [];
  const deflated = (vector: Vector): Vector =>
    neutral.reduce((rest, each) => addScaled(rest, -inner(each, rest), each), vector);
  const ownPart = (flow: Vector): Vector => flow.subarray(0, orbit.state.length - EXTRAS);
  const apply = (vector: Vector): Vector => {
    const change = whole(vector);
    const image = map.change(state, parameters, base, change, weights);
    // These are the very directions that the preconditioner has to know.
    problem.productFrom(extended(ownPart(change)), ownPart(image));
    return deflated(scaled(image));
  };
  // A leg turns the equations' neutral changes into the scheme's own.
  for (const change of map.neutralChanges(state, parameters, weights)) {
    const vector = apply(scaled(change));
    neutral.push(scaleInPlace(vector, 1 / Math.sqrt(inner(vector, vector))));
  }

  resetHeap();
  const start = guess
    ? deflated(scaled(flowOf(transferOrbit(guess.modes, guess.grid, grid))))
    : apply(map.space.cleared(noise(scales.length)));
  const arnoldi = new Arnoldi(apply, start, CAPACITY);
  for (let size = guess ? FIRST_BASIS.fromGuess : FIRST_BASIS.fromNoise; size <= CAPACITY; size += STRIDE) {
    while (arnoldi.size < size) arnoldi.step();
    const candidates = (arnoldi.ritzValues() ?? [])
      .filter(({ im }) => im > -REAL)
      .sort((a, b) => modulus(b) - modulus(a));
    const pairs = choose(candidates).map((value) => ({ value, ...arnoldi.ritzVector(value) }));
    if (pairs.length === 0 || !pairs.every(({ residual }) => residual < tolerance)) continue;
    const sum = pairs.reduce<Vector>(
      (total, { coefficients }) => addScaled(addScaled(total, 1, coefficients.re), 1, coefficients.im),
      new Float64Array(size),
    );
    const values = pairs.map(({ value: { re, im }, residual }) => ({ re, im: im < REAL ? 0 : im, error: residual }));
    return { grid, values, modes: whole(arnoldi.combination(sum)) };
  }
  throw new SolveError(`at ${describeParameters(parameters)} the Floquet multipliers do not converge`);
}

export function leadingRatios(engine: OrbitEngine, orbit: Orbit, wanted: Wanted): Ratios {
  const choose = (candidates: Complex[]): Complex[] =>
    candidates.slice(0, wanted.count + candidates.filter((value) => modulus(value) > 1).length);
  return ratiosBy(engine, orbit, wanted, choose);
}

/** The same ones on a finer grid. The change is the error of the coarser. */
export function confirmedRatios(engine: OrbitEngine, orbit: Orbit, wanted: Wanted, coarse: Ratios): Ratios {
  const choose = (candidates: Complex[]): Complex[] =>
    coarse.values.flatMap((value) => least(candidates, (each) => gapBetween(each, value)) ?? []);
  const fine = ratiosBy(engine, orbit, wanted, choose, coarse);
  const values = fine.values.map((value, k) => ({
    ...value,
    error: value.error + gapBetween(value, coarse.values[k]),
  }));
  // Two real ones that are about to meet may have become one pair.
  const distinct = values.filter(
    (value, k) => value.im === 0 || values.findIndex((each) => gapBetween(each, value) === 0) === k,
  );
  return { ...fine, values: distinct.sort((a, b) => modulus(b) - modulus(a)) };
}

/** Confirms those of the first of an orbit's grids on the next, and on more while they change much. */
export function refinedRatios(engine: OrbitEngine, levels: Orbit[], wanted: Wanted, rough: Ratios): Ratios {
  let ratios = rough;
  for (const orbit of levels.slice(1)) {
    ratios = confirmedRatios(engine, orbit, wanted, ratios);
    if (ratios.values.every((value) => value.error < LARGEST_CHANGE * Math.max(1, modulus(value)))) break;
  }
  return ratios;
}

export function multiplierOf(ratio: Multiplier, grid: OrbitGrid): Multiplier {
  const { re, im, error } = ratio;
  return legsOf(grid) === 1
    ? ratio
    : { re: re * re - im * im, im: Math.abs(2 * re * im), error: 2 * modulus(ratio) * error };
}
