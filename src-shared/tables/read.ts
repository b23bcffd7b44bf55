/** The one reader of users' tables. docs/file-formats.md lists the forms that it takes. */
import { counted } from '../notation/numbers.ts';
import { chooseColumns, type Columns } from './columns.ts';
import { decode } from './decode.ts';
import { checkPoints, notesOn } from './doubts.ts';
import { isJson, jsonLines } from './json.ts';
import { isLatex, latexLines } from './latex.ts';
import { widthOf } from './layout.ts';
import { BadRow, findDecimalMark, othersOf, reasonToSkip, toPoint, type Format } from './points.ts';
import { excerpt, quoted, TableProblem } from './problem.ts';
import { usualLayout } from './rearrange.ts';
import { linesOf, type Line, type Row } from './rows.ts';
import { describeConditions, listed, matches, otherNames, splitsOf, testOf, whyNone } from './series.ts';
import { PREVIEW_ROWS, ROLES, SYMBOLS, WIDTHS, type DataPoint, type TableOptions, type TableReading } from './table.ts';

/** A table in text. `readTableFile` takes workbooks and NumPy's files too. */
export function readTable(bytes: Uint8Array, options: TableOptions = {}): TableReading {
  return readLines((reading) => textLines(bytes, options, reading), options);
}

/** Each finding is written into the reading at once, so that a preview has it even if the next step fails. */
export function readLines(linesFor: (reading: TableReading) => Line[], options: TableOptions): TableReading {
  const reading: TableReading = { names: [], rows: [], columns: {}, points: [], splits: [], skipped: [], notes: [] };
  try {
    const format = findFormat(linesFor(reading), options, reading);
    const points = keptPoints(readPoints(format, options, reading), options, reading);
    reading.points = points.sort((a, b) => a.ra - b.ra);
    reading.notes.push(...notesOn(points, reading.names, format), ...notesOnOthers(points, reading));
  } catch (error) {
    if (!(error instanceof TableProblem)) throw error;
    reading.problem = { message: `${error.message}.`, flags: error.flags && `${error.flags}.` };
  }
  return reading;
}

function textLines(bytes: Uint8Array, options: TableOptions, reading: TableReading): Line[] {
  const { text, encoding, isGuess } = decode(bytes, options.encoding);
  reading.encoding = encoding;
  if (isGuess)
    reading.notes.push(`The file is not Unicode, and was read as ${encoding}. Digits do not depend on that.`);
  if (options.sheet !== undefined) throw new TableProblem('The file is no workbook, and has no sheets');
  if (isJson(text)) return jsonLines(text);
  const lines = linesOf(text);
  if ((options.separator ?? 'ampersand') !== 'ampersand' || !isLatex(lines)) return lines;
  reading.separator = 'ampersand';
  return latexLines(lines, reading.notes);
}

function findFormat(lines: Line[], options: TableOptions, reading: TableReading): Format {
  if (lines.length === 0) throw new TableProblem('The file is empty');
  const layout = usualLayout(lines, options.separator);
  const width = widthOf(layout);
  const rows = layout.body.filter(({ isComment }) => !isComment).slice(0, PREVIEW_ROWS);
  if (layout.note) reading.notes.push(layout.note);
  if (!lines[0].parts) reading.separator = layout.separator;
  reading.names = layout.header?.cells ?? Array<string>(width).fill('');
  reading.rows = rows.map(({ line, cells }) => ({ line, cells: cells.map((cell) => excerpt(cell)) }));
  if (width < 2) {
    const { line, text: first, parts } = lines[0];
    const message = `No two columns of numbers were found. Line ${line} is ${quoted(first)}`;
    throw new TableProblem(message, parts ? undefined : 'Try --separator');
  }

  const { columns, problem } = chooseColumns(layout, reading.names, options);
  reading.columns = columns;
  reading.decimal = options.decimal ?? findDecimalMark(layout, columns);
  if (problem) throw problem;
  const others = otherColumns(reading.names, columns);
  return {
    layout,
    width,
    columns,
    decimal: reading.decimal,
    others,
    ra: columns.ra ? undefined : options.ra,
    pr: options.pr,
  };
}

/** A first column without a name numbers the rows. */
function otherColumns(names: string[], columns: Columns): Format['others'] {
  const used = Object.values(columns).flatMap(({ number, errors }) => [number, errors?.lower, errors?.upper]);
  const isIndex = (index: number): boolean => index === 0 && names[0] === '' && names.some(Boolean);
  return [...names.keys()]
    .filter((index) => !used.includes(index + 1) && !isIndex(index))
    .map((index) => [
      names[index] && names.indexOf(names[index]) === index ? names[index] : `column ${index + 1}`,
      index,
    ]);
}

function readPoints(format: Format, options: TableOptions, { names, skipped, notes }: TableReading): DataPoint[] {
  const skip = ({ line, text }: Row, reason: string): void => void skipped.push({ line, text: excerpt(text), reason });
  const isUnwanted = (row: Row): boolean =>
    Object.entries(othersOf(row, format) ?? {}).some(
      ([name, value]) => options.where && Object.hasOwn(options.where, name) && !matches(value, options.where[name]),
    );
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
      if (!(error instanceof BadRow && (options.skipBadRows === true || isUnwanted(row)))) throw error;
      skip(row, error.reason);
    }
  }
  if (!firstRow) throw new TableProblem('No row has numbers for both Ra and Nu');
  checkPoints(points, firstRow.line, names, format, options);
  return points;
}

function splitsIn(points: DataPoint[], { columns }: TableReading): TableReading['splits'] {
  return splitsOf(points, ['pr', ...WIDTHS.filter((width) => columns[width])]);
}

function keptPoints(points: DataPoint[], { where = {} }: TableOptions, reading: TableReading): DataPoint[] {
  reading.splits = splitsIn(points, reading);
  // A quantity's column goes by the quantity, whatever the file calls it.
  const symbolOf = (name: string): string => {
    const role = ROLES.find((each) => reading.names[(reading.columns[each]?.number ?? 0) - 1] === name);
    return role ? SYMBOLS[role] : name;
  };
  const conditions = Object.fromEntries(Object.entries(where).map(([name, value]) => [symbolOf(name), value]));
  const kept = points.filter(testOf(conditions, points));
  if (kept.length === 0) throw new TableProblem(whyNone(conditions, points));
  if (kept.length < points.length)
    reading.notes.push(
      `Kept the ${kept.length} of ${counted(points.length, 'row')} with ${describeConditions(where)}.`,
    );
  return kept;
}

function notesOnOthers(points: DataPoint[], reading: TableReading): string[] {
  const others = otherNames(points).map(quoted);
  return [
    ...(others.length > 0 ? [`Also kept: ${listed(others, 30)}.`] : []),
    ...splitsIn(points, reading).map(
      ({ column, values }) => `${column} splits the rows into ${values.length} series: ${listed(values)}.`,
    ),
  ];
}
