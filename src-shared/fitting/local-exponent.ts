import type { Pair } from './power-law.ts';

/**
 * d ln y / d ln x at each of two or more points of ascending x: the slope of the parabola through the point and its
 * nearest two in order, which is of second order also at the ends and on uneven steps. Points of one x count as one,
 * at their geometric mean.
 */
export function slopesByDifferences(pairs: readonly Pair[]): number[] {
  const groups = new Map<number, number[]>();
  for (const { x, y } of pairs) groups.set(x, [...(groups.get(x) ?? []), y]);
  const means = [...groups].map(([x, ys]) => ({ x, y: ys.reduce((mean, y) => mean * y ** (1 / ys.length), 1) }));
  const slopes = slopesOfDistinct(means);
  return [...groups.values()].flatMap((ys, at) => ys.map(() => slopes[at]));
}

function slopesOfDistinct(pairs: readonly Pair[]): number[] {
  const logX = pairs.map(({ x }) => Math.log(x));
  const chord = (at: number): number => Math.log(pairs[at + 1].y / pairs[at].y) / (logX[at + 1] - logX[at]);
  if (pairs.length === 2) return [chord(0), chord(0)];
  return logX.map((here, index) => {
    const first = Math.min(Math.max(index - 1, 0), pairs.length - 3);
    const curvature = (chord(first + 1) - chord(first)) / (logX[first + 2] - logX[first]);
    return chord(first) + curvature * (2 * here - logX[first] - logX[first + 1]);
  });
}
