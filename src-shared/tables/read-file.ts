/** Reads a table from a file of any kind. */
import { isWorkbook, sheetsOf, type Sheet } from './workbook.ts';
import { unpack } from './archive.ts';
import { kindOf } from './files.ts';
import { numpyLines } from './numpy.ts';
import { quoted, TableProblem } from './problem.ts';
import { readLines, readTable } from './read.ts';
import { listed } from './series.ts';
import { MAX_TABLE_BYTES, type TableOptions, type TableReading } from './table.ts';

export async function readTableFile(bytes: Uint8Array, options: TableOptions = {}): Promise<TableReading> {
  const kind = bytes.length > MAX_TABLE_BYTES ? undefined : kindOf(bytes);
  try {
    const entries = kind === 'zip' ? unpack(bytes) : {};
    if (isWorkbook(entries)) return readWorkbook(await sheetsOf(entries), options);
    const arrays = Object.entries(kind === 'numpy' ? { 'arr_0.npy': bytes } : entries).filter(([name]) =>
      name.endsWith('.npy'),
    );
    return arrays.length > 0 ? readLines(({ notes }) => numpyLines(arrays, notes), options) : readTable(bytes, options);
  } catch (error) {
    return readLines(() => {
      throw error;
    }, options);
  }
}

/** Unless told, the first sheet that has a column of Nu. */
function readWorkbook(sheets: Sheet[], options: TableOptions): TableReading {
  const filled = sheets.filter(({ lines }) => lines.length > 0);
  const names = filled.map(({ name }) => name);
  const { sheet: wanted } = options;
  const chosen =
    wanted === undefined ? filled : filled.filter(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (filled.length === 0) throw new TableProblem('The workbook is empty');
  if (chosen.length === 0)
    throw new TableProblem(`There is no sheet ${quoted(wanted ?? '')}. The sheets are ${listed(names.map(quoted))}`);
  const readings = chosen.map(({ name, lines }) => ({
    ...readLines(() => lines, options),
    sheets: names,
    sheet: name,
  }));
  const reading = readings.find(({ columns }) => columns.nu) ?? readings[0];
  if (wanted === undefined && names.length > 1) {
    const note = `The sheet ${quoted(reading.sheet)} was read; the workbook has ${listed(names.map(quoted))}.`;
    if (reading.problem) reading.problem.message += ` ${note}`;
    else reading.notes.unshift(note);
  }
  return reading;
}
