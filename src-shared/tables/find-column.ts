/** Columns as users name them, and as messages list them. */
import { quoted, TableProblem } from './problem.ts';
import type { ColumnChoice } from './table.ts';

const MOST_LISTED = 12;

/** The index of the column. `flag` is where the choice came from. */
export function findColumn(choice: ColumnChoice, names: string[], flag: string): number {
  const where = (test: (name: string, index: number) => boolean): number[] =>
    [...names.keys()].filter((index) => test(names[index], index));
  const loose = (name: string): string => name.toLowerCase().replace(/\s+/g, ' ');
  const exact = where((name, index) => name === choice || index + 1 === choice);
  const matches = exact.length > 0 ? exact : where((name) => loose(name) === loose(String(choice)));
  if (matches.length === 1) return matches[0];
  const complaint = matches.length === 0 ? 'There is no column' : 'More than one column is named';
  const message = `${complaint} ${quoted(String(choice))}. The columns are ${listColumns(names)}`;
  throw new TableProblem(message, `Give one of those numbers to ${flag}`);
}

export function listColumns(names: string[], indices = [...names.keys()], joint = ', '): string {
  const labels = indices.slice(0, MOST_LISTED).map((index) => `${index + 1} ${names[index] && quoted(names[index])}`);
  return labels.map((label) => label.trim()).join(joint) + (indices.length > MOST_LISTED ? ', …' : '');
}
