/** A fit in words, the same on the command line, on screen and in figures. */
import { counted, formatNumber, formatRayleigh, parseNumber } from '../notation/numbers.ts';
import type { Fit } from './fit.ts';
import type { Omission } from './samples.ts';
import { LARGEST_EXPONENT, SYMBOLS, type XVariable } from './variables.ts';

/** A number, or a fraction such as 1/3 or −2/7. */
export function parseExponent(text: string): number | undefined {
  const [numerator, denominator = 1, ...rest] = text.split('/').map((part) => parseNumber(part) ?? NaN);
  const value = numerator / denominator;
  return rest.length === 0 && Math.abs(value) <= LARGEST_EXPONENT ? value : undefined;
}

const DENOMINATORS = [2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13];

/** As a fraction if it is a simple one, and else with every digit. */
export function formatFixedExponent(exponent: number): string {
  const denominator = DENOMINATORS.find((each) => Math.round(exponent * each) / each === exponent);
  if (Number.isInteger(exponent) || denominator === undefined) return String(exponent);
  return `${Math.round(exponent * denominator)}/${denominator}`;
}

export function formatExponent({ exponent, exponentError }: Pick<Fit, 'exponent' | 'exponentError'>): string {
  return exponentError === null ? formatFixedExponent(exponent) : exponent.toFixed(4);
}

/** Four digits, with the trailing zeros that are among them. */
export function formatPrefactor(prefactor: number): string {
  return prefactor >= 1e-3 && prefactor < 1e4 ? prefactor.toPrecision(4) : formatNumber(prefactor, 4);
}

/** As in "0.31049 ± 0.00036": the error to two digits, and the value to the same decimal. */
export function formatWithError(value: number, error: number): string {
  const decimals = 1 - Math.floor(Math.log10(error));
  if (decimals < 0 || decimals > 8) return `${formatNumber(value, 8)} ± ${formatNumber(error, 2)}`;
  return `${value.toFixed(decimals)} ± ${error.toFixed(decimals)}`;
}

/** As in "Nu − 1 = 0.1145 Ra^0.3105". */
export function formatLaw(fit: Fit): string {
  const { x, y } = fit.request;
  const power = formatExponent(fit).replace(/^.*\/.*$/, '($&)');
  return `${SYMBOLS[y]} = ${formatPrefactor(fit.prefactor)} ${SYMBOLS[x]}^${power}`;
}

export function formatX(x: XVariable, value: number, digits?: number): string {
  return x === 'ra' ? formatRayleigh(value, digits) : formatNumber(value, digits);
}

export function formatRange(x: XVariable, { from, to }: { from: number; to: number }, digits?: number): string {
  return `${SYMBOLS[x]} = ${formatX(x, from, digits)} to ${formatX(x, to, digits)}`;
}

export function formatPercent(fraction: number): string {
  return `${formatNumber(100 * fraction, 2)}%`;
}

export function largestResidual({ points }: Fit): number {
  return points.reduce((largest, { fitted, residual }) => Math.max(largest, fitted ? Math.abs(residual) : 0), 0);
}

export function nameFit({ request, data }: Fit): string {
  return `${data}: ${SYMBOLS[request.y]} against ${SYMBOLS[request.x]}${request.weighted ? ', weighted' : ''}`;
}

const REASONS: Record<Omission['reason'], string> = {
  range: 'outside the range',
  folds: 'on another side of a fold',
  duplicate: 'also computed more accurately',
  missing: 'without a value',
};

/** As in "4 outside the range, 1 on another side of a fold". Empty if every point was fitted. */
export function describeOmissions({ omitted }: Fit): string {
  return Object.entries(REASONS)
    .flatMap(([reason, words]) => {
      const count = omitted.filter((each) => each.reason === reason).length;
      return count > 0 ? [`${count} ${words}`] : [];
    })
    .join(', ');
}

/** As in "5.2 for 5 degrees of freedom". Undefined unless the fit is weighted. */
export function describeChiSquared({ chiSquared, degreesOfFreedom = 0 }: Fit): string | undefined {
  if (chiSquared === undefined) return undefined;
  return `${formatNumber(chiSquared, 3)} for ${counted(degreesOfFreedom, 'degree')} of freedom`;
}
