/** How the law depends on the range. Computed data has no noise, so this says more than the standard errors do. */
import { fewestPoints, fitBy, type Pair } from './power-law.ts';
import { repeatsOf } from './repeats.ts';

/** The fit over a part of the range. */
export interface Window {
  from: number;
  to: number;
  points: number;
  prefactor: number;
  exponent: number;
}

export interface Sensitivity {
  /** By ascending lower end, down to the upper half of the points. The first is the whole range. */
  raisingFrom: Window[];
  /** By descending upper end, down to the lower half. The first is the whole range. */
  loweringTo: Window[];
  /** The least and the greatest over all these windows. */
  exponent: [number, number];
  prefactor: [number, number];
}

const MOST_STEPS = 6;

/** Null if no point can be spared. Points within `step` in ln x enter and leave a window together. */
export function measureSensitivity(
  pairs: readonly Pair[],
  exponent?: number,
  { step = 0, weighted }: { step?: number; weighted?: boolean | undefined } = {},
): Sensitivity | null {
  const fewest = Math.max(Math.ceil(pairs.length / 2), fewestPoints(exponent));
  const starts = repeatsOf(pairs, step).map(({ start }) => start);
  const fitOver = (part: readonly Pair[]): Window => {
    const law = fitBy(part, { exponent, weighted });
    return {
      from: part[0].x,
      to: part[part.length - 1].x,
      points: part.length,
      prefactor: law.prefactor,
      exponent: law.exponent,
    };
  };
  // A window needs two different x to have an exponent.
  const lowerEnds = starts.slice(0, -1).filter((start) => pairs.length - start >= fewest);
  const upperEnds = [...starts.slice(2), pairs.length].filter((end) => end >= fewest).reverse();
  if (lowerEnds.length < 2 && upperEnds.length < 2) return null;
  const raisingFrom = thinned(lowerEnds).map((start) => fitOver(pairs.slice(start)));
  const loweringTo = thinned(upperEnds).map((end) => fitOver(pairs.slice(0, end)));
  const extent = (key: 'exponent' | 'prefactor'): [number, number] => {
    const values = [...raisingFrom, ...loweringTo].map((window) => window[key]);
    return [Math.min(...values), Math.max(...values)];
  };
  return { raisingFrom, loweringTo, exponent: extent('exponent'), prefactor: extent('prefactor') };
}

function thinned(ends: number[]): number[] {
  const steps = Math.min(ends.length - 1, MOST_STEPS);
  return Array.from(
    { length: steps + 1 },
    (_, step) => ends[Math.round(((ends.length - 1) * step) / Math.max(steps, 1))],
  );
}
