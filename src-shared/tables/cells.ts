/** The number in a cell, under either decimal mark. */
import { parseNumber } from '../notation/numbers.ts';
import { DECIMAL_MARKS, type DecimalMark, type ErrorBar } from './table.ts';
import { printed } from './tex.ts';

const LONGEST_NUMBER = 100;
const PLAIN = /^[\d.,e+-]*$/i;
const MISSING = /^(?:[-–—?.]*|[+-]?nan|#?n[/.]?a\.?|n\.d\.|null|none|missing|<na>|#[a-z/0]+[!?])$/i;

/** Digits in groups: 1,000,000, India's 10,00,000, 1 000 000 or 1'000'000. */
const grouped = (mark: string): RegExp =>
  new RegExp(String.raw`^[+-]?[1-9]\d{0,2}(?:([${mark} '’_])(?:\d{2,3}\1)*\d{3})(?![\d${mark}])(?!.*[ed^])`, 'i');
const GROUPED: Record<DecimalMark, RegExp> = { point: grouped(','), comma: grouped('.') };

export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

export function isInfinite(cell: string): boolean {
  return parseNumber(undecorated(cell), { allowInfinity: true }) === Infinity;
}

export function readCell(cell: string, mark: DecimalMark): number | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  return readPlain(PLAIN.test(cell) ? cell : partsOf(cell).value, mark);
}

/** The error that a cell gives beside its value. */
export function readCellError(cell: string, mark: DecimalMark): ErrorBar | undefined {
  if (PLAIN.test(cell) || cell.length > LONGEST_NUMBER) return undefined;
  const { value, errors = [] } = partsOf(cell);
  const [lower, upper] = errors.map((error) =>
    error.endsWith('%')
      ? Math.abs(((readPlain(error.slice(0, -1).trim(), mark) ?? NaN) * (readPlain(value, mark) ?? NaN)) / 100)
      : (readPlain(error, mark) ?? NaN),
  );
  return lower + upper >= 0 ? { lower, upper } : undefined;
}

function readPlain(text: string, mark: DecimalMark): number | undefined {
  const plain = text.replace(GROUPED[mark], (digits) => digits.replace(/[^\d+-]/g, ''));
  if (mark === 'point') return parseNumber(plain);
  return plain.includes('.') ? undefined : parseNumber(plain.replaceAll(',', '.'));
}

export function isNumber(cell: string): boolean {
  return DECIMAL_MARKS.some((mark) => readCell(cell, mark) !== undefined);
}

/** The marks that some cell cannot be read without. 8,35 proves the comma; 1,234 proves nothing. */
export function provenMarks(cells: string[]): DecimalMark[] {
  const needs = (cell: string, mark: DecimalMark, other: DecimalMark): boolean =>
    /[.,]/.test(cell) && readCell(cell, other) === undefined && readCell(cell, mark) !== undefined;
  return DECIMAL_MARKS.filter((mark, index) => cells.some((cell) => needs(cell, mark, DECIMAL_MARKS[1 - index])));
}

/** Without what spreadsheets, LaTeX and Mathematica put around a number, and without the mark of a footnote. */
function undecorated(cell: string): string {
  if (PLAIN.test(cell)) return cell;
  return printed(cell.replaceAll('~', (tilde, at: number) => (at === 0 ? '≈' : tilde)))
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^="(.*)"$|^'(.*?)'?$|^\*\*(.*)\*\*$/, '$1$2$3')
    .replace(/[⋅∙✕]/, '×')
    .replace('*^', 'e')
    .replace(/[−–]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(/(?<=[\d})∞⁰-⁹¹²³]) ?(?:\^?\{?[*†‡§]+\}?|\^\{?\(?[a-z]\)?\}?|[ᵃᵇᶜᵈ])$/, '')
    .trim();
}

const SIZE = String.raw`[\d.,]+(?:[ed][+-]?\d+| ?[×x] ?10\S+| ?%)?`;
const SYMMETRIC = new RegExp(String.raw`^(.*?) ?(?:±|\+\/?-) ?(${SIZE})$`, 'i');
const LOWER = new RegExp(String.raw`(?:_\{| )-(${SIZE})\}?`, 'i');
const UPPER = new RegExp(String.raw`(?:\^\{| )\+(${SIZE})\}?`, 'i');
const LAST_DIGITS = /^([+-]?\d+([.,])(\d+)) ?\((\d+)\)(.*)$/;
const SHARED_POWER = /^\((.*)\) ?([×x*] ?10.+|[ed][+-]?\d+)$/i;

/** A value and its lower and upper errors, from 8.35 ± 0.02, 8.35(2), 8.35^{+0.2}_{-0.1} or (1.2 ± 0.1)×10^6. */
function partsOf(cell: string): { value: string; errors?: [string, string] } {
  const whole = undecorated(cell);
  const [, text = whole, power = ''] = (SHARED_POWER.exec(whole) ?? []) as Partial<string[]>;
  const parts = (value: string, lower: string, upper = lower): ReturnType<typeof partsOf> => ({
    value: value.trim() + power,
    errors: [lower + power, upper + power],
  });
  const symmetric = SYMMETRIC.exec(text);
  if (symmetric) return parts(symmetric[1], symmetric[2]);
  const [lower, upper] = [LOWER.exec(text), UPPER.exec(text)];
  if (lower && upper) return parts(text.replace(LOWER, '').replace(UPPER, ''), lower[1], upper[1]);
  const last = LAST_DIGITS.exec(text);
  if (!last) return { value: text + power };
  const [, value, mark, decimals, digits, rest] = last;
  const error = (Number(digits) / 10 ** decimals.length).toFixed(decimals.length + 1);
  return parts(value + rest, error.replace('.', mark) + rest);
}
