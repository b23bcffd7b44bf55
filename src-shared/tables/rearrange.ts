/** Brings tables of other shapes into the usual one: a header, and under it a row for each point. */
import { isNumber } from './cells.ts';
import { commonWidth, findLayout, isData, isHeader, type Layout } from './layout.ts';
import { conversionOf, namesQuantities } from './names.ts';
import { cellLine, checkRowCount, toRow, type Line, type Row } from './rows.ts';
import { SEPARATORS, type Separator } from './table.ts';

/** "1: Ra", "[1]=Ra", "(1) Ra" and "Column 1 - Ra", one or more to a line. */
const NUMBERED =
  /(?:^|[\s,;])(?:col(?:umn)?\.? ?#?(\d{1,3})\s*[:=.)-]?|[[(](\d{1,3})[\])]\s*[:=]?|(\d{1,3})\s*[:=)])\s*/gi;
/** "1 Ra" and "1. Ra", alone on a line. */
const LISTED = /^(\d{1,3})\.?\s+(?:- )?(\D.*)/;
const MOST_QUANTITIES = 200;
const SCALE_UNDER_NAME = /^[[(]?\s*[x×*]\s*1|^[[(]\s*1[0e]/;

export function usualLayout(lines: Line[], separator?: Separator): Layout {
  const layout = findLayout(lines, separator);
  const numbered = layout.header?.isComment === false ? undefined : withNumberedNames(layout);
  if (layout.header && isHeader(layout.header)) return numbered ?? withScales(layout);
  return numbered ?? transposed(lines, separator) ?? onePanel(layout) ?? withScales(layout);
}

function rowOf(line: number, cells: string[]): Row {
  return toRow(cellLine(line, cells), 'tab');
}

/** A line such as "×10^6" under the names belongs to them. */
function withScales(layout: Layout): Layout {
  const { header, body } = layout;
  const under = body.at(0)?.cells ?? [];
  const isScale = (cell = ''): boolean => SCALE_UNDER_NAME.test(cell) && 'scale' in conversionOf(`Ra ${cell}`, 'ra');
  if (!header || !under.some(isScale) || under.some((cell) => !isScale(cell) && isNumber(cell))) return layout;
  const isPlaced = layout.separator !== 'space' || under.length === header.cells.length;
  if (!isPlaced) return layout;
  const cells = header.cells.map((name, index) => (isScale(under[index]) ? `${name} ${under[index]}` : name));
  return { ...layout, header: { ...header, cells }, body: body.slice(1) };
}

/** Comments that number the columns, as ASPECT and Athena write them. */
function withNumberedNames(layout: Layout): Layout | undefined {
  const rows = [...layout.preamble, ...(layout.header ? [layout.header] : []), ...layout.body];
  const start = rows.findIndex(isData);
  const above = rows.slice(0, Math.max(start, 0));
  const naming = above.filter((row) => row.isComment && numberedNames(row).length > 0);
  const entries = naming.flatMap(numberedNames);
  const isInOrder = entries.every(([number], index) => number === entries[0][0] + index && entries[0][0] <= 1);
  if (entries.length < 2 || !isInOrder || entries.length !== commonWidth(rows.filter(isData))) return undefined;
  const header = { ...naming[0], cells: entries.map(([, name]) => name) };
  return { ...layout, preamble: above.filter((row) => !naming.includes(row)), header, body: rows.slice(start) };
}

function numberedNames({ text }: Row): [number, string][] {
  const remark = text.replace(/^[\s#%!/]+/, '');
  const marks = [...remark.matchAll(NUMBERED)];
  const listed = LISTED.exec(remark);
  if (marks.length === 0) return listed ? [[Number(listed[1]), listed[2].trim()]] : [];
  const entries = marks.map((mark, index): [number, string] => [
    Number(mark.slice(1).find(Boolean)),
    remark.slice(mark.index + mark[0].length, marks.at(index + 1)?.index).replace(/[\s,;]+$/, ''),
  ]);
  // In "3: Nusselt number (1)" the second number is a unit.
  return entries.filter(([, name]) => name !== '');
}

/** A table whose rows begin with the names. Each column becomes a line, under its own number. */
function transposed(lines: Line[], chosen?: Separator): Layout | undefined {
  for (const separator of chosen ? [chosen] : SEPARATORS) {
    const all = lines.map((line) => toRow(line, separator));
    const rows = all.filter(({ cells, isComment }) => !isComment && cells.length > 1);
    const numeric = rows.filter(({ cells }) => cells.slice(1).some(isNumber));
    if (!namesQuantities(numeric.slice(0, MOST_QUANTITIES).map(({ cells }) => cells[0]))) continue;
    const count = commonWidth(numeric);
    // Where white space aligns the columns, a missing cell leaves no trace.
    if (separator === 'space' && numeric.some(({ cells }) => cells.length !== count)) continue;
    const kept = rows.filter((row) => numeric.includes(row) || row.cells.length === count).slice(0, MOST_QUANTITIES);
    const width = Math.max(...kept.map(({ cells }) => cells.length));
    checkRowCount(width);
    const [header, ...body] = Array.from({ length: width }, (_, column) =>
      rowOf(
        column + 1,
        kept.map(({ cells }) => cells.at(column) ?? ''),
      ),
    );
    const note = 'The quantities run along the rows, so a line here is a column of the file, and a column a line.';
    return { separator, preamble: all.filter((row) => !kept.includes(row)), header, body, note };
  }
  return undefined;
}

/** The CSV of a figure with several panels names the axes in each row. The first panel that plots Nu is read. */
function onePanel(layout: Layout): Layout | undefined {
  const { header, body } = layout;
  if (!header?.cells.join().startsWith('panel,series,x,y,x quantity,y quantity')) return undefined;
  const first = body.find(({ cells }) => namesQuantities(cells.slice(4, 6)));
  if (!first) return undefined;
  const [panel, , , , x, y] = first.cells;
  const errors = [...header.cells.keys()].filter((index) => header.cells[index].endsWith(' error'));
  const pick = (cells: string[]): string[] => [1, 2, 3, ...errors].map((index) => cells.at(index) ?? '');
  return {
    ...layout,
    header: { ...header, cells: pick(header.cells.with(2, x).with(3, y)) },
    body: body.filter(({ cells }) => cells[0] === panel).map((row) => ({ ...row, cells: pick(row.cells) })),
    note: `Of the figure's panels, only (${panel}) was read.`,
  };
}
