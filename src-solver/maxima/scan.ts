/** Searches a range of α, at one Ra, for every maximum of Nu. */
import { unstableBand } from '../analysis/onset.ts';
import { nextStepLength } from '../continuation/arclength.ts';
import type { Engine } from '../continuation/problem.ts';
import { type Probe, alphaOf, shiftToTop, shifted } from './probe.ts';

/** Nu rises at `left` and falls at `right`. */
export interface Bracket<Grid> {
  left: Probe<Grid>;
  right: Probe<Grid>;
}

const LONGEST_STEP = 0.12;
const SHORTEST_STEP = 2e-3;

const rises = (probe: Probe<unknown>): boolean => probe.slope.logNu > 0;
const gapBetween = (a: Probe<unknown>, b: Probe<unknown>): number => Math.log(alphaOf(b) / alphaOf(a));

/**
 * Where g, of one sign at both probes, comes nearest to the other sign, as a fraction of the gap; null if its
 * Hermite cubic stays well clear of zero. A maximum and a minimum can hide there.
 */
function hiddenTurn(a: Probe<unknown>, b: Probe<unknown>): number | null {
  const gap = gapBetween(a, b);
  if (rises(a) !== rises(b) || Math.abs(gap) < 4 * SHORTEST_STEP) return null;
  const [g0, g1, c0, c1] = [a.slope.logNu, b.slope.logNu, gap * a.curvature.logNu, gap * b.curvature.logNu];
  const cubic = (t: number): number =>
    Math.sign(g0) * ((1 - t) ** 2 * ((1 + 2 * t) * g0 + t * c0) + t * t * ((3 - 2 * t) * g1 + (t - 1) * c1));
  const samples = Array.from({ length: 19 }, (_, k) => (k + 1) / 20);
  const lowest = samples.reduce((best, t) => (cubic(t) < cubic(best) ? t : best));
  return cubic(lowest) < 0.3 * Math.min(Math.abs(g0), Math.abs(g1)) ? lowest : null;
}

/** The probes met in going up (`sense` 1) or down in α, until the branch folds or reaches the neutral curve. */
function* march<Grid>(engine: Engine<Grid>, start: Probe<Grid>, sense: number): Generator<Probe<Grid>, void> {
  const band = unstableBand(start.point.parameters.ra, engine.walls);
  if (!band) return;
  let probe = start;
  let step = LONGEST_STEP;
  while (step >= SHORTEST_STEP) {
    const room = Math.abs(Math.log((sense > 0 ? band.upper : band.lower) / alphaOf(probe)));
    const length = Math.min(step, room / 3);
    const next = shifted(engine, probe, sense * length);
    const turn = next && hiddenTurn(probe, next.probe);
    if (!next || turn) {
      step = Math.max(length * (turn ?? 0.5), turn ? SHORTEST_STEP : 0);
      continue;
    }
    step = nextStepLength(length, next.miss, LONGEST_STEP);
    probe = next.probe;
    yield probe;
  }
}

function bracketOf<Grid>(a: Probe<Grid>, b: Probe<Grid>): Bracket<Grid> | null {
  const [left, right] = alphaOf(a) < alphaOf(b) ? [a, b] : [b, a];
  return rises(left) && !rises(right) ? { left, right } : null;
}

/**
 * Every maximum in the range, by increasing α. With `beyond`, it goes on past an end of the range for as long as
 * Nu still rises. It gives up where Nu − 1 has fallen to half its best.
 */
export function scan<Grid>(
  engine: Engine<Grid>,
  start: Probe<Grid>,
  [low, high]: [number, number],
  beyond: [low: boolean, high: boolean],
): Bracket<Grid>[] {
  const brackets: Bracket<Grid>[] = [];
  let best = start.logNu;
  for (const sense of [-1, 1]) {
    let previous = start;
    for (const probe of march(engine, start, sense)) {
      const bracket = bracketOf(previous, probe);
      if (bracket) brackets.push(bracket);
      previous = probe;
      best = Math.max(best, probe.logNu);
      const falls = rises(probe) === sense < 0;
      const isOutside = sense < 0 ? alphaOf(probe) < low : alphaOf(probe) > high;
      if (isOutside && (falls || !beyond[sense < 0 ? 0 : 1])) break;
      if (falls && Math.expm1(probe.logNu) < Math.expm1(best) / 2) break;
    }
  }
  return brackets.sort((a, b) => alphaOf(a.left) - alphaOf(b.left));
}

/** Goes uphill to the nearest maximum, unless it leaves the range first. */
export function ascend<Grid>(
  engine: Engine<Grid>,
  start: Probe<Grid>,
  [low, high]: [number, number],
): Bracket<Grid> | null {
  let previous = start;
  for (const probe of march(engine, start, rises(start) ? 1 : -1)) {
    const bracket = bracketOf(previous, probe);
    if (bracket || alphaOf(probe) < low || alphaOf(probe) > high) return bracket;
    previous = probe;
  }
  return null;
}

/** The maximum inside a bracket, by Newton's method safeguarded with bisection. */
export function summit<Grid>(engine: Engine<Grid>, bracket: Bracket<Grid>): Probe<Grid> | null {
  let { left, right } = bracket;
  for (let iteration = 0; iteration < 20; iteration++) {
    const nearer = left.slope.logNu < -right.slope.logNu ? left : right;
    const across = gapBetween(nearer, nearer === left ? right : left);
    const newton = shiftToTop(nearer);
    const isInside = newton / across > 0 && newton / across < 0.9;
    if (isInside && Math.abs(newton) < 1e-3) return nearer;
    const probe = shifted(engine, nearer, isInside ? newton : across / 2)?.probe;
    if (!probe) return null;
    if (rises(probe)) left = probe;
    else right = probe;
  }
  return null;
}
