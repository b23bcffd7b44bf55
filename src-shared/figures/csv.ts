/** A figure's numbers, at full precision. */
import type { Figure, Plot } from './figure.ts';
import { plainText } from './text.ts';

export type Cell = string | number | null;

/** Quotes all text, and puts an apostrophe before any that a spreadsheet would run as a formula. */
function encode(cell: Cell): string {
  if (typeof cell !== 'string')
    return cell === null || Number.isNaN(cell) ? '' : String(cell).replace('Infinity', 'inf');
  return `"${(/^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(cell) ? `'${cell}` : cell).replaceAll('"', '""')}"`;
}

export function toCsv(rows: Cell[][]): string {
  const text = rows.map((row) => `${row.map(encode).join(',')}\r\n`).join('');
  // Excel reads α as UTF-8 only after a byte-order mark.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

/** One row for each point. Where there are several plots, each row also names its own, and what its x and y are. */
export function figureCsv({ panels, table }: Figure): string {
  if (table) return toCsv([table.headings, ...table.rows]);
  const plots = panels.flatMap((panel, index) => {
    const letter = (index + 10).toString(36);
    const insets = (panel.insets ?? []).map((plot, inset) => ({ name: `${letter}, inset ${inset + 1}`, plot }));
    return [{ name: letter, plot: panel }, ...insets];
  });
  if (plots.length === 1) return toCsv([['series', ...labelsOf(panels[0])], ...rowsOf(panels[0])]);
  return toCsv([
    ['panel', 'series', 'x', 'y', 'x quantity', 'y quantity'],
    ...plots.flatMap(({ name, plot }) => rowsOf(plot).map((row) => [name, ...row, ...labelsOf(plot)])),
  ]);
}

function labelsOf({ x, y }: Plot): string[] {
  return [plainText(x.label ?? 'x'), plainText(y.label ?? 'y')];
}

function rowsOf({ series }: Plot): Cell[][] {
  return series.flatMap(({ name, x, y }, index) => {
    const label = plainText(name ?? `series ${index + 1}`);
    return x.map((value, at) => [label, value, y[at]]);
  });
}
