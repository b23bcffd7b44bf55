/** Continues a maximum in Ra, up or down, to a given value or to the place where it meets a minimum and ends. */
import { findRoot } from '../analysis/roots.ts';
import { correct, nextStepLength } from '../continuation/arclength.ts';
import { atResolution, regridded, solveAdaptively } from '../continuation/grids.ts';
import { continueAlongLine } from '../continuation/line.ts';
import type { Point } from '../continuation/problem.ts';
import { combine } from '../linalg/vector.ts';
import { describeParameters } from '../parameters.ts';
import type { RollEngine } from '../rolls/engine.ts';
import { SolveError } from '../task.ts';
import {
  MAX_ITERATIONS,
  STATE_ACCURACY,
  alphaOf,
  alphaPointAt,
  logNuAtMaximum,
  newtonToMaximum,
  shiftToMaximum,
} from './alpha-point.ts';
import { type Maximum, driftOf, maximumAt, predictState } from './maximum.ts';

/** Where a track ends. It is not `exact` if the search for c = 0 lost the curve on the way. */
export interface TrackEnd<Grid> {
  point: Point<Grid>;
  exact: boolean;
}

export type Followed<Grid> = { maximum: Maximum<Grid>; end?: never } | { maximum?: never; end: TrackEnd<Grid> };

/** Events are located on grids made for this error, whatever the run's tolerance. */
export const EVENT_RESOLUTION = 1e-8;
/** In ln Ra: events are printed to six digits. */
export const EVENT_TOLERANCE = 2e-6;

/** In ln Ra: half a decade, and a quarter, which is a sweep's usual spacing. */
const LONGEST_STEP = 1.2;
const FIRST_STEP = 0.6;
const SHORTEST_STEP = 1e-4;
/** In ln α: how far one step may move, and how far from its prediction a maximum is still the same one. */
const LONGEST_DRIFT = 0.25;
export const SAME_TRACK_REACH = 0.1;
/** Thin layers that move make the predictor miss by this much at high Ra. `isSameTrack` guards against a jump. */
const MAX_MISS = 0.25;
/** Beyond this drift, twice that of the neutral curve, a track may be about to turn back. */
const STEEP = 0.5;
/** The trapezoidal rule's error over the longest step stays below these; neighbouring maxima differ by more. */
const TRACK_MISFIT = { logAlpha: 0.02, logNu: 2e-3 };
/** About how much of its size a roll changes by, for a unit step in ln Ra and in ln α. */
const STATE_CHANGE = { logRa: 0.3, logAlpha: 2 };
/** In ln α. A track's end is looked for over `LONGEST_DRIFT` and a little more, in steps too short to hide a minimum. */
const END_SEARCH = { step: 0.015, steps: 20 };

const raOf = ({ point }: Maximum<unknown>): number => point.parameters.ra;

/** On one smooth track the trapezoidal rule holds; it does not after a jump to a neighbouring maximum. */
function isSameTrack(from: Maximum<unknown>, to: Maximum<unknown>): boolean {
  const r = Math.log(raOf(to) / raOf(from));
  const a = Math.log(alphaOf(to) / alphaOf(from)) + shiftToMaximum(to) - shiftToMaximum(from);
  const rise = logNuAtMaximum(to) - logNuAtMaximum(from);
  const errorOf = (change: number, slopes: number): number => Math.abs(change - (r * slopes) / 2);
  return (
    errorOf(a, driftOf(from) + driftOf(to)) < TRACK_MISFIT.logAlpha &&
    errorOf(rise, from.raSlope.logNu + to.raSlope.logNu) < TRACK_MISFIT.logNu
  );
}

/** `no-maximum`: the roll was found, but no maximum near it. */
function stepTo<Grid>(
  engine: RollEngine<Grid>,
  from: Maximum<Grid>,
  ra: number,
): { next: Maximum<Grid>; miss: number } | 'no-maximum' | null {
  const { point } = from;
  const r = Math.log(ra / raOf(from));
  const a = shiftToMaximum(from) + r * driftOf(from);
  const parameters = { ...point.parameters, ra, alpha: alphaOf(from) * Math.exp(a) };
  const moved = engine.moveLayers?.(
    point,
    combine(new Float64Array(point.state.length), [r, from.raSlope.state], [a, from.slope.state]),
  );
  const predicted = { ...point, parameters, state: predictState(from, r, a) };
  // The grid is made for where the layers will be. A short step keeps it if it can, and with it the factors.
  const guess = moved
    ? { ...predicted, grid: moved.grid, state: moved.state }
    : regridded(engine, predicted, engine.adapt(predicted, Math.abs(r) < 0.1 ? 3 : 1));
  const length = STATE_CHANGE.logRa * Math.abs(r) + STATE_CHANGE.logAlpha * Math.abs(a);
  const corrected = correct(engine, guess, length, { accuracy: STATE_ACCURACY, maxMiss: MAX_MISS });
  if ('cause' in corrected) return null;
  const solved = solveAdaptively(engine, corrected.point);
  if (!solved) return null;
  const top = newtonToMaximum(engine, alphaPointAt(engine, solved), SAME_TRACK_REACH);
  const next = top && maximumAt(engine, top);
  return next && isSameTrack(from, next) ? { next, miss: corrected.miss } : 'no-maximum';
}

