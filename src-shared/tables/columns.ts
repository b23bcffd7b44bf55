/** Which column holds what, by its name and by its values. */
import { hasOnlyNumbers, medianOf, sampleOf } from './column-values.ts';
import { converted } from './conversions.ts';
import { chooseErrors } from './error-columns.ts';
import { findColumn, listColumns } from './find-column.ts';
import type { Layout } from './layout.ts';
import { conversionOf, isUnknownFormula, mayBeViscosity, meaningOf } from './names.ts';
import { quoted, TableProblem } from './problem.ts';
import {
  isWidth,
  MEASURED,
  ROLES,
  SYMBOLS,
  WIDTHS,
  type ChosenColumn,
  type Role,
  type TableOptions,
  type TableReading,
} from './table.ts';

export type Columns = TableReading['columns'];

/** Conduction has Nu = 1, and a measurement of it may fall a little short. */
export const LEAST_NU = 0.9;
/** A smaller "alpha" is a coefficient of expansion, and a smaller "k" a conductivity. */
const LEAST_WAVENUMBER = { alpha: 0.05, k: 0.7, gamma: 0 };

/** Gives the columns that are certain even if others are not, so that the dialog can show them. */
export function chooseColumns(
  layout: Layout,
  names: string[],
  options: TableOptions,
): { columns: Columns; problem?: TableProblem } {
  const columns: Columns = {};
  const problems: TableProblem[] = [];
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof TableProblem)) throw error;
      problems.push(error);
    }
  };
  for (const role of ROLES) {
    attempt(() => {
      const index = chooseColumn(role, layout, names, options, columns);
      if (index === undefined) return;
      const twin = ROLES.find((other) => columns[other]?.number === index + 1);
      columns[role] = columnAt(index, names[index], role, options);
      if (twin) throw sharedColumn(index, twin, role);
      checkFormula(names[index], role, options);
    });
  }
  for (const role of MEASURED) {
    attempt(() => {
      const errors = chooseErrors(role, layout, names, columns, options.errors?.[role]);
      if (errors && columns[role]) columns[role].errors = errors;
    });
  }
  return { columns, problem: problems.at(0) };
}

function columnAt(index: number, name: string, role: Role, options: TableOptions): ChosenColumn {
  const { isLog, isNatural, ...rest } = conversionOf(name, role);
  const log = options.log?.[role] ?? (isNatural ? 'natural' : isLog);
  const scale = options.scale?.[role];
  return {
    number: index + 1,
    isLog: log !== false,
    ...(log === 'natural' && { isNatural: true }),
    ...rest,
    ...(scale && { scale }),
  };
}

function checkFormula(name: string, role: Role, { scale, log }: TableOptions): void {
  if (!isUnknownFormula(name, role) || scale?.[role] !== undefined || log?.[role] === false) return;
  const message = `${quoted(name)} is not ${SYMBOLS[role]} itself, and its factor is not known`;
  throw new TableProblem(message, `Give that factor, as --scale ${role}=FACTOR`);
}

function chooseColumn(
  role: Role,
  layout: Layout,
  names: string[],
  options: TableOptions,
  chosen: Columns,
): number | undefined {
  const choice = options.columns?.[role];
  if (role === 'pr' && options.pr !== undefined) return undefined;
  if (isWidth(role) && choice !== undefined && choice !== null && WIDTHS.some((width) => chosen[width]))
    throw new TableProblem('Only one of α, k and Γ can give the width');
  if (choice !== undefined && choice !== null) return findColumn(choice, names, `--${role}-column`);

  const candidates = choice === null ? [] : candidatesFor(role, layout, names);
  if (isWidth(role)) {
    const isTaken = WIDTHS.some((width) => chosen[width] ?? options.columns?.[width]);
    const isUsed = Object.values(chosen).some(({ number }) => number === candidates[0] + 1);
    return isTaken || isUsed || candidates.length > 1 ? undefined : candidates.at(0);
  }
  if (role === 'ra' && options.ra !== undefined) {
    if (candidates.length === 0) return undefined;
    const message = `The table has its own Ra, in column ${listColumns(names, candidates)}`;
    throw new TableProblem(message, 'Leave --ra out; --where keeps the rows of one Ra');
  }
  if (candidates.length === 1) return candidates[0];
  if (candidates.length > 1) {
    const message = `Line ${layout.header?.line}: ${SYMBOLS[role]} could be column ${listColumns(names, candidates, ' or ')}`;
    throw new TableProblem(message, `Choose with --${role}-column ${candidates[0] + 1}`);
  }
  if (role === 'pr' || role === 're') return undefined;
  throw layout.header ? unnamed(role, layout, names) : headless(layout, names);
}

function candidatesFor(role: Role, layout: Layout, names: string[]): number[] {
  const meanings = names.map(meaningOf);
  const typical = (index: number): number =>
    converted(medianOf(sampleOf(layout, index)), conversionOf(names[index], role), NaN);
  let all = [...names.keys()].filter((index) => meanings[index]?.role === role);
  if (isWidth(role)) {
    const isPositive = (index: number): boolean => !sampleOf(layout, index).some((value) => value <= 0);
    all = all.filter(
      (index) => hasOnlyNumbers(layout, index) && isPositive(index) && typical(index) > LEAST_WAVENUMBER[role],
    );
  } else if (role === 'nu' && all.length > 1) {
    const possible = all.filter((index) => !isBelowOne(layout, names, index));
    const sure = possible.find((index) => !mayBeViscosity(names[index]));
    const isUnlike = (index: number): boolean =>
      sure !== undefined && Math.abs(Math.log2(typical(index) / typical(sure))) > 1;
    const likely = possible.filter((index) => !(mayBeViscosity(names[index]) && isUnlike(index)));
    if (likely.length > 0) all = likely;
  }
  const best = Math.min(...all.map((index) => meanings[index]?.rank ?? 0));
  return all.filter((index) => meanings[index]?.rank === best);
}

function isBelowOne(layout: Layout, names: string[], index: number): boolean {
  const conversion = conversionOf(names[index], 'nu');
  const values = sampleOf(layout, index).filter((value) => !Number.isNaN(value));
  return values.every((value) => converted(value, conversion, NaN) < LEAST_NU);
}

function unnamed(role: Role, { header }: Layout, names: string[]): TableProblem {
  const message = `Line ${header?.line}: no column is named ${SYMBOLS[role]}. The columns are ${listColumns(names)}`;
  const fixed = role === 'ra' ? ', or give the Ra of every row with --ra' : '';
  return new TableProblem(message, `If one holds ${SYMBOLS[role]}, choose it with --${role}-column${fixed}`);
}

/** Only of two columns can the values tell which is which. */
function headless(layout: Layout, names: string[]): TableProblem {
  const { body } = layout;
  const first = body.find(({ cells, isComment }) => !isComment && cells.length === names.length) ?? body[0];
  const [left, right] = [0, 1].map((index) => medianOf(sampleOf(layout, index)));
  const [ra, nu] = names.length > 2 ? ['N', 'N'] : right > 100 * left ? [2, 1] : [1, 2];
  return new TableProblem(
    `Line ${first.line}: ${quoted(first.text)} has no header above it to say which columns are Ra and Nu`,
    `Choose them by number, as in --ra-column ${ra} --nu-column ${nu}`,
  );
}

function sharedColumn(index: number, first: Role, second: Role): TableProblem {
  const message = `Column ${index + 1} cannot be both ${SYMBOLS[first]} and ${SYMBOLS[second]}`;
  return new TableProblem(message, `Choose with --${first}-column and --${second}-column`);
}
