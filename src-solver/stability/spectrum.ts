/** A roll's leading eigenvalues, each found at one degree and confirmed two degrees higher. */
import { atResolution, failureOnNewGrid, regridded } from '../continuation/grids.ts';
import { newton } from '../continuation/newton.ts';
import type { Point } from '../continuation/problem.ts';
import { constraintsOf } from '../elements/constraints.ts';
import type { DirectEngine } from '../elements/engine.ts';
import { coefficientsOf } from '../elements/equations.ts';
import { type ElementGrid, raised } from '../elements/grid.ts';
import { transfer } from '../elements/interpolation.ts';
import { TEMPERATURE, meshOf } from '../elements/mesh.ts';
import { encodeFields } from '../fields.ts';
import { type Complex, type ComplexVector, divide, modulus } from '../linalg/hessenberg.ts';
import { type Vector, addScaled, combine } from '../linalg/vector.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import { type Eigenvalue, type Mode, SolveError, type Spectrum } from '../task.ts';
import {
  type Eigenpair,
  type Annulus,
  type Rightmost,
  type Search,
  BASIS_CAPACITY,
  byGrowth,
  converge,
  gapBetween,
  rightmost,
  annuliBetween,
} from './search.ts';

export type Roll = Point<ElementGrid>;

export const SIGN_OF = { keeps: 1, breaks: -1 } as const;
export const SYMMETRIES = ['keeps', 'breaks'] as const;

export interface Analysis {
  /** On the mesh that the modes are on. */
  roll: Roll;
  spectrum: Spectrum;
  /** One for each eigenvalue. Each is largest, in T, where it is real and 1. */
  modes: ComplexVector[];
  /** All that were found. Past the end of the spectrum, each has a known rank only among those of its own symmetry. */
  found: Eigenvalue[];
}

export interface Goal {
  /** How many eigenvalues of each symmetry to find at least. */
  count: number;
  /** As for Nu. */
  tolerance: number;
  capacity?: number;
}

/**
 * Nu's error is quadratic in the mesh's, and an eigenvalue's is nearly so but belongs to a finer field. So at the
 * lower degree it may be this many tolerances, relative to the roll's rate of turning, and at most `LOOSEST_ERROR`.
 */
const ERROR_PER_TOLERANCE = 300;
const LOOSEST_ERROR = 1e-3;
/** The first mesh is made for ten tolerances, and each next one for a hundred times less, down to round-off. */
const RESOLUTIONS = [10, 0.1, 1e-3];
const FINEST_RESOLUTION = 1e-12;
/** Of the roll. Its error shows in the eigenvalues at first order. */
const ACCURACY = 1e-10;
/** Of one symmetry, to fill a gap in the list. Arnoldi's basis holds about ten times as many vectors. */
const MOST_EIGENVALUES = 40;

/** Multiplies a rate in the engine's units. */
export function rateFactor({ ra, pr }: Parameters): number {
  return Number.isFinite(pr) ? 1 / Math.sqrt(pr) : Math.sqrt(ra) / 4;
}

function ratesOf(engine: DirectEngine, roll: Roll): { diffusion: number; turning: number } {
  const { kappa } = coefficientsOf(roll.parameters);
  const wavenumber = Math.hypot(roll.parameters.alpha, Math.PI / 2);
  return { diffusion: kappa * wavenumber ** 2, turning: (engine.measure(roll).pe * kappa * wavenumber) / 2 };
}

export function annuliFor(engine: DirectEngine, roll: Roll): Annulus[] {
  const { diffusion, turning } = ratesOf(engine, roll);
  return annuliBetween(diffusion, turning);
}

export function solvedOn(engine: DirectEngine, roll: Roll, grid: ElementGrid): Roll {
  const solved = newton(engine, regridded(engine, roll, grid), ACCURACY);
  if (!solved) throw failureOnNewGrid(roll.parameters);
  return solved;
}

