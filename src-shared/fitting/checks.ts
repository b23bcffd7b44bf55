/** Why a set of solutions is not one curve that a power law can be fitted to. */
import type { FitRequest } from './request.ts';
import { DEFAULTS } from '../requests/limits.ts';
import { formatNumber, formatRayleigh } from '../notation/numbers.ts';
import { isSamePlace } from '../results/identity.ts';
import type { Solution } from '../results/records.ts';
import { STATE_NAMES } from '../results/symmetry.ts';
import { fewestPoints } from './power-law.ts';
import { isSame, SYMBOLS, valueOf, type Variable } from './variables.ts';

type Problem = string | undefined;

/** `inside` is the part of `all` that is to be fitted, by ascending x. */
export function findProblem(all: readonly Solution[], inside: readonly Solution[], request: FitRequest): Problem {
  if (all.length === 0) return 'No solution matches this choice of data.';
  return (
    constantX(all, request) ??
    findMixture(inside, request) ??
    beyondFolds(inside, request) ??
    withoutLogarithm(inside, request) ??
    tooFew(all, inside, request) ??
    repeatedX(inside, request) ??
    constantY(inside, request)
  );
}

/** Only x may vary, and α with it on a track of maxima. `solutions` are distinct states, by ascending x. */
export function findMixture(solutions: readonly Solution[], { x, source }: Pick<FitRequest, 'x' | 'source'>): Problem {
  const held = x === 'ra' ? 'pr' : 'ra';
  const mix = (what: string, advice: string): string => `The points mix ${what}. Choose ${advice}.`;
  if (varies(held, solutions)) return mix(listValues(held, solutions), `one ${SYMBOLS[held]}, or one branch`);
  if (new Set(solutions.map(({ walls }) => walls)).size > 1) return mix('no-slip and free-slip walls', 'one kind');
  if (solutions.some(isCoarse) && solutions.some(({ method }) => method === 'direct')) {
    return mix("the direct engine's solutions with coarse ones from the flow map", 'one method, or one branch');
  }

  const twice = solutions.find((solution, at) => at > 0 && isOtherState(solution, solutions[at - 1]));
  if (twice) return mix(`different steady states at ${listValues(x, [twice])}`, 'one branch');
  const states = [...new Set(solutions.map(({ symmetry }) => `${STATE_NAMES[symmetry]}s`))];
  if (states.length > 1) return mix(states.join(' and '), 'one branch');

  const tracks = [...new Set(solutions.map(({ maximum }) => maximum))].sort();
  const isEnvelope = source.kind === 'solutions' && source.track === 'optimal';
  if (isEnvelope || !varies('alpha', solutions)) return undefined;
  if (tracks.length === 1) {
    return tracks[0] === undefined ? mix(listValues('alpha', solutions), 'one α, or one branch') : undefined;
  }
  if (tracks.includes(undefined)) return mix('maxima of Nu with rolls of fixed α', 'a track, or one branch');
  return mix(`the tracks of maxima ${tracks.join(' and ')}`, 'one track, or the optimal envelope');
}

/** On the two sides of a fold there is a better message. */
function isOtherState(a: Solution, b: Solution): boolean {
  return isSamePlace(a, b) && a.folds === b.folds;
}

/** A flow-map solution that has converged agrees with a direct one, and may stand among them. */
function isCoarse({ method, nuError }: Solution): boolean {
  return method === 'flowmap' && nuError > DEFAULTS.flowMapTolerance;
}

function constantX(all: readonly Solution[], { x }: FitRequest): Problem {
  if (all.length < 2 || varies(x, all)) return undefined;
  return `${SYMBOLS[x]} does not vary: every point has ${listValues(x, all)}. Nothing can be fitted against it.`;
}

function constantY(inside: readonly Solution[], { y }: FitRequest): Problem {
  if (y !== 'alpha' || varies(y, inside)) return undefined;
  return `α does not vary: every point has ${listValues(y, inside)}. It has a law only along a track of maxima.`;
}

