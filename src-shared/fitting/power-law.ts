/** Least squares for ln y = ln C + γ ln x, with every point weighted alike. */

export interface Pair {
  x: number;
  y: number;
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
}

/** One more than the parameters, as standard errors need a degree of freedom. */
export function fewestPoints(fixedExponent: number | undefined): number {
  return fixedExponent === undefined ? 3 : 2;
}

export function fitPowerLaw(pairs: readonly Pair[], fixedExponent?: number): PowerLaw {
  const n = pairs.length;
  const sum = (term: (pair: Pair) => number): number => pairs.reduce((total, pair) => total + term(pair), 0);
  const meanX = sum(({ x }) => Math.log(x)) / n;
  const meanY = sum(({ y }) => Math.log(y)) / n;
  // Centred, since ln Ra is large beside its spread.
  const dx = ({ x }: Pair): number => Math.log(x) - meanX;
  const dy = ({ y }: Pair): number => Math.log(y) - meanY;
  const spread = sum((pair) => dx(pair) ** 2);

  const isFree = fixedExponent === undefined;
  const exponent = fixedExponent ?? sum((pair) => dx(pair) * dy(pair)) / spread;
  const prefactor = Math.exp(meanY - exponent * meanX);
  const squares = sum((pair) => (dy(pair) - exponent * dx(pair)) ** 2);
  const variance = squares / (n - (isFree ? 2 : 1));
  return {
    prefactor,
    prefactorError: prefactor * Math.sqrt(variance * (1 / n + (isFree ? meanX ** 2 / spread : 0))),
    exponent,
    exponentError: isFree ? Math.sqrt(variance / spread) : null,
    rmsResidual: Math.sqrt(squares / n),
  };
}

export function evaluate({ prefactor, exponent }: PowerLaw, x: number): number {
  return prefactor * x ** exponent;
}
