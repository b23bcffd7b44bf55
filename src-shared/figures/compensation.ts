/** Plots of y over a power law of x, which show what the law leaves unexplained. */
import { formatFixedExponent } from '../fitting/wording.ts';
import { formatNumber, typesetNumber } from '../notation/numbers.ts';
import type { Series, Stretch } from './figure.ts';
import { math, spansOf, type Span } from './text.ts';

/** y is divided by prefactor · x^exponent. */
export interface Compensation {
  prefactor?: number;
  exponent: number;
}

export function compensated(series: Series, { prefactor = 1, exponent }: Compensation): Series {
  const over = (value: number | null, x: number | null): number =>
    (value ?? NaN) / (prefactor * (x ?? NaN) ** exponent);
  const divided = <T extends Series | Stretch>(line: T): T => ({
    ...line,
    y: line.y.map((value, at) => over(value, line.x[at])),
  });
  const yErrors = series.yErrors?.map(
    (error, at) => error && { lower: over(error.lower, series.x[at]), upper: over(error.upper, series.x[at]) },
  );
  const { band } = series;
  const [lower, upper] = [band?.lower, band?.upper].map((y = []) =>
    y.map((value, at) => over(value, band?.x[at] ?? null)),
  );
  return {
    ...divided(series),
    ...(band && { band: { x: band.x, lower, upper } }),
    ...(yErrors && { yErrors }),
    ...(series.stretches && { stretches: series.stretches.map(divided) }),
  };
}

/** Nu, or (Nu − 1). */
export function grouped(symbol: Span[]): Span[] {
  return symbol.some(({ text }) => /[ /]/.test(text)) ? spansOf('(', symbol, ')') : symbol;
}

/** 0.115 Ra^0.31, or Ra^1/3. */
export function typesetPower(x: Span[], { prefactor = 1, exponent }: Compensation): Span[] {
  const exact = formatFixedExponent(exponent);
  const digits = exact.includes('/') ? exact : formatNumber(exponent, 4);
  const power = spansOf(grouped(x), math(`^{${digits.replace('-', '−')}}`));
  return prefactor === 1 ? power : spansOf(`${typesetNumber(prefactor, 4)} `, power);
}

/** Nu / (0.115 Ra^0.31), or (Nu − 1) / Ra^0.31. */
export function compensatedLabel(y: Span[], x: Span[], law: Compensation): Span[] {
  const power = typesetPower(x, law);
  return spansOf(grouped(y), ' / ', (law.prefactor ?? 1) === 1 ? power : spansOf('(', power, ')'));
}
