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
}

export interface Row extends Line {
  cells: string[];
}

const LONGEST_LINE = 20_000;
const MOST_LINES_IN_A_CELL = 20;
const COMMENT = /^\s*(?:#+(?!N\/A|\s*[,;])|%+|!+|\/\/)\s*/;
const TRAILING_COMMENT = /(?<=\d)\s+[#!%] [^"]*$/;
const LATEX_ROW_END = /\\\\\s*(?:\\hline\s*)?$/;
const WHOLLY_QUOTED = /^"(?:[^"]|"")*"$/;
const EMPTY = /^[\s,;"]*$/;
/** Words that belong to the one before, where only spaces part the columns: "Rayleigh number [-]" and "8.35 ± 0.02". */
const CONTINUATION = /^(?:number|\[.*\]|\([^\d]*\)|±|\+\/-)$/i;

/** The lines that are not blank. */
export function linesOf(text: string): Line[] {
  const texts = text.split(/\r*\n|[\r\u0085\u2028]/);
  const lines: Line[] = [];
  for (let index = 0; index < texts.length; index++) {
    if (EMPTY.test(texts[index])) continue;
    const line = index + 1;
    if (texts[index].length > LONGEST_LINE) throw new TableProblem(`Line ${line} is too long to be a row of a table`);
    if (lines.length > MAX_TABLE_ROWS)
      throw new TableProblem(`The file has more than the limit of ${MAX_TABLE_ROWS} rows`);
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
  const text = line.text.replace(COMMENT, '').replace(TRAILING_COMMENT, '').replace(LATEX_ROW_END, '');
  const cells = separator === 'space' ? splitAtSpaces(text) : split(text, DELIMITERS[separator]);
  return { ...line, cells: cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1) };
}

function splitAtSpaces(text: string): string[] {
  const cells: string[] = [];
  const spaced = text.trim().replace(/[ \t]+/g, ' ');
  for (const word of split(spaced.replace(/(?<=\d) [x×] (?=10[^\d.,\s])/g, '×'), ' ')) {
    const previous = cells.at(-1);
    const continues = previous && (CONTINUATION.test(word) || /\d (?:±|\+\/-)$/.test(previous));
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
