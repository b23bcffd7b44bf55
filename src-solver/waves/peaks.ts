/** Local maxima of the growth rate over the wavevector, and what they are called. */
import { sort } from 'd3-array';
import { maximise } from '../analysis/maximise.ts';
import { criticalPoint, supercriticality } from '../analysis/onset.ts';
import type { Complex } from '../linalg/hessenberg.ts';
import { VANISHES_ON, describeParameters } from '../parameters.ts';
import { type Effort, converge, gapBetween } from '../stability/search.ts';
import { SolveError } from '../task.ts';
import type { FourierRoll } from './galerkin.ts';
import type { WaveClass } from './harmonics.ts';
import type { InstabilityKind, Wavevector } from './results.ts';
import type { Expanded } from './rolls.ts';
import { reduced, searchFor } from './search.ts';

/**
 * In the engine's units. A long wave is a slow bending or squeezing of the rolls, whose rate goes as its wavevector's
 * square. It is probed at one small wavenumber, so that only its direction is free.
 */
export interface Peak extends WaveClass, Complex {
  isLong?: boolean;
  /**
   * Between free-slip plates a uniform flow is slow too, and long waves come in pairs whose larger rate is not smooth.
   * The pair is stable if its sum is negative and its product positive (Routh and Hurwitz), so `re` stands for one of those.
   */
  criterion?: 'sum' | 'product';
}

/** One eigenvalue near a known place needs few vectors. */
const NEARBY: Effort = { first: 10, capacity: 200, tolerance: 1e-7 };
/** Of the differences: in the wavevector, in its length if that is less, and in a long wave's angle. */
const STEP = { wavevector: 0.05, relative: 0.2, angle: 0.08 };
/** In radians. A long wave this close to an axis is named after it. */
const ON_AXIS = 0.02;
/** Knots are longer along the roll than the rolls that onset prefers, and cross-rolls are not. */
const LONGEST_CROSS_ROLL = 0.9;

/** A pair's product vanishes with the angle's square, so below this it would show only the wavenumber's fourth power. */
const LEAST_PAIR_ANGLE = 0.08;

/** Its fourth power is negligible, and its square is far above round-off. */
export function longWavenumber({ parameters, walls }: FourierRoll): number {
  return 3e-3 * Math.min(1, Math.sqrt(supercriticality(parameters, walls)), Math.sqrt(parameters.pr));
}

export function criteriaFor({ parameters, walls }: FourierRoll): Peak['criterion'][] {
  return VANISHES_ON[walls] === 'vorticity' && Number.isFinite(parameters.pr) ? ['product', 'sum'] : [undefined];
}

export const angleOf = ({ bloch, spanwise }: Wavevector): number => Math.atan2(spanwise, bloch);

function nearest(expanded: Expanded, wave: WaveClass, shift: number, target: Complex, count: number): Complex[] {
  const search = searchFor(expanded, wave, NEARBY);
  const found = converge(search, { shift, inner: 0, outer: Infinity }, (candidates) => {
    const sorted = sort(candidates, (each) => gapBetween(each, target));
    // A complex one stands for two.
    return sorted.slice(0, sorted[0].im > 0 ? 1 : count);
  });
  if (!found.every(({ error }) => error < 1e-4 * shift))
    throw new SolveError(`at ${describeParameters(search.parameters)} the growth rate of a wave does not converge`);
  return found.map(({ re, im }) => ({ re, im }));
}

export function longWave(expanded: Expanded, towards: number, criterion?: Peak['criterion']): Peak {
  const { roll, rates } = expanded;
  const [k, angle] = [longWavenumber(roll), criterion ? Math.max(towards, LEAST_PAIR_ANGLE) : towards];
  const wave = reduced({ bloch: k * Math.cos(angle), spanwise: k * Math.sin(angle), glide: 1 }, roll.parameters.alpha);
  const modes = { ...wave, ...(wave.bloch === 0 && { mirror: -1 as const }), isLong: true };
  const [one, other = one] = nearest(expanded, modes, 10 * k * rates.diffusion, { re: 0, im: 0 }, criterion ? 2 : 1);
  if (!criterion) return { ...modes, ...one };
  if (criterion === 'sum') return { ...modes, criterion, re: (one.re + other.re) / 2, im: one.im };
  return {
    ...modes,
    criterion,
    re: -(one.re * other.re + one.im ** 2) / (rates.diffusion * Math.sin(angle) ** 2),
    im: 0,
  };
}