/** The search takes over the heap, so the engine must forget its factors. */
export function searchOn(
  engine: DirectEngine,
  point: Roll,
  symmetry: Eigenvalue['symmetry'],
  capacity: number = BASIS_CAPACITY,
): Search {
  const { unknowns } = constraintsOf(meshOf(point.grid));
  engine.forget();
  return {
    point,
    symmetry: SIGN_OF[symmetry],
    capacity,
    heartbeat: (residual) => engine.report({ ...point.parameters, iteration: 1, residual, unknowns }),
  };
}

function confirm(search: Search, coarse: Roll, pairs: Eigenpair[]): Eigenpair[] {
  return [...Map.groupBy(pairs, ({ annulus }) => annulus)].flatMap(([annulus, group]) => {
    const sum = group.reduce(
      (total: Vector, { mode }) => addScaled(total, 1, normalised(coarse, mode).re),
      coarse.state.map(() => 0),
    );
    const nearest = <T extends Complex>(candidates: T[]): T[] =>
      group.map((pair) => candidates.reduce((a, b) => (gapBetween(a, pair) < gapBetween(b, pair) ? a : b)));
    const found = converge(
      search,
      annulus,
      nearest,
      transfer(sum, meshOf(coarse.grid), meshOf(search.point.grid), search.symmetry),
    );
    return found.map((pair, k) => ({ ...pair, error: pair.error + gapBetween(pair, group[k]) }));
  });
}

export function normalised({ grid }: Roll, { re, im }: ComplexVector): ComplexVector {
  const { nodes } = meshOf(grid);
  let peak = { re: 0, im: 0 };
  for (let k = TEMPERATURE * nodes; k < (TEMPERATURE + 1) * nodes; k++) {
    if (Math.hypot(re[k], im[k]) > modulus(peak)) peak = { re: re[k], im: im[k] };
  }
  const factor = divide({ re: 1, im: 0 }, peak);
  const zero = new Float64Array(re.length);
  return { re: combine(zero, [factor.re, re], [-factor.im, im]), im: combine(zero, [factor.re, im], [factor.im, re]) };
}

export function saveMode({ grid }: Roll, { re, im }: ComplexVector, isComplex: boolean): Mode {
  return { re: encodeFields({ grid, state: re }), ...(isComplex && { im: encodeFields({ grid, state: im }) }) };
}

/** Past the last eigenvalue found of one symmetry, the rank of the other's is unknown. */
const lastRanked = (lists: Complex[][]): number => Math.max(...lists.map((list) => list[list.length - 1].re));

/**
 * `count` of each symmetry, and more of one where that is needed to rank the other's leading and growing ones.
 * A mode's number then depends on the roll alone.
 */
function searchBoth(find: (symmetry: Eigenvalue['symmetry'], count: number) => Rightmost, count: number): Rightmost[] {
  const first = SYMMETRIES.map((symmetry) => find(symmetry, count));
  const wanted = first.flatMap(({ pairs }) => pairs.filter(({ re }, k) => k === 0 || re > 0));
  const lowest = Math.min(...wanted.map(({ re }) => re));
  return first.map((initial, k) => {
    let found = initial;
    const ranks = (): boolean => found.pairs.some(({ re }) => re <= lowest);
    // A list that came back short cannot be lengthened by asking for more.
    for (let asked = count; !ranks() && found.pairs.length === asked && asked < MOST_EIGENVALUES;) {
      asked = Math.min(MOST_EIGENVALUES, Math.max(4, 2 * asked));
      found = find(SYMMETRIES[k], asked);
    }
    const needed = found.pairs.findIndex(({ re }) => re <= lowest);
    return { ...found, pairs: needed < 0 ? found.pairs : found.pairs.slice(0, Math.max(count, needed + 1)) };
  });
}

interface Attempt {
  fine: Roll;
  /** One list for each symmetry. */
  lists: Eigenpair[][];
  unconverged: Eigenpair[];
  /** The largest error over its allowance. */
  excess: number;
}