/** The point of the curve g = 0 at a given α, by Newton's method in Ra. It may be a minimum. */
function onTrackAt<Grid>(engine: RollEngine<Grid>, from: Maximum<Grid>, alpha: number): Maximum<Grid> | null {
  let at = from;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const a = Math.log(alpha / alphaOf(at));
    const r = -(at.slope.logNu + a * at.curvature.logNu) / at.mixed.logNu;
    // Farther than about a first step, this is not the same curve.
    if (!(Math.abs(r) < 0.5)) return null;
    if (iteration > 0 && Math.abs(r) < EVENT_TOLERANCE) return at;
    const { point } = continueAlongLine(engine, at.point, {
      ...at.point.parameters,
      ra: raOf(at) * Math.exp(r),
      alpha,
    });
    // g decides Ra here, and c the end itself, so both are wanted to the event's digits.
    at = maximumAt(engine, alphaPointAt(engine, point, 1e-7), 1e-5);
  }
  return null;
}

/** Follows the curve in α, which is regular where Ra turns back, to c = 0. Null if it gets to `ra` first. */
function findEnd<Grid>(engine: RollEngine<Grid>, from: Maximum<Grid>, ra: number): TrackEnd<Grid> | null {
  const sense = Math.sign(ra - raOf(from));
  const factor = Math.exp(END_SEARCH.step * sense * Math.sign(driftOf(from)));
  const fine = atResolution(engine, from.point, Math.min(from.point.resolution, EVENT_RESOLUTION));
  let last = maximumAt(engine, alphaPointAt(engine, fine));
  for (let count = 0; count < END_SEARCH.steps; count++) {
    const next = onTrackAt(engine, last, alphaOf(last) * factor);
    if (!next || sense * (raOf(next) - ra) > 0) return null;
    if (next.curvature.logNu >= 0) {
      let end = next;
      let exact = last.curvature.logNu < 0;
      const curvatureAt = (alpha: number): number => {
        const found = exact ? onTrackAt(engine, end, alpha) : null;
        exact = found !== null;
        end = found ?? end;
        return found ? found.curvature.logNu : 0;
      };
      // Ra is stationary at the end, so five digits of α give it ten.
      if (exact) findRoot(curvatureAt, alphaOf(last), alphaOf(next), 1e-5 * alphaOf(last));
      return sense * (raOf(end) - ra) > 0 ? null : { point: end.point, exact };
    }
    last = next;
  }
  return null;
}

export function follow<Grid>(engine: RollEngine<Grid>, start: Maximum<Grid>, ra: number): Followed<Grid> {
  let maximum = start;
  let step = FIRST_STEP;
  let searchedFrom: Maximum<Grid> | undefined;
  while (raOf(maximum) !== ra) {
    const remaining = Math.log(ra / raOf(maximum));
    const allowed = Math.min(step, LONGEST_DRIFT / Math.abs(driftOf(maximum)));
    // Equal steps, which may be a twentieth too long rather than one more.
    const steps = Math.ceil(Math.abs(remaining) / allowed - 0.05);
    const length = Math.abs(remaining) / Math.max(1, steps);
    const result = stepTo(engine, maximum, steps <= 1 ? ra : raOf(maximum) * Math.exp(remaining / steps));
    if (result && result !== 'no-maximum') {
      maximum = result.next;
      step = nextStepLength(length, result.miss, LONGEST_STEP);
      continue;
    }
    if (Math.abs(driftOf(maximum)) > STEEP && searchedFrom !== maximum) {
      searchedFrom = maximum;
      const end = findEnd(engine, maximum, ra);
      if (end) return { end };
    }
    step = length / 2;
    if (step >= SHORTEST_STEP) continue;
    // A maximum is followed only to within `NEAR_MAXIMUM`, so a shallow one may end before its drift has grown.
    if (result) return { end: { point: maximum.point, exact: false } };
    throw new SolveError(`the maximum of Nu is lost beyond ${describeParameters(maximum.point.parameters)}`);
  }
  return { maximum };
}
