/** Which column holds what. */
import type { Layout } from './layout.ts';
import { logarithmIn, meaningOf } from './names.ts';
import { quoted, TableProblem } from './problem.ts';
import { ROLES, SYMBOLS, type Role, type TableOptions, type TableReading } from './table.ts';

export type Columns = TableReading['columns'];

const MOST_LISTED = 12;

/** Gives the columns that are certain even if others are not, so that the dialog can show them. */
export function chooseColumns(
  layout: Layout,
  names: string[],
  options: TableOptions,
): { columns: Columns; problem?: TableProblem } {
  const columns: Columns = {};
  const problems: TableProblem[] = [];
  for (const role of ROLES) {
    try {
      const index = chooseColumn(role, layout, names, options);
      if (index === undefined) continue;
      const twin = ROLES.find((other) => columns[other]?.number === index + 1);
      const logarithm = logarithmIn(names[index]);
      columns[role] = { number: index + 1, isLog: options.log?.[role] ?? logarithm === 'decimal' };
      if (twin) throw sharedColumn(index, twin, role);
      if (logarithm === 'natural')
        throw new TableProblem(`${quoted(names[index])} holds natural logarithms, not log₁₀`);
    } catch (error) {
      if (!(error instanceof TableProblem)) throw error;
      problems.push(error);
    }
  }
  return { columns, problem: problems.at(0) };
}

function chooseColumn(role: Role, layout: Layout, names: string[], options: TableOptions): number | undefined {
  const choice = options.columns?.[role];
  if (role === 'pr' && options.pr !== undefined) return undefined;
  if (choice !== undefined && choice !== null) return findChosen(role, choice, names);

  const candidates = choice === null ? [] : candidatesFor(role, names);
  const { header, body } = layout;
  if (candidates.length === 1) return candidates[0];
  if (candidates.length > 1) {
    const message = `Line ${header?.line}: ${SYMBOLS[role]} could be column ${listed(candidates, names, ' or ')}`;
    throw new TableProblem(message, `Choose with --${role}-column ${candidates[0] + 1}`);
  }
  if (role === 'pr' || role === 're') return undefined;
  if (header) {
    const message = `Line ${header.line}: no column is named ${SYMBOLS[role]}. The columns are ${listAll(names)}`;
    throw new TableProblem(message, `Choose with --${role}-column`);
  }
  const first = body.find(({ cells, isComment }) => !isComment && cells.length === names.length) ?? body[0];
  throw new TableProblem(
    `Line ${first.line}: ${quoted(first.text)} has no header above it to say which columns are Ra and Nu`,
    'Choose them by number, as in --ra-column 1 --nu-column 2',
  );
}

/** Nu is preferred to Nu_wall and to log Nu. */
function candidatesFor(role: Role, names: string[]): number[] {
  const meanings = names.map(meaningOf);
  const all = [...names.keys()].filter((index) => meanings[index]?.role === role);
  const plain = all.filter((index) => meanings[index]?.isPlain);
  return plain.length > 0 ? plain : all;
}

function findChosen(role: Role, choice: string | number, names: string[]): number {
  const where = (test: (name: string, index: number) => boolean): number[] =>
    [...names.keys()].filter((index) => test(names[index], index));
  const exact = where((name, index) => name === choice || index + 1 === choice);
  const matches = exact.length > 0 ? exact : where((name) => name.toLowerCase() === String(choice).toLowerCase());
  if (matches.length === 1) return matches[0];
  const complaint = matches.length === 0 ? 'There is no column' : 'More than one column is named';
  const message = `${complaint} ${quoted(String(choice))}. The columns are ${listAll(names)}`;
  throw new TableProblem(message, `Give one of those numbers to --${role}-column`);
}

function sharedColumn(index: number, first: Role, second: Role): TableProblem {
  const message = `Column ${index + 1} cannot be both ${SYMBOLS[first]} and ${SYMBOLS[second]}`;
  return new TableProblem(message, `Choose with --${first}-column and --${second}-column`);
}

function listAll(names: string[]): string {
  return listed([...names.keys()], names, ', ');
}

function listed(indices: number[], names: string[], joint: string): string {
  const labels = indices.slice(0, MOST_LISTED).map((index) => `${index + 1} ${names[index] && quoted(names[index])}`);
  return labels.map((label) => label.trim()).join(joint) + (indices.length > MOST_LISTED ? ', …' : '');
}