function attemptOn(engine: DirectEngine, coarse: Roll, { count, tolerance, capacity }: Goal): Attempt {
  const fine = solvedOn(engine, coarse, raised(coarse.grid));
  const { diffusion, turning } = ratesOf(engine, fine);
  const annuli = annuliBetween(diffusion, turning);
  const found = searchBoth((symmetry, n) => rightmost(searchOn(engine, coarse, symmetry, capacity), annuli, n), count);
  if (found.some(({ pairs }) => pairs.length === 0)) {
    throw new SolveError(`at ${describeParameters(fine.parameters)} no eigenvalue of one symmetry converges`);
  }
  const lists = found.map(({ pairs }, k) =>
    confirm(searchOn(engine, fine, SYMMETRIES[k], capacity), coarse, pairs).sort(byGrowth),
  );
  const allowed = Math.min(LOOSEST_ERROR, ERROR_PER_TOLERANCE * tolerance);
  const excesses = lists.flat().map((pair) => pair.error / (allowed * Math.max(diffusion, turning, modulus(pair))));
  return { fine, lists, unconverged: found.flatMap((each) => each.unconverged), excess: Math.max(...excesses) };
}

function doubtsOf(
  { fine, unconverged, excess }: Attempt,
  unlisted: Eigenvalue[],
): Pick<Spectrum, 'notes' | 'mayHideGrowth'> {
  const rate = (value: number): string => (rateFactor(fine.parameters) * value).toPrecision(2);
  const notes: string[] = [];
  if (unconverged.length > 0) {
    const [{ re, im, error }] = unconverged.toSorted(byGrowth);
    notes.push(
      `Arnoldi's iteration did not converge for ${unconverged.length} of its values, so eigenvalues may be missing from ` +
        `the list. The rightmost is ${rate(re)} + ${rate(im)}i, give or take ${rate(error)}.`,
    );
  }
  if (excess > 1) {
    notes.push(
      `The finest mesh leaves errors in the eigenvalues of up to ${excess.toPrecision(2)} times what the tolerance asks for.`,
    );
  }
  if (unlisted.some(({ re }) => re > 0)) notes.push('More modes grow than could be ranked and listed.');
  return { notes, mayHideGrowth: unconverged.some(({ re, error }) => re + error > 0) };
}

/** The mesh is refined for the modes, which are finer than the roll. */
export function analyse(engine: DirectEngine, start: Roll, goal: Goal): Analysis {
  let coarse = start;
  let attempt!: Attempt;
  for (const share of RESOLUTIONS) {
    const resolution = Math.max(FINEST_RESOLUTION, share * goal.tolerance);
    coarse = atResolution(engine, solvedOn(engine, coarse, engine.adapt({ ...coarse, resolution }, 1)), resolution);
    coarse = solvedOn(engine, coarse, coarse.grid);
    attempt = attemptOn(engine, coarse, goal);
    if (attempt.excess <= 1) break;
  }

  const { fine, lists } = attempt;
  const pairs = lists.flatMap((list, k) => list.map((pair) => ({ ...pair, symmetry: SYMMETRIES[k] }))).sort(byGrowth);
  const factor = rateFactor(fine.parameters);
  const found = pairs.map(({ re, im, error, symmetry }) => ({
    re: factor * re,
    im: factor * im,
    symmetry,
    error: factor * error,
  }));
  const ranked = pairs.filter(({ re }) => re >= lastRanked(lists));
  const spectrum: Spectrum = {
    eigenvalues: found.slice(0, ranked.length),
    timeUnit: Number.isFinite(fine.parameters.pr) ? 'free-fall' : 'diffusion',
    ...doubtsOf(attempt, found.slice(ranked.length)),
  };
  return { roll: fine, spectrum, modes: ranked.map(({ mode }) => normalised(fine, mode)), found };
}
