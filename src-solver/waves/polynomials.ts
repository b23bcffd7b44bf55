/** Sums of Legendre polynomials that meet the conditions on the plates (Shen 1994), on Gauss-Lobatto nodes. */
import { type Basis, basisOf } from '../elements/basis.ts';

/** What vanishes on the plates: nothing, the value, or its slope too. */
export type Ends = 'free' | 'zero' | 'clamped';

/** On every node: the value and two derivatives. */
export type Polynomial = [number[], number[], number[]];

/** The multiples of Pₙ, Pₙ₊₂ and Pₙ₊₄. */
const TERMS: Record<Ends, (n: number) => number[]> = {
  free: () => [1],
  zero: () => [1, -1],
  clamped: (n) => [1, (-2 * (2 * n + 5)) / (2 * n + 7), (2 * n + 3) / (2 * n + 7)],
};

/** They integrate the product of three polynomials, of `count` for each parity. None lies on y = 0. */
export const nodesFor = (count: number): Basis => basisOf((3 * count + 4) | 1);

export function slopeOf({ derivative }: Basis, values: ArrayLike<number>): number[] {
  return derivative.map((row) => row.reduce((sum, weight, k) => sum + weight * values[k], 0));
}

const known = new Map<string, Polynomial[]>();

/** The first `count` that are even (0) or odd (1). */
export function polynomials(ends: Ends, parity: number, count: number): Polynomial[] {
  const key = [ends, parity, count].join();
  const nodes = nodesFor(count);
  const polynomial = (n: number): Polynomial => {
    const values = nodes.legendre.map((series) =>
      TERMS[ends](n).reduce((sum, term, k) => sum + term * series[n + 2 * k], 0),
    );
    const slope = slopeOf(nodes, values);
    return [values, slope, slopeOf(nodes, slope)];
  };
  const list = known.get(key) ?? Array.from({ length: count }, (_, k) => polynomial(2 * k + parity));
  known.set(key, list);
  return list;
}
