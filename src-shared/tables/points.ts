/** From a row of cells to a point, or to the reason why it is none. */
import { parseNumber } from '../notation/numbers.ts';
import { isMissing, isNumber, provenMarks, readCell } from './cells.ts';
import type { Columns } from './columns.ts';
import { isHeader, type Layout } from './layout.ts';
import { quoted, TableProblem } from './problem.ts';
import type { Row } from './rows.ts';
import { DECIMAL_MARKS, SYMBOLS, type DataPoint, type DecimalMark, type Role } from './table.ts';

export interface Format {
  layout: Layout;
  width: number;
  columns: Columns;
  /** Undefined if the file proves neither mark, or both. */
  decimal: DecimalMark | undefined;
}

/** A fault of one row, which the user may choose to skip. */
export class BadRow extends TableProblem {
  readonly reason: string;

  constructor({ line }: Row, reason: string, flags = 'Correct it') {
    super(`Line ${line}: ${reason}`, `${flags}, or leave such rows out with --skip-bad-rows`);
    this.reason = reason;
  }
}

/** A scale under the header, such as x10^6, counts, so that it stops the import. The unit [1] does not. */
const STARTS_AS_NUMBER = /^(?![[(]1[\])]$)[^\p{L}\d]{0,3}(?:x ?)?\d/u;
const SUMMARY = /^(?:(?:grand |sub)?totals?|sum|mean|average):?$/i;

/** The chosen columns know best; then the others; and unquoted commas between cells leave only the point. */
export function findDecimalMark({ body, separator }: Layout, columns: Columns): DecimalMark | undefined {
  const rows = body.filter(({ isComment }) => !isComment);
  const chosen = rows.flatMap((row) => Object.values(columns).map(({ number }) => row.cells.at(number - 1) ?? ''));
  let marks = provenMarks(chosen);
  if (marks.length === 0) marks = provenMarks(rows.flatMap(({ cells }) => cells));
  if (marks.length === 0 && separator === 'comma' && !chosen.some((cell) => cell.includes(','))) return 'point';
  return marks.length === 1 ? marks[0] : undefined;
}

/** Why a row is plainly not meant as a point, if it is not. */
export function reasonToSkip(row: Row, format: Format): string | undefined {
  const { header } = format.layout;
  if (header && row.cells.join() === header.cells.join()) return 'it repeats the header';
  if (isHeader(row) && (!row.isComment || row.cells.length === format.width)) {
    throw new TableProblem(`Line ${row.line}: ${quoted(row.text)} starts a table with other columns. Split the file`);
  }
  if (row.isComment) return 'it is a comment';
  if (row.cells.some((cell) => SUMMARY.test(cell)) && !isLabelled(format)) return 'it sums up the other rows';
  const [ra, nu] = [cellOf('ra', row, format), cellOf('nu', row, format)];
  const startsAsData = [ra, nu, row.cells.at(0) ?? ''].some((cell) => STARTS_AS_NUMBER.test(cell));
  if (!startsAsData) return 'it has no numbers for Ra and Nu';
  checkWidth(row, format);
  if (isMissing(ra)) return 'it has no Ra';
  return isMissing(nu) && (isNumber(ra) || ra === '') ? 'it has no Nu' : undefined;
}

/** Whether a word such as "mean" labels the first row too, and so marks no summary. */
function isLabelled({ layout }: Format): boolean {
  return layout.body[0].cells.some((cell) => SUMMARY.test(cell));
}

/** A row of another width may have its numbers under the wrong names. */
function checkWidth(row: Row, { layout, width, columns }: Format): void {
  const { cells } = row;
  const lastUsed = Math.max(...Object.values(columns).map(({ number }) => number));
  const endsInRemark = cells.slice(0, lastUsed).every(isNumber) && !/^[+-]?\d/.test(cells.at(width) ?? '');
  // Where white space aligns the columns, a missing cell leaves no trace.
  const isAligned =
    layout.separator === 'space' || (layout.separator === 'tab' && layout.header?.cells.includes('', 1));
  if (cells.length > width ? endsInRemark : cells.length === width || !isAligned) return;
  const reason = `${quoted(row.text)} has ${cells.length} cells, but the table has ${width} columns`;
  throw new BadRow(row, reason, 'Correct it, give another --separator');
}

export function toPoint(row: Row, format: Format): DataPoint {
  const point: DataPoint = { ra: valueOf('ra', row, format), nu: valueOf('nu', row, format) };
  const pr = cellOf('pr', row, format);
  if (parseNumber(pr, { allowInfinity: true }) === Infinity) point.pr = 'inf';
  else if (!isMissing(pr)) point.pr = valueOf('pr', row, format);
  if (!isMissing(cellOf('re', row, format))) point.re = valueOf('re', row, format);
  return point;
}

function cellOf(role: Role, { cells }: Row, { columns }: Format): string {
  const column = columns[role];
  return (column && cells.at(column.number - 1)) ?? '';
}

function valueOf(role: Role, row: Row, format: Format): number {
  const cell = cellOf(role, row, format);
  const subject = `${SYMBOLS[role]} is ${quoted(cell)}`;
  const readings = (format.decimal ? [format.decimal] : DECIMAL_MARKS).map((mark) => readCell(cell, mark));
  const values = [...new Set(readings.filter((value) => value !== undefined))];
  if (values.length === 0) {
    throw new BadRow(
      row,
      `${subject}, which is not a number${isNumber(cell) ? ` with a decimal ${format.decimal}` : ''}`,
    );
  }
  if (values.length > 1) {
    const message = `Line ${row.line}: ${subject}: ${values[0]} with a decimal point, but ${values[1]} with a decimal comma`;
    throw new TableProblem(message, 'Choose with --decimal point or --decimal comma');
  }
  const isLog = format.columns[role]?.isLog;
  // Reading "1e23" is exact where 10 ** 23 is not.
  const value = isLog ? (parseNumber(`10^${values[0]}`) ?? 10 ** values[0]) : values[0];
  if (value === Infinity) throw new BadRow(row, `${subject}, too large for a logarithm`, `Give --linear ${role}`);
  // A layer at rest has Re = 0.
  if (value > 0 || (value === 0 && role === 're')) return value;
  throw new BadRow(row, `${subject}, but must be positive`, `Correct it, give --log ${role} if it is a logarithm`);
}
