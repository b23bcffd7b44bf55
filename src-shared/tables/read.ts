/** The one reader of users' tables. docs/import.md lists the forms that it takes. */
import { chooseColumns } from './columns.ts';
import { decode } from './decode.ts';
import { findLayout, widthOf } from './layout.ts';
import { BadRow, findDecimalMark, reasonToSkip, toPoint, type Format } from './points.ts';
import { excerpt, quoted, TableProblem } from './problem.ts';
import { linesOf, type Row } from './rows.ts';
import { PREVIEW_ROWS, type DataPoint, type TableOptions, type TableReading } from './table.ts';

/** Convection needs Ra of several hundred, so a column that stays below this is likely to hold logarithms. */
const LARGEST_LOG_RA = 25;

export function readTable(bytes: Uint8Array, options: TableOptions = {}): TableReading {
  const reading: TableReading = { names: [], rows: [], columns: {}, points: [], skipped: [], notes: [] };
  try {
    const points = readPoints(findFormat(bytes, options, reading), options, reading);
    reading.points = points.sort((a, b) => a.ra - b.ra);
  } catch (error) {
    if (!(error instanceof TableProblem)) throw error;
    reading.problem = { message: `${error.message}.`, flags: error.flags && `${error.flags}.` };
  }
  return reading;
}

/** Writes each finding into `reading` at once, so that a preview has it even if the next step fails. */
function findFormat(bytes: Uint8Array, options: TableOptions, reading: TableReading): Format {
  const { text, encoding, isGuess } = decode(bytes, options.encoding);
  reading.encoding = encoding;
  if (isGuess)
    reading.notes.push(`The file is not Unicode, and was read as ${encoding}. Digits do not depend on that.`);
  const lines = linesOf(text);
  if (lines.length === 0) throw new TableProblem('The file is empty');

  const layout = findLayout(lines, options.separator);
  const width = widthOf(layout);
  const rows = layout.body.filter(({ isComment }) => !isComment).slice(0, PREVIEW_ROWS);
  reading.separator = layout.separator;
  reading.names = layout.header?.cells ?? Array<string>(width).fill('');
  reading.rows = rows.map(({ line, cells }) => ({ line, cells: cells.map((cell) => excerpt(cell)) }));
  if (width < 2) {
    const { line, text: first } = lines[0];
    throw new TableProblem(`No two columns of numbers were found. Line ${line} is ${quoted(first)}`, 'Try --separator');
  }

  const { columns, problem } = chooseColumns(layout, reading.names, options);
  reading.columns = columns;
  reading.decimal = options.decimal ?? findDecimalMark(layout, columns);
  if (problem) throw problem;
  return { layout, width, columns, decimal: reading.decimal };
}

function readPoints(format: Format, options: TableOptions, { skipped, notes }: TableReading): DataPoint[] {
  const skip = ({ line, text }: Row, reason: string): void => void skipped.push({ line, text: excerpt(text), reason });
  const points: DataPoint[] = [];
  let firstRow: Row | undefined;
  for (const row of format.layout.preamble) skip(row, row.isComment ? 'it is a comment' : 'it is above the header');
  for (const row of format.layout.body) {
    if (row.lastLine > row.line)
      notes.push(`Lines ${row.line} to ${row.lastLine} are one row: a quoted cell spans them.`);
    try {
      const reason = reasonToSkip(row, format);
      if (reason) skip(row, reason);
      else points.push(toPoint(row, format));
      if (!reason) firstRow ??= row;
    } catch (error) {
      if (!(error instanceof BadRow && options.skipBadRows)) throw error;
      skip(row, error.reason);
    }
  }
  if (!firstRow) throw new TableProblem('No row has numbers for both Ra and Nu');
  if (options.log?.ra === undefined && !format.columns.ra?.isLog && points.every(({ ra }) => ra < LARGEST_LOG_RA)) {
    const message = `Line ${firstRow.line}: Ra is ${points[0].ra}, and none reaches ${LARGEST_LOG_RA}, as if it were log₁₀ Ra`;
    throw new TableProblem(message, 'Choose with --log ra or --linear ra');
  }
  const { pr } = options;
  return pr === undefined ? points : points.map(({ ra, nu, ...rest }) => ({ ra, nu, pr, ...rest }));
}
