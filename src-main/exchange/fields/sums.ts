/** A flow that lacks a roll's symmetries is a sum of parts, one for each symmetry class. */
import { type Flow, type Points, type Quantity, sample } from '../../../src-solver/analysis/sampling.ts';

export function sum(terms: ArrayLike<number>[]): Float64Array {
  const total = new Float64Array(terms[0].length);
  for (const term of terms) for (let n = 0; n < total.length; n++) total[n] += term[n];
  return total;
}

/** The heat flux is not linear, so for that this is not the flux of the sum. */
export function sampleParts(parts: Flow[], quantity: Quantity, points: Points): Float64Array {
  return sum(parts.map((part) => sample(part, quantity, points)));
}
