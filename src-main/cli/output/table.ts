export interface Column<Row> {
  title: string;
  /** A column that is undefined in every row is left out. */
  cell: (row: Row) => string | undefined;
  /** By default on the decimal point. */
  align?: 'left' | 'right';
}

const GAP = '  ';

export function table<Row>(rows: Row[], columns: Column<Row>[]): string[] {
  if (rows.length === 0) return [];
  const shown = columns.filter(({ cell }) => rows.some((row) => cell(row) !== undefined));
  const laidOut = shown.map((column) => layOut(column, rows));
  return laidOut[0].map((_, line) => joinCells(laidOut.map((cells) => cells[line])));
}

/** Rows without a heading, aligned on the left. */
export function grid(rows: string[][]): string[] {
  const widthOf = (column: number): number => widest(rows.map((row) => row.at(column) ?? ''));
  return rows.map((row) => joinCells(row.map((cell, column) => cell.padEnd(widthOf(column)))));
}

function layOut<Row>({ title, cell, align }: Column<Row>, rows: Row[]): string[] {
  const texts = rows.map((row) => cell(row) ?? '');
  const cells = align ? texts : alignOnPoint(texts);
  const width = Math.max(title.length, widest(cells));
  const pad = (text: string): string => (align === 'left' ? text.padEnd(width) : text.padStart(width));
  return [pad(title), '─'.repeat(width), ...cells.map(pad)];
}

function alignOnPoint(numbers: string[]): string[] {
  const decimals = numbers.map((text) => text.replace(/^[^.e]*/, ''));
  const width = widest(decimals);
  return numbers.map((text, row) => text + ' '.repeat(width - decimals[row].length));
}

function joinCells(cells: string[]): string {
  return cells.join(GAP).trimEnd();
}

function widest(texts: string[]): number {
  return texts.reduce((width, text) => Math.max(width, text.length), 0);
}