function beyondFolds(inside: readonly Solution[], { x, folds }: FitRequest): Problem {
  // A branch may have started beyond folds that are none of its own.
  const fewest = inside.reduce((least, solution) => Math.min(least, solution.folds), Infinity);
  const beyond = inside.filter((solution) => solution.folds > fewest);
  if (folds !== undefined || beyond.length === 0) return undefined;
  return (
    `The range has points beyond a fold (${listValues(x, beyond)}), and one law cannot describe both sides. ` +
    `Choose one part of the branch by its number of folds: ${fewest} is the part before the first.`
  );
}

function withoutLogarithm(inside: readonly Solution[], { x, y }: FitRequest): Problem {
  if (x === 'pr' && inside.some(({ pr }) => pr === 'inf')) {
    return 'Pr = ∞ has no place on a logarithmic axis. End the range at a finite Pr.';
  }
  const bad = inside.find((solution) => !(valueOf(y, solution) > 0));
  if (!bad) return undefined;
  if (y === 're' && bad.pr === 'inf') return 'Re = 0 at Pr = ∞, which has no logarithm. Fit Pe = Re Pr instead.';
  return `${listValues(y, [bad])} at ${listValues(x, [bad])} has no logarithm. Leave it out of the range.`;
}

function tooFew(all: readonly Solution[], inside: readonly Solution[], { x, exponent }: FitRequest): Problem {
  const needed = fewestPoints(exponent);
  if (inside.length >= needed) return undefined;
  const rule = `Too few points: a ${exponent === undefined ? 'free' : 'fixed'} exponent needs ${needed}`;
  if (inside.length === all.length) return `${rule}, and the data has ${all.length}.`;
  return `${rule}, and the range holds ${inside.length}. The data has ${listValues(x, all)}.`;
}

function repeatedX(inside: readonly Solution[], { x }: FitRequest): Problem {
  const twice = inside.find((solution, at) => at > 0 && valueOf(x, solution) === valueOf(x, inside[at - 1]));
  return twice && `There are several solutions at ${listValues(x, [twice])}. Choose one branch.`;
}

/**
 * In the local exponent. Between two points of one branch the secant lies between their exact slopes, unless the slope
 * peaks in between, and away from onset it has not been seen to do so by this much.
 */
const JUMP = 0.05;

/** Single solves of a wide cell may give states of different branches, with nothing else to show it. */
export function notesOnJumps(inside: readonly Solution[], { x, source }: FitRequest): string[] {
  if (x !== 'ra' || source.kind !== 'solutions') return [];
  const slopeOf = ({ dNuDRa, ra, nu }: Solution): number => (dNuDRa * ra) / nu;
  const after = inside.findIndex((b, at) => {
    const a = inside[Math.max(0, at - 1)];
    const secant = Math.log(b.nu / a.nu) / Math.log(b.ra / a.ra);
    const isFar = Math.abs(Math.log(b.nu / a.nu) - slopeOf(a) * Math.log(b.ra / a.ra)) > 10 * (a.nuError + b.nuError);
    return (
      isFar && (secant > Math.max(slopeOf(a), slopeOf(b)) + JUMP || secant < Math.min(slopeOf(a), slopeOf(b)) - JUMP)
    );
  });
  if (after < 0) return [];
  return [
    `Nu jumps between ${listValues(x, inside.slice(after - 1, after + 1))}: the points may lie on different branches.`,
  ];
}

function varies(variable: Variable, solutions: readonly Solution[]): boolean {
  return solutions.some((solution) => !isSame(valueOf(variable, solution), valueOf(variable, solutions[0])));
}

const LONGEST_LIST = 4;

/** As in "Pr = 1, 7" or "Ra = 1e4 to 1e9". */
export function listValues(variable: Variable, solutions: readonly Solution[]): string {
  const values = solutions.map((solution) => valueOf(variable, solution)).sort((a, b) => a - b);
  const texts = [...new Set(values.map((value) => (variable === 'ra' ? formatRayleigh(value) : formatNumber(value))))];
  const list = texts.length > LONGEST_LIST ? `${texts[0]} to ${texts[texts.length - 1]}` : texts.join(', ');
  return `${SYMBOLS[variable]} = ${list}`;
}
