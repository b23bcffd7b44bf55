/** From a row of cells to a point, or to the reason why it is none. */
import type { Prandtl } from '../notation/prandtl.ts';
import { toAlpha } from '../notation/wavenumber.ts';
import { isInfinite, isMissing, isNumber, provenMarks, readCell, readCellError } from './cells.ts';
import type { Columns } from './columns.ts';
import { converted, rounded } from './conversions.ts';
import { isHeader, type Layout } from './layout.ts';
import { quoted, TableProblem } from './problem.ts';
import type { Row } from './rows.ts';
import {
  DECIMAL_MARKS,
  isWidth,
  MEASURED,
  ROLES,
  SYMBOLS,
  WIDTHS,
  type DataPoint,
  type DecimalMark,
  type ErrorBar,
  type Measured,
  type Role,
} from './table.ts';

export interface Format {
  layout: Layout;
  width: number;
  columns: Columns;
  /** Undefined if the file proves neither mark, or both. */
  decimal: DecimalMark | undefined;
  /** The columns that hold no quantity or error: each one's name, which no other has, and its index. */
  others: [string, number][];
  /** Of every point. */
  ra: number | undefined;
  pr: Prandtl | undefined;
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
  if (isMissing(ra) && format.columns.ra) return 'it has no Ra';
  return isMissing(nu) && (isNumber(ra) || ra === '') ? 'it has no Nu' : undefined;
}

/** Whether a word such as "mean" labels the first row too, and so marks no summary. */
function isLabelled({ layout }: Format): boolean {
  return layout.body[0].cells.some((cell) => SUMMARY.test(cell));
}

/** A row of another width may have its numbers under the wrong names. */
function checkWidth(row: Row, { layout, width, columns }: Format): void {
  const { cells } = row;
  const lastUsed = Math.max(...ROLES.map((role) => (isWidth(role) ? 0 : (columns[role]?.number ?? 0))));
  const endsInRemark = cells.slice(0, lastUsed).every(isNumber) && !/^[+-]?\d/.test(cells.at(width) ?? '');
  // Where white space aligns the columns, a missing cell leaves no trace.
  const isAligned =
    !row.parts &&
    (layout.separator === 'space' || (layout.separator === 'tab' && layout.header?.cells.includes('', 1)));
  if (cells.length > width ? endsInRemark : cells.length === width || !isAligned) return;
  const reason = `${quoted(row.text)} has ${cells.length} cells, but the table has ${width} columns`;
  throw new BadRow(row, reason, 'Correct it, give another --separator');
}

export function toPoint(row: Row, format: Format): DataPoint {
  const has = (role: Role): boolean => !isMissing(cellOf(role, row, format));
  const ra = format.ra ?? valueOf('ra', row, format);
  const point: DataPoint = { ra, nu: valueOf('nu', row, format, ra) };
  if (format.pr !== undefined) point.pr = format.pr;
  else if (has('pr')) point.pr = isInfinite(cellOf('pr', row, format)) ? 'inf' : valueOf('pr', row, format);
  if (has('re')) point.re = valueOf('re', row, format, ra);
  for (const width of WIDTHS.filter(has)) point.alpha = toAlpha(valueOf(width, row, format), width);
  for (const role of MEASURED.filter(has)) {
    const error = errorOf(role, row, format, point);
    if (error) point.errors = { ...point.errors, [role]: error };
  }
  const others = othersOf(row, format);
  return others ? { ...point, others } : point;
}

export function othersOf({ cells, section }: Row, { others, decimal }: Format): DataPoint['others'] {
  const entries = others.flatMap(([name, index]): [string, string | number][] => {
    const cell = cells.at(index) ?? '';
    // A label such as 007 stays text, and so does a number with its error.
    const value = /^0\d|[±(]/.test(cell) ? undefined : readCell(cell, decimal ?? 'point');
    return cell === '' ? [] : [[name, isInfinite(cell) ? 'inf' : (value ?? cell)]];
  });
  if (section) entries.push(['section', section]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** From the error columns, or else from the quantity's own cell. */
function errorOf(role: Measured, row: Row, format: Format, point: DataPoint): ErrorBar | undefined {
  const [column, value = NaN] = [format.columns[role], point[role]];
  if (!column) return undefined;
  const mark = format.decimal ?? 'point';
  const cell = cellOf(role, row, format);
  const own = readCell(cell, mark) ?? NaN;
  const read = (number = 0): number =>
    readCell((row.cells.at(number - 1) ?? '').replace(/^± ?| ?%$/g, ''), mark) ?? NaN;
  const { errors } = column;
  const given = errors ? { lower: read(errors.lower), upper: read(errors.upper) } : readCellError(cell, mark);
  if (!given || Number.isNaN(given.lower + given.upper)) return undefined;

  const unit = errors && row.cells[errors.lower - 1].endsWith('%') ? 'percent' : (errors?.unit ?? 'cell');
  const reach = (size: number, sign: number): number => {
    if (unit === 'bounds') return converted(size, column, point.ra) - value;
    if (unit !== 'cell') return size * { absolute: 1, fraction: value, percent: value / 100 }[unit];
    if (column.isLog) return converted(own + sign * Math.abs(size), column, point.ra) - value;
    return converted(size, { ...column, shift: 0 }, point.ra);
  };
  // The difference of two decimals has fewer good digits than either.
  const [lower, upper] = [reach(given.lower, -1), reach(given.upper, 1)].map((size) => rounded(Math.abs(size), 12));
  return Number.isFinite(lower + upper) ? { lower, upper } : undefined;
}

function cellOf(role: Role, { cells }: Row, { columns }: Format): string {
  const column = columns[role];
  return (column && cells.at(column.number - 1)) ?? '';
}

function valueOf(role: Role, row: Row, format: Format, ra = NaN): number {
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
  const value = converted(values[0], format.columns[role] ?? { isLog: false }, ra);
  if (value === Infinity) throw new BadRow(row, `${subject}, too large for a logarithm`, `Give --linear ${role}`);
  // A layer at rest has Re = 0.
  if (value > 0 || (value === 0 && role === 're')) return value;
  throw new BadRow(row, `${subject}, but must be positive`, `Correct it, give --log ${role} if the column holds log₁₀`);
}