/** The same mode of another roll, or at another wavevector. */
export function followed(expanded: Expanded, peak: Peak, place: Wavevector = peak): Peak {
  if (peak.isLong) return longWave(expanded, angleOf(place), peak.criterion);
  const wave = reduced({ ...peak, bloch: place.bloch, spanwise: place.spanwise }, expanded.roll.parameters.alpha);
  const slowest = 0.2 * expanded.rates.diffusion * Math.min(1, expanded.roll.parameters.pr);
  // Seen from the right, the nearest is the least damped of about that frequency.
  const target = { re: Math.max(0, peak.re) + slowest, im: peak.im };
  return { ...wave, ...nearest(expanded, wave, 1.5 * Math.hypot(target.re, target.im), target, 1)[0] };
}

function isNearShift({ bloch, spanwise, glide, mirror, re, im }: Peak, k: number): boolean {
  return glide > 0 && mirror !== 1 && Math.hypot(bloch, spanwise, re, im) < 3 * k;
}

/**
 * A peak that has a mirror stays on `bloch` = 0, and one that slides into the origin becomes a long wave.
 * `share` shortens the steps, for more digits.
 */
export function climbed(expanded: Expanded, start: Peak, share = 1): Peak {
  const k = longWavenumber(expanded.roll);
  let last = start;
  const placeOf = ([first, second]: number[]): Wavevector => {
    if (!start.isLong) return start.mirror ? { bloch: 0, spanwise: first } : { bloch: first, spanwise: second };
    const [bloch, spanwise] = [Math.cos(first), Math.sin(first)].map((part) =>
      Math.abs(part) < ON_AXIS ? 0 : k * Math.abs(part),
    );
    return { bloch, spanwise };
  };
  const growthAt = (at: number[]): number =>
    (last = followed(expanded, { ...last, glide: start.glide }, placeOf(at))).re;
  const stepAt = (at: number[]): number =>
    share * (start.isLong ? STEP.angle : Math.min(STEP.wavevector, STEP.relative * Math.hypot(...at, 5 * k)));
  const from = start.isLong ? [angleOf(start)] : start.mirror ? [start.spanwise] : [start.bloch, start.spanwise];
  const { at, value } = maximise(growthAt, from, stepAt);
  const peak = reduced({ ...last, ...placeOf(at), glide: start.glide, re: value }, expanded.roll.parameters.alpha);
  if (peak.isLong) return { ...peak, ...placeOf([Math.max(angleOf(peak), peak.criterion ? LEAST_PAIR_ANGLE : 0)]) };
  // Near the origin rates are as small as the quadratic's error, so there the value is computed.
  if (!isNearShift(peak, k)) return isNearShift(peak, STEP.wavevector) ? followed(expanded, peak) : peak;
  return climbed(
    expanded,
    longWave(expanded, angleOf(peak), criteriaFor(expanded.roll).at(peak.im > 0 ? -1 : 0)),
    share,
  );
}

export function isSamePeak(a: Peak, b: Peak): boolean {
  if (a.isLong ?? b.isLong)
    return a.isLong === b.isLong && a.criterion === b.criterion && Math.abs(angleOf(a) - angleOf(b)) < 2 * STEP.angle;
  const isNear = Math.hypot(a.bloch - b.bloch, a.spanwise - b.spanwise) < STEP.wavevector;
  return isNear && a.glide === b.glide && a.mirror === b.mirror && a.im > 0 === b.im > 0;
}

/** By its wavevector, its symmetry and whether it oscillates. */
export function kindOf(peak: Peak, { walls, parameters }: FourierRoll): InstabilityKind {
  const { bloch, spanwise, glide, mirror, im, isLong } = reduced(peak, parameters.alpha);
  const angle = angleOf({ bloch, spanwise });
  const [isAcross, isAlong] = [angle < ON_AXIS, angle > Math.PI / 2 - ON_AXIS];
  if (bloch === 0 && spanwise === 0) return im > 0 ? 'oscillatory' : 'other';
  if (im > 0 && !(isLong && !isAlong)) return 'oscillatory';
  // These move the rolls sideways, as a shift does.
  if (glide > 0 && mirror !== 1) return isAcross ? 'eckhaus' : isAlong ? 'zigzag' : 'skewed-varicose';
  if (glide > 0 || mirror === -1 || isAcross) return 'other';
  return Math.hypot(bloch, spanwise) < LONGEST_CROSS_ROLL * criticalPoint(walls).alpha && isAlong
    ? 'knot'
    : 'cross-roll';
}
