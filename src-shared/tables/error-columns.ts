/** Which columns hold a quantity's errors, and in what unit. */
import { sampleOf } from './column-values.ts';
import { findColumn } from './find-column.ts';
import type { Layout } from './layout.ts';
import { errorMeaningOf, type ErrorMeaning } from './names.ts';
import { TableProblem } from './problem.ts';
import {
  SYMBOLS,
  type ChosenColumn,
  type ColumnChoice,
  type ErrorColumns,
  type Measured,
  type TableReading,
} from './table.ts';

export function chooseErrors(
  role: Measured,
  layout: Layout,
  names: string[],
  columns: TableReading['columns'],
  choices?: ColumnChoice[],
): ErrorColumns | undefined {
  const column = columns[role];
  if (!column) return undefined;
  const meanings = names.map(errorMeaningOf);
  const chosen = choices?.map((choice) => findColumn(choice, names, `--${role}-error-column`));
  const isTaken = (index: number): boolean => Object.values(columns).some(({ number }) => number === index + 1);
  if (chosen?.some(isTaken)) throw new TableProblem(`The errors of ${SYMBOLS[role]} need a column of their own`);
  const indices = chosen ?? namedErrors(role, column.number - 1, meanings).filter((index) => !isTaken(index));
  if (indices.length === 0) return undefined;

  const [lower, upper = lower] = indices;
  const meaning = meanings[lower];
  const errors = { lower: lower + 1, upper: upper + 1 };
  if (lower !== upper && areBounds(layout, lower, column.number - 1, upper)) return { ...errors, unit: 'bounds' };
  if (!chosen && !meaning?.isCertain && /min/i.test(names[lower])) return undefined;
  // Nusselt's own tables give the relative error.
  const isOwn = names[lower] === 'nuError' && names.includes('dNuDRa');
  return { ...errors, unit: isOwn ? 'fraction' : (meaning?.relative ?? unitOf(column, meaning)) };
}

/** A lower and an upper, or else the only one. A bare "error" belongs to the column that it follows. */
function namedErrors(role: Measured, own: number, meanings: (ErrorMeaning | undefined)[]): number[] {
  const follows = (index: number): boolean =>
    index > own && meanings.slice(own + 1, index).every((each) => each && !each.role);
  const all = [...meanings.keys()].filter((index) => {
    const meaning = meanings[index];
    return meaning && (meaning.role ? meaning.role === role : follows(index));
  });
  const on = (side: ErrorMeaning['side']): number[] => all.filter((index) => meanings[index]?.side === side);
  const [lower, upper, both] = [on('lower'), on('upper'), on(undefined)];
  const isPair = lower.length > 0 && upper.length > 0;
  if (isPair && (both.length === 0 || meanings[lower[0]]?.isCertain)) return [lower[0], upper[0]];
  return both.slice(0, 1);
}

function areBounds(layout: Layout, ...indices: number[]): boolean {
  const [low, values, high] = indices.map((index) => sampleOf(layout, index));
  const rows = [...values.keys()].filter((row) => !Number.isNaN(low[row] + values[row] + high[row]));
  return rows.length > 0 && rows.every((row) => low[row] <= values[row] && values[row] <= high[row]);
}

/** Beside "log Nu" or "Nu/Ra^0.3", a column "Nu_err" is the error of Nu itself. */
function unitOf({ isLog, power }: ChosenColumn, meaning: ErrorMeaning | undefined): ErrorColumns['unit'] {
  const isOfQuantity = meaning?.role !== undefined && !meaning.isLog;
  return isOfQuantity && (isLog || power !== undefined) ? 'absolute' : 'cell';
}
