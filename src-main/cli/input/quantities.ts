/** How each kind of value is read from its text. Whether a request makes sense is for the service to say. */
import type { Grid } from '../../../src-shared/requests/flow-map.ts';
import { parseGrid } from '../../../src-shared/notation/grid.ts';
import { LIMITS } from '../../../src-shared/requests/limits.ts';
import { formatNumber, formatScientific, parseNumber } from '../../../src-shared/notation/numbers.ts';
import { type Prandtl, toPrandtl } from '../../../src-shared/notation/prandtl.ts';
import { type Span, parseRayleighs, parseSpan } from '../../../src-shared/requests/spans.ts';
import { type Notation, parseWidth, wavenumbersOf } from '../../../src-shared/notation/wavenumber.ts';

/** Undefined if the text is not such a value. */
type Reader<T> = (text: string) => T | undefined;

export interface Quantity<T> {
  read: Reader<T>;
  /** Completes "it must be …" in a complaint. */
  expected: string;
  /** For the help, where it does not go without saying. */
  range?: string;
}

const { maxRayleigh, minPrandtl, minAlpha, minTolerance, maxTolerance, maxPoints } = LIMITS;
const widest = wavenumbersOf(minAlpha);

export const rayleigh: Quantity<number> = {
  read: parseNumber,
  expected: `a number such as 1e8 or 3x10^5, from onset (1707.76 for no-slip) to ${formatNumber(maxRayleigh)}`,
  range: `from onset to ${formatNumber(maxRayleigh)}`,
};

export const prandtl = numberIn(`from ${minPrandtl} to inf`, readPrandtl);

/** The service knows only α, so it could not word a complaint about the k or Γ that was typed. */
export const width: Record<Notation, Quantity<number>> = {
  alpha: numberIn(`from ${minAlpha}, within the neutral curve`, parseWidth),
  k: numberIn(
    `from ${widest.k}, within the neutral curve`,
    numberWhere((k) => k >= widest.k, parseWidth),
  ),
  gamma: numberIn(
    `from 0 to ${formatNumber(widest.gamma)}, within the neutral curve`,
    numberWhere((gamma) => gamma > 0 && gamma <= widest.gamma, parseWidth),
  ),
};

export const tolerance = numberIn(
  `from ${formatScientific(minTolerance)} to ${formatScientific(maxTolerance)}`,
  parseNumber,
);

export const grid: Quantity<Grid> = {
  read: parseGrid,
  expected: 'the points in x and in y, such as 64x61',
};

export const stencil = numberIn(`from ${LIMITS.minStencil} to ${LIMITS.maxStencil}, and odd`, parseNumber);
export const mapTime = between(LIMITS.minMapTime, LIMITS.maxMapTime);

export const points: Quantity<number> = { read: parseNumber, expected: `a whole number from 2 to ${maxPoints}` };

export const positiveNumber: Quantity<number> = { read: parseNumber, expected: 'a positive number' };

export const countingNumber: Quantity<number> = {
  read: numberWhere((value) => Number.isSafeInteger(value) && value >= 1),
  expected: 'a whole number from 1 up',
};

export function between(min: number, max: number): Quantity<number> {
  return numberIn(`from ${min} to ${max}`, parseNumber);
}

export function nonEmpty(expected: string): Quantity<string> {
  return { read: (text) => (text.trim() === '' ? undefined : text), expected };
}

export function oneOf<const T extends string>(...choices: T[]): Quantity<T> {
  const range = choices.join(', ').replace(/, (?=[^,]*$)/, ' or ');
  return { read: (text) => choices.find((choice) => choice === text), expected: range, range };
}

/** One value, a list `a,b,c` or a range `from:to`. */
export function spanOf<T>(one: Quantity<T>): Quantity<Span<T>> {
  const read: Reader<Span<T>> = (text) => parseSpan(text, one.read);
  return { ...one, read, expected: `${one.expected}; or a list A,B,C or a range FROM:TO of those` };
}

export const rayleighs: Quantity<Span<number>> = {
  ...rayleigh,
  read: parseRayleighs,
  expected: `${spanOf(rayleigh).expected}, which may begin at onset`,
};

function numberIn<T>(range: string, read: Reader<T>): Quantity<T> {
  return { read, expected: `a number ${range}`, range };
}

function numberWhere(isValid: (value: number) => boolean, read: Reader<number> = parseNumber): Reader<number> {
  return (text) => {
    const value = read(text);
    return value !== undefined && isValid(value) ? value : undefined;
  };
}

function readPrandtl(text: string): Prandtl | undefined {
  const value = parseNumber(text, { allowInfinity: true });
  return value === undefined ? undefined : toPrandtl(value);
}
