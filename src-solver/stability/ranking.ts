/** One list from the eigenvalues of several classes, each found at one resolution and confirmed at a higher one. */
import { type Complex, modulus } from '../linalg/hessenberg.ts';
import type { Vector } from '../linalg/vector.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import { type Eigenvalue, SolveError, type Spectrum } from '../task.ts';
import type { ModeClass } from './classes.ts';
import {
  type Annulus,
  type Eigenpair,
  type Rightmost,
  type Search,
  annuliBetween,
  byGrowth,
  converge,
  gapBetween,
  rightmost,
} from './search.ts';

/** Of the roll, in the engine's units. */
export interface Rates {
  diffusion: number;
  turning: number;
}

export interface FineSearch {
  modes: ModeClass;
  fine: Search;
  /** A vector of the fine search with these coarse modes in it. */
  guessFrom?: (pairs: Eigenpair[]) => Vector;
}

type Classed = Eigenpair & { modes: ModeClass };

export interface Attempt {
  /** One list for each class. */
  lists: Classed[][];
  unconverged: Eigenpair[];
  /** The largest error over its allowance. */
  excess: number;
}

/**
 * Nu's error is quadratic in the mesh's, and an eigenvalue's is nearly so but belongs to a finer field. So at the
 * lower degree it may be this many tolerances, relative to the roll's rate of turning, and at most `LOOSEST_ERROR`.
 */
const ERROR_PER_TOLERANCE = 300;
const LOOSEST_ERROR = 1e-3;
/** Of one class, to fill a gap in the list. Arnoldi's basis holds about ten times as many vectors. */
const MOST_EIGENVALUES = 40;

/** Multiplies a rate in the engine's units. */
export function rateFactor({ ra, pr }: Parameters): number {
  return Number.isFinite(pr) ? 1 / Math.sqrt(pr) : Math.sqrt(ra) / 4;
}

function confirm({ fine, guessFrom, modes }: FineSearch, pairs: Eigenpair[]): Classed[] {
  return [...Map.groupBy(pairs, ({ annulus }) => annulus)].flatMap(([annulus, group]) => {
    const nearest = <T extends Complex>(candidates: T[]): T[] =>
      group.map((pair) => candidates.reduce((a, b) => (gapBetween(a, pair) < gapBetween(b, pair) ? a : b)));
    const found = converge(fine, annulus, nearest, guessFrom?.(group));
    return found.map((pair, k) => ({ ...pair, modes, error: pair.error + gapBetween(pair, group[k]) }));
  });
}

/**
 * `count` of each class, and more of one where that is needed to rank the others' leading and growing ones.
 * A mode's number then depends on the roll alone.
 */
function searchAll(searches: Search[], annuli: Annulus[], count: number): Rightmost[] {
  const first = searches.map((search) => rightmost(search, annuli, count));
  const wanted = first.flatMap(({ pairs }) => pairs.filter(({ re }, k) => k === 0 || re > 0));
  const lowest = Math.min(...wanted.map(({ re }) => re));
  return first.map((initial, k) => {
    let found = initial;
    const ranks = (): boolean => found.pairs.some(({ re }) => re <= lowest);
    // A list that came back short cannot be lengthened by asking for more.
    for (let asked = count; !ranks() && found.pairs.length === asked && asked < MOST_EIGENVALUES;) {
      asked = Math.min(MOST_EIGENVALUES, Math.max(4, 2 * asked));
      found = rightmost(searches[k], annuli, asked);
    }
    const needed = found.pairs.findIndex(({ re }) => re <= lowest);
    return { ...found, pairs: needed < 0 ? found.pairs : found.pairs.slice(0, Math.max(count, needed + 1)) };
  });
}

/** The eigenvalues of an attempt, or of a search, found again by the fine searches. */
export function confirmed(
  found: Pick<Attempt, 'unconverged'> & { lists: Eigenpair[][] },
  searches: FineSearch[],
  { diffusion, turning }: Rates,
  tolerance: number,
): Attempt {
  const lists = found.lists.map((pairs, k) => confirm(searches[k], pairs).sort(byGrowth));
  const allowed = Math.min(LOOSEST_ERROR, ERROR_PER_TOLERANCE * tolerance);
  const excesses = lists.flat().map((pair) => pair.error / (allowed * Math.max(diffusion, turning, modulus(pair))));
  return { lists, unconverged: found.unconverged, excess: Math.max(...excesses) };
}

export function attempt(
  searches: (FineSearch & { coarse: Search })[],
  rates: Rates,
  count: number,
  tolerance: number,
): Attempt {
  const found = searchAll(
    searches.map(({ coarse }) => coarse),
    annuliBetween(rates.diffusion, rates.turning),
    count,
  );
  if (found.some(({ pairs }) => pairs.length === 0)) {
    throw new SolveError(
      `at ${describeParameters(searches[0].fine.parameters)} no eigenvalue of one symmetry converges`,
    );
  }
  const [lists, unconverged] = [found.map(({ pairs }) => pairs), found.flatMap((each) => each.unconverged)];
  return confirmed({ lists, unconverged }, searches, rates, tolerance);
}

function doubtsOf(
  { unconverged, excess }: Attempt,
  factor: number,
  unlisted: Eigenvalue[],
): Pick<Spectrum, 'notes' | 'mayHideGrowth'> {
  const rate = (value: number): string => (factor * value).toPrecision(2);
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
      `The finest resolution leaves errors in the eigenvalues of up to ${excess.toPrecision(2)} times what the tolerance asks for.`,
    );
  }
  if (unlisted.some(({ re }) => re > 0)) notes.push('More modes grow than could be ranked and listed.');
  return { notes, mayHideGrowth: unconverged.some(({ re, error }) => re + error > 0) };
}

/** Past the last eigenvalue found of one class, the rank of another's is unknown: `found` has those too. */
export function rank(
  last: Attempt,
  parameters: Parameters,
): { spectrum: Spectrum; ranked: Classed[]; found: Eigenvalue[] } {
  const pairs = last.lists.flat().sort(byGrowth);
  const factor = rateFactor(parameters);
  const found = pairs.map(({ re, im, error, modes }) => ({
    re: factor * re,
    im: factor * im,
    ...modes,
    error: factor * error,
  }));
  const lastRanked = Math.max(...last.lists.map((list) => list[list.length - 1].re));
  const ranked = pairs.filter(({ re }) => re >= lastRanked);
  const spectrum: Spectrum = {
    eigenvalues: found.slice(0, ranked.length),
    timeUnit: Number.isFinite(parameters.pr) ? 'free-fall' : 'diffusion',
    ...doubtsOf(last, factor, found.slice(ranked.length)),
  };
  return { spectrum, ranked, found };
}
