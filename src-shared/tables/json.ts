/** Tables in JSON: a list of records, as Nusselt and pandas write them, or a list for each column. */
import { TableProblem } from './problem.ts';
import { cellOf, checkRowCount, columnLines, type Line } from './rows.ts';

type Fields = Record<string, unknown>;

const MOST_COLUMNS = 200;

const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isRecordList = (value: unknown): value is Fields[] =>
  Array.isArray(value) && value.length > 0 && value.every(isRecord);

export function isJson(text: string): boolean {
  return /^\s*(?:\{\s*"|\[\s*\{)/.test(text);
}

export function jsonLines(text: string): Line[] {
  const data = parsed(text);
  const records = [data, ...(isRecord(data) ? Object.values(data) : [])].find(isRecordList);
  if (records) {
    checkRowCount(records.length);
    const rows = records.map(flattened);
    const names = [...new Set(rows.flatMap((row) => [...row.keys()]))].slice(0, MOST_COLUMNS);
    return columnLines(names.map((name) => [name, rows.map((row) => row.get(name) ?? '')]));
  }
  const lists = Object.entries(isRecord(data) ? data : {}).filter(
    ([, list]) => typeof list === 'object' && list !== null,
  );
  if (lists.length === 0) throw new TableProblem('The JSON holds no list of points');
  return columnLines(
    lists.slice(0, MOST_COLUMNS).map(([name, list]) => [name, Object.values(list as Fields).map(cellOf)]),
  );
}

function parsed(text: string): unknown {
  try {
    // Python writes these words bare.
    return JSON.parse(
      text.replace(/"(?:[^"\\]|\\.)*"|-?\b(?:NaN|Infinity)\b/g, (word) => (word.startsWith('"') ? word : `"${word}"`)),
    );
  } catch (error) {
    throw new TableProblem(`The file is not valid JSON: ${(error as Error).message}`);
  }
}

/** With the `errors` and `others` of Nusselt's own points as columns. */
function flattened({ errors, others, ...rest }: Fields): Map<string, string> {
  const bars = Object.entries(isRecord(errors) ? errors : {}).flatMap(([quantity, bar]) =>
    Object.entries(isRecord(bar) ? bar : {}).map(([side, size]) => [`${quantity} ${side} error`, size] as const),
  );
  const entries = [...Object.entries(rest), ...bars, ...Object.entries(isRecord(others) ? others : {})];
  return new Map(
    entries.filter(([, value]) => typeof value !== 'object').map(([name, value]) => [name, cellOf(value)]),
  );
}
