import type { Pair } from './power-law.ts';
import { repeatsOf } from './repeats.ts';

/**
 * d ln y / d ln x at each of two or more points of ascending x: the slope of the parabola through the point and its
 * nearest two in order, which is of second order also at the ends and on uneven steps. Points within `step` in ln x
 * count as one, at their geometric mean.
 */
export function slopesByDifferences(pairs: readonly Pair[], step = 0): number[] {
  const means = repeatsOf(pairs, step);
  const chord = (at: number): number => (means[at + 1].logY - means[at].logY) / (means[at + 1].logX - means[at].logX);
  if (means.length === 2) return pairs.map(() => chord(0));
  return means.flatMap(({ start, count }, index) => {
    const first = Math.min(Math.max(index - 1, 0), means.length - 3);
    const [left, middle, right] = means.slice(first, first + 3).map(({ logX }) => logX);
    const curvature = (chord(first + 1) - chord(first)) / (right - left);
    return pairs
      .slice(start, start + count)
      .map(({ x }) => chord(first) + curvature * (2 * Math.log(x) - left - middle));
  });
}
