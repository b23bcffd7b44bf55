/** Scales, shifts and logarithms: how a column's name states them, and how they are undone. */
import { formatNumber, parseNumber } from '../notation/numbers.ts';
import type { Conversion, Role } from './table.ts';

const POWER = String.raw`10\^\(?[+-]?\d+\)?|1(?:\.0*)?e[+-]?\d+|10{2,}`;
const NUMBER = String.raw`${POWER}|\d+(?:\.\d+)?(?:e[+-]?\d+|\*10\^-?\d+)?`;
const pattern = (source: string): RegExp => new RegExp(source, 'i');

const LOGARITHM = /(?<![a-z])(log|lg|ln)(?:[_( ]*(10|e\b)\)?)?(?=ra|nu|pr|re|[^a-z]|$)/i;
/** Nu/Ra^(1/3), Nu Ra^-0.3 and Nu/(0.115 Ra^0.31). */
const COMPENSATED = pattern(
  String.raw`(?<=\S) ?([/*]?) ?\(?(?:(${NUMBER}) ?\*? ?)??Ra ?\^ ?\(?(-?[\d.]+)(?:/(\d+))?\)*`,
);
const DIVIDED = pattern(String.raw`/ ?\(?(${NUMBER})(?![\d.^])\)?`);
/** Ra (×10^6), Ra [10^6] and Ra in units of 1e6. */
const UNIT = pattern(String.raw`(?:[[(_] ?|\b(?:in|units of) )(?:in |units of )*[x*]? ?(${POWER}) ?[\])]?`);
const UNIT_WORD = /(?:(?<![a-z])in[ _])?(thousand|million|billion)s?/i;
const UNIT_WORDS = new Map(Object.entries({ thousand: 1e3, million: 1e6, billion: 1e9 }));
const MULTIPLIED = pattern(String.raw`^(${POWER}) ?[x*]?|(?:(?<=ra|nu|re|pr|[^a-z])x|[* ]) ?(${POWER})(?![\d.])`);
const LESS_ONE = /(?:- ?|[ _]?minus[ _]?|_m|(?<=Nu)m)(?:1|one)(?![\d.])/i;

export interface Stated extends Conversion {
  /** The name without what states the conversion. */
  rest: string;
  /** Journals write "Ra × 10^6" and "Ra × 10^-6" for the same column. */
  isLoose: 'unit' | 'product' | undefined;
}

/** `name` is plain, with carets for powers and * for products. */
export function conversionIn(name: string): Stated {
  const stated: Stated = { rest: name, isLog: false, isLoose: undefined };
  const take = (form: RegExp): Partial<string[]> | undefined => {
    const match = form.exec(stated.rest);
    if (match) stated.rest = stated.rest.replace(form, ' ');
    return match?.slice(1);
  };
  const number = (text = '1'): number => parseNumber(text.replace(/[()]/g, '')) ?? NaN;

  const [logarithm, base] = take(LOGARITHM) ?? [];
  stated.isLog = logarithm !== undefined;
  if (logarithm?.toLowerCase() === 'ln' || base === 'e') stated.isNatural = true;
  const compensated = take(COMPENSATED);
  if (compensated) {
    const [operator, prefactor, exponent, root] = compensated;
    const sign = operator === '/' ? 1 : -1;
    stated.power = (sign * number(exponent)) / number(root);
    if (prefactor) stated.scale = number(prefactor) ** sign;
  }
  const [divided, unit, word, multiplied] = [DIVIDED, UNIT, UNIT_WORD, MULTIPLIED].map(take);
  if (divided ?? unit) stated.scale = number((divided ?? unit)?.[0]);
  else if (word) stated.scale = UNIT_WORDS.get(word[0]?.toLowerCase() ?? '') ?? NaN;
  else if (multiplied) stated.scale = rounded(1 / number(multiplied.find(Boolean)));
  stated.isLoose = unit ? 'unit' : multiplied && 'product';
  if (take(LESS_ONE)) stated.shift = 1;
  return stated;
}

/** Ra and Re are scaled only to make them smaller, which settles a loose name. */
export function conversionFor(role: Role, { isLog, isNatural, scale = 1, power, shift, isLoose }: Stated): Conversion {
  const isInverted = scale < 1 && (role === 'nu' ? isLoose === 'unit' : isLoose && (role === 'ra' || role === 're'));
  return {
    isLog,
    ...(isNatural && { isNatural }),
    ...(scale !== 1 && { scale: isInverted ? rounded(1 / scale) : scale }),
    ...(power !== undefined && { power }),
    ...(shift !== undefined && { shift }),
  };
}

export function isAsWritten({ isLog, scale, power, shift }: Conversion): boolean {
  return !isLog && (scale ?? power ?? shift) === undefined;
}

/** Without the last bits that arithmetic on decimals leaves, so that 1.1 × 1e6 is 1.1e6. */
export function rounded(value: number, digits = 15): number {
  return Number(value.toPrecision(digits));
}

export function converted(cell: number, conversion: Conversion, ra: number): number {
  const { isLog, isNatural, scale, power, shift } = conversion;
  // Reading "1e23" is exact where 10 ** 23 is not.
  const value = !isLog ? cell : isNatural ? Math.exp(cell) : (parseNumber(`10^${cell}`) ?? 10 ** cell);
  if ((scale ?? power ?? shift) === undefined) return value;
  return rounded(value * (scale ?? 1) * (power === undefined ? 1 : ra ** power) + (shift ?? 0));
}

/** What the cells hold, as in "ln (Nu − 1)" or "Ra / 1e6". */
export function describeCells(symbol: string, { isLog, isNatural, scale, power, shift }: Conversion): string {
  const divisors = [scale && formatNumber(scale), power && `Ra^${formatNumber(power, 4)}`].filter(Boolean);
  const shifted = shift === undefined ? symbol : `${symbol} − ${shift}`;
  const grouped = (text: string): string => (text.includes(' ') ? `(${text})` : text);
  const divided = divisors.length > 0 ? `${grouped(shifted)} / ${grouped(divisors.join(' '))}` : shifted;
  return isLog ? `${isNatural ? 'ln' : 'log₁₀'} ${grouped(divided)}` : divided;
}
