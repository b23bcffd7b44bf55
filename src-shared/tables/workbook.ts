/** The sheets of an .xlsx workbook. A formula gives the value that was saved with it. */
import { strFromU8, strToU8, zipSync, type Unzipped } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { TableProblem } from './problem.ts';
import { cellLine, cellOf, checkRowCount, type Line } from './rows.ts';

export interface Sheet {
  name: string;
  lines: Line[];
}

/** The reader makes every cell up to the last, however few of them are filled. */
const MOST_CELLS = 4_000_000;
/** Formatting a whole column leaves such cells and rows down to the millionth. */
const EMPTY = [/<(?:\w+:)?(?:c|dimension)\b[^<>]*\/>/g, /<(?:\w+:)?row\b[^<>]*(?:\/>|>\s*<\/(?:\w+:)?row>)/g];

export function isWorkbook(entries: Unzipped): boolean {
  return 'xl/workbook.xml' in entries;
}

export async function sheetsOf(entries: Unzipped): Promise<Sheet[]> {
  const lean = Object.entries(entries).map(([name, bytes]) => [
    name,
    name.includes('worksheets/') ? trimmed(bytes) : bytes,
  ]);
  const { buffer } = zipSync(Object.fromEntries(lean) as Unzipped, { level: 0 });
  const sheets = await readXlsxFile(buffer).catch((error: unknown) => {
    throw new TableProblem(`The workbook is damaged: ${(error as Error).message.slice(0, 100).replace(/\.$/, '')}`);
  });
  return sheets.map(({ sheet, data }) => {
    const lines = data.map((row, index) => cellLine(index + 1, row.map(cellOf))).filter(({ text }) => text !== '');
    checkRowCount(lines.length - 1);
    return { name: sheet, lines: lines.map((line) => ({ ...line, isComment: /^#(?![A-Z]|\t)/.test(line.text) })) };
  });
}

function trimmed(sheet: Uint8Array): Uint8Array {
  const xml = EMPTY.reduce((text, empty) => text.replace(empty, ''), strFromU8(sheet));
  let [rows, columns] = [1, 1];
  for (const [, letters, row] of xml.matchAll(/\br\s*=\s*["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      Array.from(letters).reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0),
    );
  }
  if (rows * columns > MOST_CELLS)
    throw new TableProblem(
      `A sheet reaches to row ${rows} and column ${columns}, which is too far. Save the table as CSV`,
    );
  return strToU8(xml);
}
