/** The number in a cell, under either decimal mark. */
import { parseNumber } from '../notation/numbers.ts';
import { DECIMAL_MARKS, type DecimalMark } from './table.ts';

const LONGEST_NUMBER = 100;
const MISSING = /^(?:[-–—?.]*|[+-]?nan|#?n[/.]?a\.?|n\.d\.|null|none|missing|<na>|#[a-z/0]+[!?])$/i;

/** Digits in groups: 1,000,000, India's 10,00,000, 1 000 000 or 1'000'000. */
const grouped = (mark: string): RegExp =>
  new RegExp(String.raw`^[+-]?[1-9]\d{0,2}(?:([${mark} '’_])(?:\d{2,3}\1)*\d{3})(?![\d${mark}])(?!.*[ed^])`, 'i');
const GROUPED: Record<DecimalMark, RegExp> = { point: grouped(','), comma: grouped('.') };

export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

export function readCell(cell: string, mark: DecimalMark): number | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  const plain = undecorated(cell).replace(GROUPED[mark], (digits) => digits.replace(/[^\d+-]/g, ''));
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

/** Without what spreadsheets, LaTeX and Mathematica put around a number, and without its uncertainty. */
function undecorated(cell: string): string {
  if (/^[\d.,e+-]*$/i.test(cell)) return cell;
  return cell
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^="(.*)"$|^'(.*?)'?$|^\$(.*)\$$/, '$1$2$3')
    .replace(/\\times|\\cdot|[⋅∙✕]/, '×')
    .replace('*^', 'e')
    .replace(/[−–]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(/ ?(?:±|\+\/-|\\pm) ?[\d.,]+$|(?<=[.,]\d+)\(\d+\)$/, '')
    .trim();
}
