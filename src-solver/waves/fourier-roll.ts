/** A roll solved again in the waves' own expansion, so that a shift of it is an exactly neutral wave. */
import { range } from 'd3-array';
import { type Flow, type Quantity, sample } from '../analysis/sampling.ts';
import { type Basis, basisOf } from '../elements/basis.ts';
import { type Vector, combine, maxAbs } from '../linalg/vector.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import { SolveError } from '../task.ts';
import { type FourierRoll, Galerkin } from './galerkin.ts';
import { type Truncation, type WaveClass, sumsOf } from './harmonics.ts';
import { nodesFor, slopeOf } from './polynomials.ts';

const ROLL_CLASS: WaveClass = { bloch: 0, spanwise: 0, glide: 1, mirror: 1 };

/** Fewer would not hold the modes of a weak roll. */
const LEAST: Truncation = { harmonics: 3, polynomials: 5 };
/** Past this the probe is not doubled. It is beyond what a dense matrix can afford. */
const MOST_PROBED = 128;
/** The vorticity needs fewer digits than T, as it is a derivative of what is expanded. Empirical. */
const VORTICITY_WEIGHT = 0.2;
const MAX_ITERATIONS = 8;
/** Newton's method leaves the square of this. */
const LAST_CHANGE = 1e-6;

/** [m][node]: the mean of a quantity times wave(mαx). */
function harmonicsIn(
  flow: Flow,
  quantity: Quantity,
  wave: (x: number) => number,
  last: number,
  { nodes }: Basis,
): number[][] {
  const count = 2 * last + 4;
  const phase = range(count).map((i) => (i + 0.5) / (2 * count));
  const values = sample(flow, quantity, { phase, y: nodes });
  return range(last + 1).map((m) => {
    const weights = phase.map((each) => wave(2 * Math.PI * m * each) / count);
    return nodes.map((_, j) => weights.reduce((sum, weight, i) => sum + weight * values[j * count + i], 0));
  });
}

/** For each harmonic and for each degree, the largest coefficient of T and ω. */
function spectraOf(flow: Flow, last: number): [across: number[], upwards: number[]] {
  const basis = basisOf(2 * last + 1);
  const [heat, flux] = [
    harmonicsIn(flow, 'temperature', Math.cos, last, basis),
    harmonicsIn(flow, 'omega', Math.sin, last, basis),
  ];
  const scale = VORTICITY_WEIGHT / Math.max(...flux[1].map(Math.abs));
  const rows = [...heat, ...flux.map((row) => row.map((value) => scale * value))];
  const largest = rows.map((row) => Math.max(...row.map(Math.abs)));
  return [
    range(last + 1).map((m) => Math.max(largest[m], largest[last + 1 + m])),
    basis.toLegendre.map((weights) =>
      Math.max(...rows.map((row) => Math.abs(weights.reduce((sum, weight, k) => sum + weight * row[k], 0)))),
    ),
  ];
}

/** For each of the tails, the truncation that leaves out only smaller coefficients. */
export function truncationsFor(flow: Flow, tails: number[], last = 16): Truncation[] {
  const [across, upwards] = spectraOf(flow, last);
  const truncations = tails.map((tail) => ({
    harmonics: Math.max(LEAST.harmonics, across.findLastIndex((size) => size > tail) + 1),
    polynomials: Math.max(LEAST.polynomials, Math.ceil(upwards.findLastIndex((size) => size > tail) / 2)),
  }));
  const isSeen = truncations.every(({ harmonics, polynomials }) => Math.max(harmonics, polynomials) < last - 1);
  return isSeen || last >= MOST_PROBED ? truncations : truncationsFor(flow, tails, 2 * last);
}

export function finer({ harmonics, polynomials }: Truncation): Truncation {
  return { harmonics: Math.ceil(1.15 * harmonics + 1), polynomials: Math.ceil(1.1 * polynomials + 1) };
}

/** Newton's method, from a roll at the same or nearby parameters. For quadratic equations, J x′ = the advection of x. */
export function solvedAt(guess: FourierRoll, parameters: Parameters, heartbeat: () => void): FourierRoll {
  let roll = { ...guess, parameters };
  const valuesOf = ({ profiles }: FourierRoll): Vector =>
    Float64Array.from(profiles.flatMap(({ value }) => [...value]));
  const start = valuesOf(guess);
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const equations = new Galerkin(roll, ROLL_CLASS);
    const before = valuesOf(roll);
    const coefficients = equations.factored(0, heartbeat).solve(equations.selfAdvection());
    roll = { ...roll, profiles: sumsOf(equations.harmonics, coefficients) };
    const after = valuesOf(roll);
    const changeFrom = (values: Vector): number => maxAbs(combine(after, [-1, values])) / maxAbs(start);
    // Farther than this it is another state, such as conduction.
    if (!(changeFrom(start) < 0.5)) break;
    if (changeFrom(before) < LAST_CHANGE) return roll;
  }
  throw new SolveError(`at ${describeParameters(parameters)} the roll does not converge as a Fourier series`);
}

export function fourierRoll(flow: Flow, truncation: Truncation, heartbeat: () => void): FourierRoll {
  const basis = nodesFor(truncation.polynomials);
  const project = (quantity: Quantity, wave: (x: number) => number): number[][] =>
    harmonicsIn(flow, quantity, wave, truncation.harmonics, basis);
  const [a, v, temperature] = [
    project('u', (x) => -Math.sin(x)),
    project('v', Math.cos),
    project('temperature', Math.cos),
  ];
  const lowerHalves = (rows: number[][]): Vector =>
    Float64Array.from(rows.flatMap((row) => row.slice(0, row.length / 2)));
  const profiles = a.map((_, m) => {
    const theta = temperature[m].map((value, j) => value + (m === 0 ? basis.nodes[j] : 0));
    const rows = [a[m], v[m], basis.nodes.map(() => 0), theta];
    return { value: lowerHalves(rows), slope: lowerHalves(rows.map((row) => slopeOf(basis, row))) };
  });
  const { mesh, parameters } = flow;
  return solvedAt({ walls: mesh.grid.walls, parameters, truncation, profiles }, parameters, heartbeat);
}
