/**
 * One edge of the stable band. A peak of the growth rate is followed in α to where it is neutral, and there the other
 * waves are searched. If one grows, it takes over, and the edge moves inwards.
 */
import { describeParameters } from '../parameters.ts';
import { rateFactor } from '../stability/ranking.ts';
import { SolveError } from '../task.ts';
import { type Peak, climbed, followed, isSamePeak, kindOf } from '../waves/peaks.ts';
import { type ScanGrid, longPeaks, peakNear, scan, summitsOf } from '../waves/scan.ts';
import { reduced } from '../waves/search.ts';
import type { Level } from './level.ts';
import type { BalloonEdge } from './results.ts';

export type Side = BalloonEdge['side'];
const OUTWARDS: Record<Side, number> = { low: -1, high: 1 };

export interface Neutral {
  place: number;
  peak: Peak;
  /** Of the growth rate, per unit of place outwards. */
  slope: number;
}

export interface Guess {
  place: number;
  peak?: Peak;
  /** The band does not reach past this place, on its other side. */
  inner: number;
}

export interface Edge extends Neutral {
  edge: BalloonEdge;
}

/** A wave that grows at this place, other than the one that is neutral there. */
export type Rivals = (level: Level, place: number, own?: Peak) => Peak | undefined;

/** All in units of place. Eckhaus's instability sets in at 0.58 near onset. */
const TOLERANCE = 1e-4;
const LONGEST_STEP = 0.1;
const FARTHEST = 0.9;
/** A peak that is still damped this far on gives way to a new search. */
const LONGEST_WALK = 0.2;
/** After a shorter step a peak has moved too little to climb again. */
const SHORT_STEP = 4e-3;
const MAX_STEPS = 40;
const MAX_RIVALS = 16;
const GRID: ScanGrid = { columns: 2, rows: 10, thinning: 2 };

const growsBeside =
  (own: Peak | undefined) =>
  (peak: Peak): boolean =>
    peak.re > 0 && !(own && isSamePeak(peak, own));

/** `onDoubt` is called if the search may have missed a wave. */
export function anyWave(onDoubt: (level: Level) => void): Rivals {
  return (level, place, own) => {
    const usual = level.rollAt(place);
    const long = longPeaks(usual).find(growsBeside(own));
    if (long) return long;
    const rough = level.rollAt(place, 'rough');
    const grid = scan(rough, GRID);
    if (grid.mayHideGrowth) onDoubt(level);
    const summits = summitsOf(grid, GRID, rough).filter(({ bound }) => bound > 0);
    return summits
      .values()
      .map(({ wave }) => peakNear(usual, wave))
      .find(growsBeside(own));
  };
}

export function among(suspects: Peak[]): Rivals {
  return (level, place, own) => {
    const usual = level.rollAt(place);
    const others = suspects.filter((peak) => !(own && isSamePeak(peak, own)));
    return others
      .values()
      .map((peak) => climbed(usual, peak))
      .find(growsBeside(own));
  };
}

/**
 * The secant method, for where the peak begins to grow outwards. Null if it grows everywhere up to `inner`: `isBounded`
 * says that all beyond the start is unstable already. If it stays damped, the result is a place farther out.
 */
function neutralPlace(level: Level, side: Side, start: Required<Guess>, isBounded: boolean): Neutral | number | null {
  const outwards = OUTWARDS[side];
  let { place } = start;
  let peak = climbed(level.rollAt(place), start.peak);
  let slope = (followed(level.rollAt(place + outwards * SHORT_STEP), peak).re - peak.re) / SHORT_STEP;
  let mustGoIn = isBounded;
  let damped: number | undefined;
  for (let count = 0; count < MAX_STEPS; count++) {
    let step = -peak.re / slope;
    if (slope > 0 && Math.abs(step) < TOLERANCE) return { place: place + outwards * step, peak, slope };
    if (peak.re < 0) {
      if (outwards * (place - (damped ??= place)) > LONGEST_WALK) return place;
      if (slope <= 0) step = LONGEST_STEP;
    } else if (slope > 0) mustGoIn = true;
    else if (damped !== undefined) step = (outwards * (damped - place)) / 2;
    // A wave that the roll's speed drives grows fastest in the middle of the band, and may be damped beyond it.
    else if (mustGoIn) step = -LONGEST_STEP;
    else step += SHORT_STEP;
    step = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step));
    const room = outwards * (place - start.inner);
    if (peak.re > 0 && step < 0 && room < TOLERANCE) return null;
    step = Math.max(step, Math.min(0, -room) || step);
    if (Math.abs(place + outwards * step) > FARTHEST) return peak.re > 0 ? null : place;
    place += outwards * step;
    const next = (Math.abs(step) < SHORT_STEP ? followed : climbed)(level.rollAt(place), peak);
    [peak, slope] = [next, (next.re - peak.re) / step];
  }
  throw failureAt(level, place);
}

const failureAt = (level: Level, place: number): SolveError =>
  new SolveError(`near ${describeParameters(level.rollAt(place).roll.parameters)} the edge of the stable band is lost`);

/** A finer expansion moves the edge a little, and that is its error. */
function confirmed(level: Level, side: Side, neutral: Neutral): Edge {
  const fine = level.rollAt(neutral.place, 'finer');
  const peak = neutral.peak.isLong ? followed(fine, neutral.peak) : climbed(fine, neutral.peak, 0.5);
  const { re, im } = peak;
  const alpha = level.alphaAt(neutral.place - (OUTWARDS[side] * re) / neutral.slope);
  const { bloch, spanwise } = reduced(peak, alpha);
  const error =
    Math.abs(alpha - level.alphaAt(neutral.place)) +
    level.alphaAt(neutral.place + TOLERANCE) -
    level.alphaAt(neutral.place);
  const [kind, frequency] = [kindOf(neutral.peak, fine.roll), im * rateFactor(fine.roll.parameters)];
  return { ...neutral, edge: { ra: level.ra, side, alpha, kind, bloch, spanwise, frequency, error } };
}

/** Null if no roll is stable. `met` gains every peak that was followed. */
export function findEdge(level: Level, side: Side, guess: Guess, rivals: Rivals, met: Peak[] = []): Edge | null {
  let { place, peak } = guess;
  let bound: Neutral | undefined;
  for (let count = 0; count < MAX_RIVALS; count++) {
    if (peak) {
      met.push(peak);
      const found = neutralPlace(level, side, { ...guess, place, peak }, bound !== undefined);
      if (found === null) return null;
      // At a corner two peaks are neutral together.
      if (bound && (typeof found === 'number' || Math.abs(found.place - bound.place) < 2 * TOLERANCE))
        return confirmed(level, side, bound);
      bound = typeof found === 'number' ? undefined : found;
      place = typeof found === 'number' ? found : found.place;
    }
    peak = rivals(level, place, bound?.peak);
    if (peak) continue;
    if (bound) return confirmed(level, side, bound);
    place = Math.max(-FARTHEST, Math.min(FARTHEST, place + OUTWARDS[side] * LONGEST_STEP));
  }
  throw failureAt(level, place);
}
