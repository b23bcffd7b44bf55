/** Points so close in x that they are one measurement, repeated. A slope between them would be noise. */
import type { Pair } from './power-law.ts';

export interface Repeat {
  /** The index of its first point, and how many it has. */
  start: number;
  count: number;
  /** The means of ln x and ln y. */
  logX: number;
  logY: number;
}

/** In ln x. Over this step, an error of 1% in y is one of 0.05 in the slope. */
const LEAST_MEASURED_STEP = 0.2;
/** A narrow range is still parted this often. */
const LEAST_PARTS = 8;

/** For points by ascending x. Computed ones have no noise, and count as one only at the same x. */
export function leastStep(pairs: readonly Pair[], areMeasured: boolean): number {
  const range = Math.log(pairs[pairs.length - 1].x / pairs[0].x);
  return areMeasured ? Math.min(LEAST_MEASURED_STEP, range / LEAST_PARTS) : 0;
}

/** Joins neighbours until their means lie more than `step` apart in ln x. */
export function repeatsOf(pairs: readonly Pair[], step: number): Repeat[] {
  const repeats: Repeat[] = [];
  pairs.forEach(({ x, y }, start) => {
    const last = repeats.at(-1);
    const [logX, logY] = [Math.log(x), Math.log(y)];
    if (last && logX - last.logX <= step) {
      last.count++;
      last.logX += (logX - last.logX) / last.count;
      last.logY += (logY - last.logY) / last.count;
    } else repeats.push({ start, count: 1, logX, logY });
  });
  return repeats;
}
