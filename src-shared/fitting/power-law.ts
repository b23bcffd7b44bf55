/** Least squares for ln y = ln C + γ ln x. */
import type { ErrorBar } from '../tables/table.ts';

export interface Pair {
  x: number;
  y: number;
  /** Of y, where it was measured. */
  error?: ErrorBar;
}

export interface PowerLaw {
  prefactor: number;
  /** Standard error, to first order: C times that of ln C. */
  prefactorError: number;
  exponent: number;
  /** Standard error. Null if the exponent was held fixed. */
  exponentError: number | null;
  /** Root mean square of the residuals in ln y. */
  rmsResidual: number;
  /** Of a weighted fit. */
  chiSquared?: number;
  degreesOfFreedom?: number;
}

export interface Method {
  /** Holds the exponent fixed. */
  exponent?: number | undefined;
  /** Needs an error for every point. */
  weighted?: boolean | undefined;
}

/** χ² is convex in the law, so the sides settle within a few passes. */
const MOST_PASSES = 50;

/** One more than the parameters, as standard errors need a degree of freedom. */
export function fewestPoints(fixedExponent: number | undefined): number {
  return fixedExponent === undefined ? 3 : 2;
}

/** With every point weighted alike. The standard errors come from the residuals. */
export function fitPowerLaw(pairs: readonly Pair[], fixedExponent?: number): PowerLaw {
  return leastSquares(pairs, fixedExponent);
}

export function fitBy(pairs: readonly Pair[], { exponent, weighted }: Method): PowerLaw {
  return weighted ? fitWeighted(pairs, exponent) : fitPowerLaw(pairs, exponent);
}

/** The error of ln y is that of y over y. Of an uneven bar, the side that faces the law counts. */
function fitWeighted(pairs: readonly Pair[], fixedExponent?: number): PowerLaw {
  let law = fitPowerLaw(pairs, fixedExponent);
  let weights: number[] = [];
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const next = pairs.map(({ x, y, error }) => (y / (error?.[y > evaluate(law, x) ? 'lower' : 'upper'] ?? NaN)) ** 2);
    if (next.every((weight, at) => weight === weights[at])) break;
    weights = next;
    law = leastSquares(pairs, fixedExponent, weights);
  }
  return law;
}

function leastSquares(pairs: readonly Pair[], fixedExponent?: number, weights?: number[]): PowerLaw {
  const sum = (term: (pair: Pair) => number): number =>
    pairs.reduce((total, pair, at) => total + (weights?.[at] ?? 1) * term(pair), 0);
  const weight = sum(() => 1);
  const meanX = sum(({ x }) => Math.log(x)) / weight;
  const meanY = sum(({ y }) => Math.log(y)) / weight;
  // Centred, since ln Ra is large beside its spread.
  const dx = ({ x }: Pair): number => Math.log(x) - meanX;
  const dy = ({ y }: Pair): number => Math.log(y) - meanY;
  const spread = sum((pair) => dx(pair) ** 2);

  const isFree = fixedExponent === undefined;
  const exponent = fixedExponent ?? sum((pair) => dx(pair) * dy(pair)) / spread;
  const prefactor = Math.exp(meanY - exponent * meanX);
  const square = (pair: Pair): number => (dy(pair) - exponent * dx(pair)) ** 2;
  const degreesOfFreedom = pairs.length - (isFree ? 2 : 1);
  const variance = weights ? 1 : sum(square) / degreesOfFreedom;
  return {
    prefactor,
    prefactorError: prefactor * Math.sqrt(variance * (1 / weight + (isFree ? meanX ** 2 / spread : 0))),
    exponent,
    exponentError: isFree ? Math.sqrt(variance / spread) : null,
    rmsResidual: Math.sqrt(pairs.reduce((total, pair) => total + square(pair), 0) / pairs.length),
    ...(weights && { chiSquared: sum(square), degreesOfFreedom }),
  };
}

export function evaluate({ prefactor, exponent }: PowerLaw, x: number): number {
  return prefactor * x ** exponent;
}
