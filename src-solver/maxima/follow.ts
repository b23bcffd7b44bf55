/** Continues a maximum in Ra, up or down, to a given value or to the place where it meets a minimum and ends. */
import { findRoot } from '../analysis/roots.ts';
import { correct, nextStepLength } from '../continuation/arclength.ts';
import { regridded, resolve } from '../continuation/newton.ts';
import type { Engine, Point } from '../continuation/problem.ts';
import { atResolution, travel } from '../continuation/travel.ts';
import { describeParameters } from '../parameters.ts';
import { SolveError } from '../task.ts';
import { type Peak, driftOf, peakAt, predictState } from './peak.ts';
import { alphaOf, climb, heightOf, probeAt, shiftToTop } from './probe.ts';

export type Followed<Grid> = { peak: Peak<Grid>; end?: never } | { peak?: never; end: Point<Grid> };

/** Events are located on grids made for this error, whatever the run's tolerance. */
export const EVENT_RESOLUTION = 1e-8;

/** In ln Ra. */
const LONGEST_STEP = 1.2;
const FIRST_STEP = 0.6;
const SHORTEST_STEP = 1e-4;
/** In ln α: how far one step may move, and how far from its prediction a maximum is still the same one. */
const LONGEST_DRIFT = 0.25;
const REACH = 0.1;
/** Thin layers that move make the predictor miss by this much at high Ra. `isSameTrack` guards against a jump. */
const MAX_MISS = 0.12;
/** Beyond this drift, twice that of the neutral curve, a track may be about to turn back. */
const STEEP = 0.5;

const raOf = ({ point }: Peak<unknown>): number => point.parameters.ra;

/** On one smooth track the trapezoidal rule holds; it does not after a jump to a neighbouring maximum. */
function isSameTrack(from: Peak<unknown>, to: Peak<unknown>): boolean {
  const r = Math.log(raOf(to) / raOf(from));
  const a = Math.log(alphaOf(to) / alphaOf(from)) + shiftToTop(to) - shiftToTop(from);
  const rise = heightOf(to) - heightOf(from);
  const errorOf = (change: number, slopes: number): number => Math.abs(change - (r * slopes) / 2);
  return errorOf(a, driftOf(from) + driftOf(to)) < 0.02 && errorOf(rise, from.growth.logNu + to.growth.logNu) < 2e-3;
}

function stepTo<Grid>(engine: Engine<Grid>, peak: Peak<Grid>, ra: number): { peak: Peak<Grid>; miss: number } | null {
  const { point } = peak;
  const r = Math.log(ra / raOf(peak));
  const a = shiftToTop(peak) + r * driftOf(peak);
  const parameters = { ...point.parameters, ra, alpha: alphaOf(peak) * Math.exp(a) };
  const grid = engine.adapt(point, Math.abs(r) < 0.1 ? 3 : 1);
  const guess = regridded(engine, { ...point, parameters, state: predictState(peak, r, a) }, grid);
  const corrected = correct(engine, guess, 0.3 * Math.abs(r) + 2 * Math.abs(a), { accuracy: 1e-6, maxMiss: MAX_MISS });
  if (typeof corrected === 'string') return null;
  const solved = resolve(engine, corrected.point);
  const top = solved && climb(engine, probeAt(engine, solved), REACH);
  const next = top && peakAt(engine, top);
  return next && isSameTrack(peak, next) ? { peak: next, miss: corrected.miss } : null;
}

/** The point of the curve g = 0 at a given α, by Newton's method in Ra. It may be a minimum. */
function onTrackAt<Grid>(engine: Engine<Grid>, from: Peak<Grid>, alpha: number): Peak<Grid> | null {
  let peak = from;
  for (let iteration = 0; iteration < 10; iteration++) {
    const a = Math.log(alpha / alphaOf(peak));
    const r = -(peak.slope.logNu + a * peak.curvature.logNu) / peak.tilt;
    if (!(Math.abs(r) < 0.5)) return null;
    if (iteration > 0 && Math.abs(r) < 2e-6) return peak;
    const point = travel(engine, peak.point, { ...peak.point.parameters, ra: raOf(peak) * Math.exp(r), alpha });
    peak = peakAt(engine, probeAt(engine, point, 1e-7), 1e-5);
  }
  return null;
}

/** Follows the curve in α, which is regular where Ra turns back, to c = 0. Null if it gets to `ra` first. */
function findEnd<Grid>(engine: Engine<Grid>, from: Peak<Grid>, ra: number): Point<Grid> | null {
  const sense = Math.sign(ra - raOf(from));
  const stride = Math.exp(0.015 * sense * Math.sign(driftOf(from)));
  const fine = atResolution(engine, from.point, Math.min(from.point.resolution, EVENT_RESOLUTION));
  let last = peakAt(engine, probeAt(engine, fine));
  for (let count = 0; count < 20; count++) {
    const next = onTrackAt(engine, last, alphaOf(last) * stride);
    if (!next || sense * (raOf(next) - ra) > 0) return null;
    if (next.curvature.logNu >= 0) {
      let end = next;
      const curvatureAt = (alpha: number): number => (end = onTrackAt(engine, end, alpha) ?? end).curvature.logNu;
      if (last.curvature.logNu < 0) findRoot(curvatureAt, alphaOf(last), alphaOf(next), 1e-5 * alphaOf(last));
      return sense * (raOf(end) - ra) > 0 ? null : end.point;
    }
    last = next;
  }
  return null;
}

export function follow<Grid>(engine: Engine<Grid>, start: Peak<Grid>, ra: number): Followed<Grid> {
  let peak = start;
  let step = FIRST_STEP;
  let searchedFrom: Peak<Grid> | undefined;
  while (raOf(peak) !== ra) {
    const remaining = Math.log(ra / raOf(peak));
    const allowed = Math.min(step, LONGEST_DRIFT / Math.abs(driftOf(peak)));
    const steps = Math.ceil(Math.abs(remaining) / allowed - 0.05);
    const length = Math.abs(remaining) / Math.max(1, steps);
    const next = stepTo(engine, peak, steps <= 1 ? ra : raOf(peak) * Math.exp(remaining / steps));
    if (next) {
      peak = next.peak;
      step = nextStepLength(length, next.miss, LONGEST_STEP);
      continue;
    }
    if (Math.abs(driftOf(peak)) > STEEP && searchedFrom !== peak) {
      searchedFrom = peak;
      const end = findEnd(engine, peak, ra);
      if (end) return { end };
    }
    step = length / 2;
    if (step < SHORTEST_STEP) {
      throw new SolveError(`the maximum of Nu is lost beyond ${describeParameters(peak.point.parameters)}`);
    }
  }
  return { peak };
}
