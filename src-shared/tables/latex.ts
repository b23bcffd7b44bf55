/** The rows of a LaTeX table. One may take several lines of the source, and a line may hold several. */
import { isNumber } from './cells.ts';
import { cellLine, type Line } from './rows.ts';
import { GROUP, printed } from './tex.ts';

const COMMENT = /(?<!\\)%.*/;
const ROW_END = /\\\\\*?(?:\s*\[[^\]]*\])?|\\tabularnewline|\\cr\b/;
/** What stands between rows and prints no cell. */
const RULES = new RegExp(
  String.raw`\\(?:h(?:dash)?line|(?:top|mid|bottom)rule|tableline|colrule|botrule|[bm]r|addlinespace|centering|startdata|enddata|end(?:first)?head)\b(?:\[[^\]]*\])?|` +
    String.raw`\\(?:cline|cmidrule(?:\([^)]*\))?|noalign)${GROUP}|\\(?:begin|end)\{[^}]*\}(?:\[[^\]]*\]|${GROUP})*`,
  'g',
);
const SPAN = new RegExp(String.raw`\\multi(column|row)\s*\{(\d{1,3})\}\s*(?:${GROUP}|\*)\s*${GROUP}`);
const FILLED = 'Blank cells that begin a row were taken to repeat those above.';
const DITTO = /^(?:″|"|''|〃)$/;

export function isLatex(lines: Line[]): boolean {
  const sample = lines.filter(({ isComment }) => !isComment).map(({ text }) => text);
  return sample.some((text) => text.includes('&')) && sample.some((text) => ROW_END.test(text));
}

/** Lines that belong to no row become comments. A row of one wide cell names the `section` of those below. */
export function latexLines(lines: Line[], notes: string[]): Line[] {
  const rows: Line[] = [];
  let above: Cell[] = [];
  let section: string | undefined;
  for (const row of sourceRows(lines)) {
    const cells = row.isComment ? [] : cellsOf(row.text, above);
    if (cells.length > 1 && /(?<!\\)&/.test(row.text) && !isHeading(cells)) {
      if (fillFromAbove(cells, above) && !notes.includes(FILLED)) notes.push(FILLED);
      rows.push({
        ...cellLine(
          row.line,
          cells.map(({ text }) => text),
        ),
        ...(section && { section }),
      });
      above = cells;
      continue;
    }
    if (isHeading(cells) && above.length > 0) section = cells[0].text;
    rows.push({ ...cellLine(row.line, [cells.at(0)?.text ?? row.text]), isComment: true });
  }
  return rows;
}

interface Cell {
  text: string;
  /** The further rows that it stands for. */
  rowsLeft: number;
  isWide?: boolean;
}

/** Journals print a value once for a block of rows, and leave it blank below. Returns whether any was filled. */
function fillFromAbove(cells: Cell[], above: Cell[]): boolean {
  const blank = cells.findIndex(({ text }) => text !== '');
  if (blank < 1 || cells.length !== above.length || !above.slice(0, blank + 1).every(({ text }) => isNumber(text)))
    return false;
  cells.splice(0, blank, ...above.slice(0, blank));
  return true;
}

function isHeading(cells: Cell[]): boolean {
  return cells.at(0)?.isWide === true && cells.slice(1).every(({ text }) => text === '');
}

function sourceRows(lines: Line[]): Line[] {
  const rows: Line[] = [];
  let open: Line | undefined;
  const close = (): void => {
    if (open) rows.push(open);
    open = undefined;
  };
  for (const line of lines) {
    if (/^\s*%/.test(line.text)) {
      rows.push(line);
      continue;
    }
    const pieces = splitOutsideBraces(line.text.replace(COMMENT, '').replace(RULES, ' '));
    pieces.forEach((piece, index) => {
      const text = piece.trim();
      // A row goes on only where an & joins its lines. So a caption stays apart, and so does a row without its \\.
      if (open && (open.text.endsWith('&') || text.startsWith('&'))) open.text += ` ${text}`;
      else if (text !== '') {
        close();
        open = { ...line, text, isComment: false };
      }
      if (index < pieces.length - 1) close();
    });
  }
  close();
  return rows;
}

/** A \\ within braces breaks a line of one cell. */
function splitOutsideBraces(text: string): string[] {
  const isOpen = (piece: string): boolean => piece.split('{').length > piece.split('}').length;
  const pieces: string[] = [];
  for (const piece of text.split(ROW_END))
    pieces.push(isOpen(pieces.at(-1) ?? '') ? `${pieces.pop()} ${piece}` : piece);
  return pieces;
}

function cellsOf(row: string, above: Cell[]): Cell[] {
  const own = row.split(/(?<!\\)&/).flatMap((markup): Cell[] => {
    const [, kind, count = '1', , inner = markup] = (SPAN.exec(markup) ?? []) as Partial<string[]>;
    const [text, more] = [printed(inner).trim(), Math.max(Number(count) - 1, 0)];
    if (kind !== 'column') return [{ text, rowsLeft: more }];
    return [{ text, rowsLeft: 0, isWide: more > 0 }, ...Array<Cell>(more).fill({ text: '', rowsLeft: 0 })];
  });
  return own.map((cell, index) => {
    const { text = '', rowsLeft = 0 } = above.at(index) ?? {};
    return DITTO.test(cell.text) || (cell.text === '' && rowsLeft > 0) ? { text, rowsLeft: rowsLeft - 1 } : cell;
  });
}
