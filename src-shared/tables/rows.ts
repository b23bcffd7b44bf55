/** From text to lines, and from a line to cells. */
import { parse } from 'csv-parse/browser/esm/sync';
import { TableProblem } from './problem.ts';
import { DELIMITERS, MAX_TABLE_ROWS, type Separator } from './table.ts';

export interface Line {
  line: number;
  /** Later than `line` where a quoted cell holds line breaks. */
  lastLine: number;
  text: string;
  isComment: boolean;
  /** The cells, where the file's format marks them and no separator is to be found. */
  parts?: string[];
  /** The heading that the row stands under. */
  section?: string;
}

export interface Row extends Line {
  cells: string[];
}

const LONGEST_LINE = 20_000;
const MOST_LINES_IN_A_CELL = 20;
const COMMENT = /^\s*(?:#+(?!N\/A|\s*[,;])|%+|!+|\/\/)\s*/;
const TRAILING_COMMENT = /(?<=\d)\s+[#!%] [^"]*$/;
const WHOLLY_QUOTED = /^"(?:[^"]|"")*"$/;
const EMPTY = /^[\s,;"]*$/;
/** Words that belong to the one before, where only spaces part the columns: "Rayleigh number [-]" and "8.35 ± 0.02". */
const CONTINUATION = /^(?:number|\[.*\]|\([^\d]*\)|\([x×*]?(?:10[\^⁰-⁹²³]|1e).*\)|±|\+\/-)$/i;

/** Nu - 1 and Ra / 1e6 are one name each. */
const SPACED_NAME = /\b(?:Nu [-−] 1\b|(?:Ra|Nu|Re) [/x×*] (?=10[\^⁰-⁹²³]|1e|Ra))/g;
/** 1 000 000, with spaces that do not break. */
const SPACED_DIGITS = /(?<![\d.,^+-]|\d[ed])[1-9]\d{0,2}(?:[\u00a0\u2009\u202f]\d{3})+(?!\d)/gi;

export function cellLine(line: number, parts: string[]): Line {
  return { line, lastLine: line, text: parts.join('\t').trim(), isComment: false, parts };
}

/** A typed value as a cell. 1.234 gains a zero, so that its point cannot be taken to group thousands. */
export function cellOf(value: unknown): string {
  if (typeof value === 'number') return String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');
  if (value instanceof Date) return value.getTime() ? value.toISOString().replace('T00:00:00.000Z', '') : '';
  return typeof value === 'string' || typeof value === 'boolean' ? String(value).trim() : '';
}

export function checkRowCount(count: number): void {
  if (count > MAX_TABLE_ROWS) throw new TableProblem(`The file has more than the limit of ${MAX_TABLE_ROWS} rows`);
}

/** The lines of a table that is given column by column. The names are line 0, so that a row's line is its number. */
export function columnLines(columns: [name: string, cells: string[]][]): Line[] {
  const count = columns.reduce((most, [, cells]) => Math.max(most, cells.length), 0);
  checkRowCount(count);
  const names = columns.map(([name]) => name);
  const rows = Array.from({ length: count }, (_, row) =>
    cellLine(
      row + 1,
      columns.map(([, cells]) => cells[row] ?? ''),
    ),
  );
  return names.some(Boolean) ? [cellLine(0, names), ...rows] : rows;
}

/** The lines that are not blank. */
export function linesOf(text: string): Line[] {
  const texts = text.split(/\r*\n|[\r\u0085\u2028]/);
  const lines: Line[] = [];
  for (let index = 0; index < texts.length; index++) {
    if (EMPTY.test(texts[index])) continue;
    const line = index + 1;
    if (texts[index].length > LONGEST_LINE) throw new TableProblem(`Line ${line} is too long to be a row of a table`);
    checkRowCount(lines.length);
    const isComment = COMMENT.test(texts[index]);
    if (!isComment) index = endOfQuotes(texts, index);
    lines.push({ line, lastLine: index + 1, text: texts.slice(line - 1, index + 1).join(' '), isComment });
  }
  return lines.every(({ text }) => WHOLLY_QUOTED.test(text)) ? lines.map(unquoted) : lines;
}

/** A spreadsheet that opened a table as one column saves each line as one quoted cell. */
function unquoted(line: Line): Line {
  const text = line.text.slice(1, -1).replaceAll('""', '"');
  return { ...line, text, isComment: COMMENT.test(text) };
}

/** The index of the line that closes a quoted cell, if this one leaves it open. */
function endOfQuotes(texts: string[], index: number): number {
  const isUnbalanced = (text: string): boolean => text.split('"').length % 2 === 0;
  if (!isUnbalanced(texts[index]) || !/(?:^|[,;\t])"(?:[^"]|"")+$/.test(texts[index])) return index;
  return index + 1 + texts.slice(index + 1, index + MOST_LINES_IN_A_CELL).findIndex(isUnbalanced);
}

export function toRow(line: Line, separator: Separator): Row {
  const text = line.text.replace(COMMENT, '').replace(TRAILING_COMMENT, '');
  const cells = line.parts ?? (separator === 'space' ? splitAtSpaces(text) : split(text, DELIMITERS[separator]));
  return { ...line, cells: cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1) };
}

function splitAtSpaces(text: string): string[] {
  const cells: string[] = [];
  // A no-break space groups digits only where ordinary ones part the columns.
  const joined = /\S[ \t]+\S/.test(text) ? text.replace(SPACED_DIGITS, (digits) => digits.replace(/\s/g, '')) : text;
  const spaced = joined
    .trim()
    .replace(/\s+/g, ' ')
    .replace(SPACED_NAME, (name) => name.replaceAll(' ', ''));
  for (const word of split(spaced.replace(/(?<=\d) [x×] (?=10[^\d.,\s])/g, '×'), ' ')) {
    const previous = cells.at(-1);
    const isJoined = CONTINUATION.test(word) && !(/^[±+]/.test(word) && /^\D*$/.test(previous ?? ''));
    const continues = previous && (isJoined || /\d (?:±|\+\/-)$/.test(previous));
    cells.push(continues ? `${cells.pop()} ${word}` : word);
  }
  return cells;
}

function split(text: string, delimiter: string): string[] {
  return (text.includes('"') ? splitQuoted(text, delimiter) : text.split(delimiter)).map((cell) => cell.trim());
}

function splitQuoted(text: string, delimiter: string): string[] {
  try {
    return parse(text, { delimiter, relax_quotes: true, trim: !/\s/.test(delimiter) }).at(0) ?? [];
  } catch {
    // A stray quote is part of its cell, which is then no number.
    return text.split(delimiter);
  }
}
