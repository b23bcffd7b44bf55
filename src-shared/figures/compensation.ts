/** Plots of y over a power law of x, which show what the law leaves unexplained. */
import { formatFixedExponent } from '../fitting/wording.ts';
import { formatNumber, typesetNumber } from '../notation/numbers.ts';
import { math, spansOf, type Span } from './text.ts';

/** y is divided by prefactor · x^exponent. */
export interface Compensation {
  prefactor: number;
  exponent: number;
}

export function compensated(x: number[], y: number[], law?: Compensation | null): { x: number[]; y: number[] } {
  return { x, y: law ? y.map((value, at) => value / (law.prefactor * x[at] ** law.exponent)) : y };
}

/** Nu / (0.115 Ra^0.31), or (Nu − 1) / Ra^0.31. */
export function compensatedLabel(y: Span[], x: Span[], { prefactor, exponent }: Compensation): Span[] {
  const grouped = (symbol: Span[]): Span[] =>
    symbol.some(({ text }) => /[ /]/.test(text)) ? spansOf('(', symbol, ')') : symbol;
  const exact = formatFixedExponent(exponent);
  const digits = exact.includes('/') ? exact : formatNumber(exponent, 4);
  const power = spansOf(grouped(x), math(`^{${digits.replace('-', '−')}}`));
  const law = prefactor === 1 ? power : spansOf(`(${typesetNumber(prefactor, 4)} `, power, ')');
  return spansOf(grouped(y), ' / ', law);
}
