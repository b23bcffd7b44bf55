import type { Pair } from './power-law.ts';

/**
 * d ln y / d ln x at each of two or more points of ascending x: the slope of the parabola through the point and its
 * nearest two in order, which is of second order also at the ends and on uneven steps.
 */
export function slopesByDifferences(pairs: readonly Pair[]): number[] {
  const logX = pairs.map(({ x }) => Math.log(x));
  const chord = (at: number): number => Math.log(pairs[at + 1].y / pairs[at].y) / (logX[at + 1] - logX[at]);
  if (pairs.length === 2) return [chord(0), chord(0)];
  return logX.map((here, index) => {
    const first = Math.min(Math.max(index - 1, 0), pairs.length - 3);
    const curvature = (chord(first + 1) - chord(first)) / (logX[first + 2] - logX[first]);
    return chord(first) + curvature * (2 * here - logX[first] - logX[first + 1]);
  });
}
