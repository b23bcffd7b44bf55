/** How the law depends on the range. Computed data has no noise, so this says more than the standard errors do. */
import { fewestPoints, fitPowerLaw, type Pair } from './power-law.ts';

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

/** Null if no point can be spared. */
export function measureSensitivity(pairs: readonly Pair[], fixedExponent?: number): Sensitivity | null {
  const spare = pairs.length - Math.max(Math.ceil(pairs.length / 2), fewestPoints(fixedExponent));
  if (spare < 1) return null;
  const steps = Math.min(spare, MOST_STEPS);
  const cuts = Array.from({ length: steps + 1 }, (_, step) => Math.round((spare * step) / steps));
  const fitOver = (part: readonly Pair[]): Window => {
    const { prefactor, exponent } = fitPowerLaw(part, fixedExponent);
    return { from: part[0].x, to: part[part.length - 1].x, points: part.length, prefactor, exponent };
  };
  // Repeated measurements can fill a window with one x, which has no exponent.
  const isWide = ({ from, to }: Window): boolean => from < to;
  const raisingFrom = cuts.map((cut) => fitOver(pairs.slice(cut))).filter(isWide);
  const loweringTo = cuts.map((cut) => fitOver(pairs.slice(0, pairs.length - cut))).filter(isWide);
  const extent = (key: 'exponent' | 'prefactor'): [number, number] => {
    const values = [...raisingFrom, ...loweringTo].map((window) => window[key]);
    return [Math.min(...values), Math.max(...values)];
  };
  return { raisingFrom, loweringTo, exponent: extent('exponent'), prefactor: extent('prefactor') };
}
