/** Finds the separator, and the header among titles and comments. */
import { isNumber } from './cells.ts';
import { namesQuantities } from './names.ts';
import { toRow, type Line, type Row } from './rows.ts';
import { SEPARATORS, type Separator } from './table.ts';

export interface Layout {
  separator: Separator;
  /** Titles and comments. */
  preamble: Row[];
  header: Row | undefined;
  body: Row[];
  /** How the file was rearranged to give these rows, if it was. */
  note?: string;
}

const SAMPLE_LINES = 150;
const TITLE = /\b(?:vs|versus|against|and|of)\b/i;

export function findLayout(lines: Line[], separator?: Separator): Layout {
  // Any separator will do for lines that come with their cells.
  return layOut(lines, separator ?? (lines[0].parts ? 'tab' : findSeparator(lines)));
}

export function isHeader({ cells }: Row): boolean {
  return namesQuantities(cells) && !cells.some(isNumber) && !cells.some((cell) => cell.length < 8 && TITLE.test(cell));
}

export function isData({ cells, isComment }: Row): boolean {
  return !isComment && cells.filter(isNumber).length >= 2;
}

/** On a tie the earlier separator wins, as the later ones also occur inside cells. */
function findSeparator(lines: Line[]): Separator {
  const sample = lines.filter((_, index) => index < SAMPLE_LINES || index >= lines.length - SAMPLE_LINES);
  const scores = SEPARATORS.map((separator) => score(layOut(sample, separator)));
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

/** The right separator gives names to Ra and Nu, rows as wide as the header, and cells that are numbers. */
function score({ header, body, separator }: Layout): number {
  const data = body.filter(isData);
  // A header that needs another separator counts half.
  const named = header ? [header, toRow(header, separator)].filter(isHeader).length / 2 : 0;
  if (data.length === 0) return named / 2;
  const width = header?.cells.length ?? commonWidth(data);
  const numbered = body.filter(({ cells, isComment }) => !isComment && cells.some(isNumber));
  const merits = numbered.map(({ cells }) => {
    const numeric = cells.filter(isNumber).length / cells.filter((cell) => cell !== '').length;
    return numeric + (cells.length === width ? 0.5 : 0);
  });
  return 1 + named + merits.reduce((sum, merit) => sum + merit) / body.length;
}

function layOut(lines: Line[], separator: Separator): Layout {
  const rows = lines.map((line) => toRow(line, separator));
  const header = namedHeader(rows) ?? unusualHeader(rows);
  if (!header) return { separator, preamble: [], header, body: rows };
  const index = rows.findIndex(({ line }) => line === header.line);
  const body = rows.slice(index + 1);
  const cells = separator === 'space' && hasRowNumbers(header, body) ? ['', ...header.cells] : header.cells;
  return { separator, preamble: rows.slice(0, index), header: { ...header, cells }, body };
}

/** A title or a comment may name Ra and Nu too. The header is as wide as the data, no comment, and nearest to it. */
function namedHeader(rows: Row[]): Row | undefined {
  const first = rows.findIndex(isHeader);
  if (first < 0) return undefined;
  const rest = rows.slice(first);
  const data = rest.find(isData);
  const candidates = rest.filter((row) => row.line < (data?.line ?? Infinity) && isHeader(row));
  const fitting = candidates.filter(({ cells }) => cells.length === data?.cells.length);
  return fitting.findLast(({ isComment }) => !isComment) ?? fitting.at(-1) ?? candidates.at(-1);
}

/** A line of words above the numbers, and as wide as they are: with a separator of its own, or with other names. */
function unusualHeader(rows: Row[]): Row | undefined {
  const width = commonWidth(rows.filter(isData));
  const start = rows.findIndex((row) => isData(row) && row.cells.length === width);
  const words = rows.slice(0, Math.max(start, 0)).filter(({ cells }) => !cells.some(isNumber));
  const fits = ({ cells }: Row): boolean => cells.length === width && cells.some((cell) => /\p{L}/u.test(cell));
  const resplit = words.flatMap((row) => SEPARATORS.map((separator) => toRow(row, separator)));
  return resplit.findLast((row) => fits(row) && isHeader(row)) ?? words.findLast(fits);
}

/** R and pandas number the rows in a first column that has no name. */
function hasRowNumbers(header: Row, body: Row[]): boolean {
  const first = Number(body.at(0)?.cells[0]);
  const isNumbered = ({ cells }: Row, index: number): boolean =>
    cells.length === header.cells.length + 1 && cells[0] === String(first + index);
  return first <= 1 && body.length > 1 && body.every(isNumbered);
}

export function commonWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0] ?? 0;
}

/** The number of columns. */
export function widthOf({ header, body }: Layout): number {
  return header?.cells.length ?? commonWidth(body.filter(isData));
}
