/** A flow that lacks a roll's symmetries is a sum of parts, one for each symmetry class. */
import { mean, range } from 'd3-array';
import { type Flow, type Points, type Quantity, sample } from '../../../src-solver/analysis/sampling.ts';

/** Even steps over the period, whose plain mean is the mean flow to about five digits. */
const MEAN_COLUMNS = 192;

export function sum(terms: ArrayLike<number>[]): Float64Array {
  const total = new Float64Array(terms[0].length);
  for (const term of terms) for (let n = 0; n < total.length; n++) total[n] += term[n];
  return total;
}

/** The heat flux is not linear, so for that this is not the flux of the sum. */
export function sampleParts(parts: Flow[], quantity: Quantity, points: Points): Float64Array {
  return sum(parts.map((part) => sample(part, quantity, points)));
}

/** The horizontal mean of u at each height. Only a part that breaks the mirror has one. */
export function meanFlow(parts: Flow[], y: number[]): number[] {
  const tilted = parts.filter(({ mirror }) => mirror === -1);
  if (tilted.length === 0) return y.map(() => 0);
  const u = sampleParts(tilted, 'u', { phase: range(MEAN_COLUMNS).map((i) => (i + 0.5) / MEAN_COLUMNS), y });
  return y.map((_, j) => mean(u.subarray(j * MEAN_COLUMNS, (j + 1) * MEAN_COLUMNS)) ?? 0);
}
