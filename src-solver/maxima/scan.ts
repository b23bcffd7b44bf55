/** Searches a range of α, at one Ra, for every maximum of Nu. */
import { unstableBand } from '../analysis/onset.ts';
import { nextStepLength } from '../continuation/arclength.ts';
import type { RollEngine } from '../rolls/engine.ts';
import { type AlphaPoint, alphaOf, shiftToMaximum, stepInAlpha } from './alpha-point.ts';

/** Nu rises at `left` and falls at `right`. */
export interface Bracket<Grid> {
  left: AlphaPoint<Grid>;
  right: AlphaPoint<Grid>;
}

export interface Scan<Grid> {
  /** By increasing α. */
  brackets: Bracket<Grid>[];
  /** The last points before the branch folded or was lost, where that cut the search short. */
  stoppedAt: { alpha: number; wasRising: boolean }[];
}

/** In ln α. Over the longest, a cubic follows g closely enough to show a hidden maximum. */
const LONGEST_STEP = 0.12;
const SHORTEST_STEP = 2e-3;
/** A cubic that dips to this share of g at its ends may really cross zero. */
const NEAR_ZERO = 0.3;
/** In ln α. */
const MAXIMUM_TOLERANCE = 1e-3;
/** Bisection alone would close the longest step to the tolerance in seven. */
const MAX_ITERATIONS = 20;

const rises = (at: AlphaPoint<unknown>): boolean => at.slope.logNu > 0;
const gapBetween = (a: AlphaPoint<unknown>, b: AlphaPoint<unknown>): number => Math.log(alphaOf(b) / alphaOf(a));

/**
 * Where g, of one sign at both points, comes nearest to the other sign, as a fraction of the gap; null if its
 * Hermite cubic stays well clear of zero. A maximum and a minimum can hide there.
 */
function hiddenTurn(a: AlphaPoint<unknown>, b: AlphaPoint<unknown>): number | null {
  const gap = gapBetween(a, b);
  if (rises(a) !== rises(b) || Math.abs(gap) < 4 * SHORTEST_STEP) return null;
  const [g0, g1, c0, c1] = [a.slope.logNu, b.slope.logNu, gap * a.curvature.logNu, gap * b.curvature.logNu];
  const cubic = (t: number): number =>
    Math.sign(g0) * ((1 - t) ** 2 * ((1 + 2 * t) * g0 + t * c0) + t * t * ((3 - 2 * t) * g1 + (t - 1) * c1));
  const samples = Array.from({ length: 19 }, (_, k) => (k + 1) / 20);
  const lowest = samples.reduce((best, t) => (cubic(t) < cubic(best) ? t : best));
  return cubic(lowest) < NEAR_ZERO * Math.min(Math.abs(g0), Math.abs(g1)) ? lowest : null;
}

/** The points met in going up (`sense` 1) or down in α, until the branch folds or reaches the neutral curve. */
function* pointsFrom<Grid>(
  engine: RollEngine<Grid>,
  start: AlphaPoint<Grid>,
  sense: number,
): Generator<AlphaPoint<Grid>, void> {
  const band = unstableBand(start.point.parameters.ra, engine.walls);
  if (!band) return;
  let at = start;
  let step = LONGEST_STEP;
  while (step >= SHORTEST_STEP) {
    const room = Math.abs(Math.log((sense > 0 ? band.upper : band.lower) / alphaOf(at)));
    // The amplitude goes as the root of the room that is left.
    const length = Math.min(step, room / 3);
    const result = stepInAlpha(engine, at, sense * length);
    const turn = result && hiddenTurn(at, result.next);
    if (!result || turn) {
      step = Math.max(length * (turn ?? 0.5), turn ? SHORTEST_STEP : 0);
      continue;
    }
    step = nextStepLength(length, result.miss, LONGEST_STEP);
    at = result.next;
    yield at;
  }
}

/** Whether only the last few of the shortest steps lie between a point and the neutral curve, where Nu falls to 1. */
function isAtNeutralCurve(engine: RollEngine<unknown>, at: AlphaPoint<unknown>, sense: number): boolean {
  const band = unstableBand(at.point.parameters.ra, engine.walls);
  return !band || Math.abs(Math.log((sense > 0 ? band.upper : band.lower) / alphaOf(at))) < 10 * SHORTEST_STEP;
}

function bracketOf<Grid>(a: AlphaPoint<Grid>, b: AlphaPoint<Grid>): Bracket<Grid> | null {
  const [left, right] = alphaOf(a) < alphaOf(b) ? [a, b] : [b, a];
  return rises(left) && !rises(right) ? { left, right } : null;
}

/**
 * Every maximum in the range. With `beyond`, it goes on past an end of the range for as long as Nu still rises.
 * It stops where Nu − 1 has fallen to half its best.
 */
export function scan<Grid>(
  engine: RollEngine<Grid>,
  start: AlphaPoint<Grid>,
  [low, high]: [number, number],
  beyond: [low: boolean, high: boolean],
): Scan<Grid> {
  const { brackets, stoppedAt }: Scan<Grid> = { brackets: [], stoppedAt: [] };
  let best = start.logNu;
  for (const sense of [-1, 1]) {
    const falls = (at: AlphaPoint<Grid>): boolean => rises(at) === sense < 0;
    let previous = start;
    let isComplete = false;
    for (const at of pointsFrom(engine, start, sense)) {
      const bracket = bracketOf(previous, at);
      if (bracket) brackets.push(bracket);
      previous = at;
      best = Math.max(best, at.logNu);
      const isOutside = sense < 0 ? alphaOf(at) < low : alphaOf(at) > high;
      const hasFaded = falls(at) && Math.expm1(at.logNu) < Math.expm1(best) / 2;
      isComplete = hasFaded || (isOutside && (falls(at) || !beyond[sense < 0 ? 0 : 1]));
      if (isComplete) break;
    }
    if (isComplete || isAtNeutralCurve(engine, previous, sense)) continue;
    stoppedAt.push({ alpha: alphaOf(previous), wasRising: !falls(previous) });
  }
  return { brackets: brackets.sort((a, b) => alphaOf(a.left) - alphaOf(b.left)), stoppedAt };
}

/** Goes uphill to the nearest maximum: `none` if it leaves the range first, and `lost` if the branch gives out. */
export function bracketUphill<Grid>(
  engine: RollEngine<Grid>,
  start: AlphaPoint<Grid>,
  [low, high]: [number, number],
): Bracket<Grid> | 'none' | 'lost' {
  let previous = start;
  for (const at of pointsFrom(engine, start, rises(start) ? 1 : -1)) {
    const bracket = bracketOf(previous, at);
    if (bracket) return bracket;
    if (alphaOf(at) < low || alphaOf(at) > high) return 'none';
    previous = at;
  }
  return 'lost';
}

/** By Newton's method safeguarded with bisection. Null if that fails. */
export function maximumInBracket<Grid>(engine: RollEngine<Grid>, bracket: Bracket<Grid>): AlphaPoint<Grid> | null {
  let { left, right } = bracket;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const nearer = left.slope.logNu < -right.slope.logNu ? left : right;
    const across = gapBetween(nearer, nearer === left ? right : left);
    const newton = shiftToMaximum(nearer);
    // A step nearly to the other end would hardly shrink the bracket.
    const isInside = newton / across > 0 && newton / across < 0.9;
    if (isInside && Math.abs(newton) < MAXIMUM_TOLERANCE) return nearer;
    const next = stepInAlpha(engine, nearer, isInside ? newton : across / 2)?.next;
    if (!next) return null;
    if (rises(next)) left = next;
    else right = next;
  }
  return null;
}
