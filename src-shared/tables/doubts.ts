/** Questions the points that a table gave: what cannot be stops the import, and what was assumed is noted. */
import { counted, formatNumber } from '../notation/numbers.ts';
import { LEAST_NU } from './columns.ts';
import { describeCells, isAsWritten } from './conversions.ts';
import { listColumns } from './find-column.ts';
import { mayBeViscosity, meaningOf } from './names.ts';
import type { Format } from './points.ts';
import { quoted, TableProblem } from './problem.ts';
import { MEASURED, ROLES, SYMBOLS, type DataPoint, type TableOptions } from './table.ts';

/** Convection needs Ra of several hundred, so a column that stays below this is likely to hold logarithms. */
const LARGEST_LOG_RA = 25;

/** Every proved bound on heat transport lies far below this. */
const isBeyondBounds = ({ ra, nu }: DataPoint): boolean => nu > 1 + Math.sqrt(ra);

/** `line` is that of the first point. */
export function checkPoints(
  points: DataPoint[],
  line: number,
  names: string[],
  { columns }: Format,
  options: TableOptions,
): void {
  const isVouchedFor = (role: 'ra' | 'nu'): boolean => (options.log?.[role] ?? options.scale?.[role]) !== undefined;
  if (columns.ra && !columns.ra.isLog && !isVouchedFor('ra') && points.every(({ ra }) => ra < LARGEST_LOG_RA)) {
    const message = `Line ${line}: Ra is ${points[0].ra}, and none reaches ${LARGEST_LOG_RA}, as if it were a logarithm or scaled`;
    throw new TableProblem(
      message,
      'Give --log ra if it is log₁₀ Ra, --ln ra if it is ln Ra, or else --scale ra=FACTOR',
    );
  }
  const raName = names[(columns.ra?.number ?? 0) - 1];
  if (raName && !meaningOf(raName) && !isVouchedFor('ra') && points.every(isBeyondBounds)) {
    const message = `Line ${line}: no layer carries Nu = ${points[0].nu} at Ra = ${points[0].ra}, so ${quoted(raName)} is not Ra itself`;
    throw new TableProblem(message, 'If it is scaled, give its factor as --scale ra=FACTOR');
  }
  if (columns.nu && !isVouchedFor('nu') && points.every(({ nu }) => nu < LEAST_NU)) {
    const index = columns.nu.number - 1;
    const guess = mayBeViscosity(names[index]) ? 'the viscosity' : 'Nu − 1, a logarithm or a ratio';
    const message = `Column ${listColumns(names, [index])} cannot be Nu, which is at least 1: line ${line} has ${points[0].nu}, and none reaches ${LEAST_NU}. It may be ${guess}`;
    throw new TableProblem(
      message,
      'Name the column for what it holds, or if another holds Nu, choose it with --nu-column',
    );
  }
}

export function notesOn(points: DataPoint[], names: string[], { columns }: Format): string[] {
  const notes: string[] = [];
  for (const role of ROLES) {
    const column = columns[role];
    const name = column && names[column.number - 1];
    // A name with log10 or ln leaves no doubt.
    const isPlainLog =
      column?.isLog && isAsWritten({ ...column, isLog: false }) && !/log(?![\W_]*10)/i.test(name ?? '');
    if (column && name && !isAsWritten(column) && !isPlainLog)
      notes.push(`${quoted(name)} was taken to hold ${describeCells(SYMBOLS[role], column)}.`);
  }
  if (columns.alpha) notes.push('α was taken to be the wavenumber on the half-height, k/2.');
  for (const role of MEASURED) {
    const lacking = points.filter((point) => point[role] !== undefined && !point.errors?.[role]).length;
    if (columns[role]?.errors && lacking > 0)
      notes.push(`No error of ${SYMBOLS[role]} could be read for ${counted(lacking, 'point')}.`);
  }
  const beyond = points.find(isBeyondBounds);
  if (beyond) {
    const point = `Nu = ${formatNumber(beyond.nu)} at Ra = ${formatNumber(beyond.ra)}`;
    notes.push(`${point} is more than any layer can carry. Is Ra scaled, or are the columns exchanged?`);
  }
  const low = points.filter(({ nu }) => nu < LEAST_NU).length;
  if (low > 0) notes.push(`Nu is below 1, the value of conduction, at ${counted(low, 'point')}.`);
  const isRising = points.some(({ ra, nu }) => ra > points[0].ra && nu > points[0].nu);
  if (!isRising && points.some(({ ra }) => ra > points[0].ra) && mayBeViscosity(names[(columns.nu?.number ?? 0) - 1]))
    notes.push('Nu does not rise with Ra. Is its column the viscosity?');
  return notes;
}
