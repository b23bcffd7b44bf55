/** A figure's numbers, at full precision. */
import { fieldLabel } from './field/look.ts';
import { type FieldSamples, unpackValues } from './field/samples.ts';
import { letterOf, type Figure, type Plot } from './figure.ts';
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

/** A band's edges follow their series as two more, at its points: what lies between those is interpolated. */
function withBands(plot: Plot): Plot {
  const series = plot.series.flatMap((one) => {
    const { name = '', x, band } = one;
    if (!band) return one;
    const own = band.x.flatMap((across, at) => (x.includes(across) ? at : []));
    const edges = Object.entries({ least: band.lower, greatest: band.upper }).map(([edge, y]) => ({
      name: `${plainText(name)}, ${edge}`,
      x: own.map((at) => band.x[at]),
      y: own.map((at) => y[at]),
    }));
    return [one, ...edges];
  });
  return { ...plot, series };
}

/** One row for each point. Where there are several plots, each row also names its own, and what its x and y are. */
export function figureCsv({ panels, table }: Figure): string {
  if (table) return toCsv([table.headings, ...table.rows]);
  const plots = panels.flatMap((panel, index) => {
    const insets = (panel.insets ?? []).map((plot, inset) => ({
      name: `${letterOf(index)}, inset ${inset + 1}`,
      plot: withBands(plot),
    }));
    return [{ name: letterOf(index), plot: withBands(panel) }, ...insets];
  });
  const fields = plots.flatMap(({ plot }) => plot.field ?? []);
  const hasCurves = plots.some(({ plot }) => plot.series.some(({ source }) => source?.kind !== 'profile'));
  if (!hasCurves && new Set(fields.map(fieldLabel)).size === 1) {
    const rows = fields.flatMap((field, frame) => sampleRows(field).map((row) => [frame + 1, ...row]));
    return toCsv([['frame', 'x', 'y', fieldLabel(fields[0]), 'mean T'], ...rows]);
  }
  // They follow y, and an import takes them for its errors.
  const sides = plots.some(({ plot }) => plot.series.some(({ yErrors }) => yErrors))
    ? (['lower', 'upper'] as const)
    : [];
  const errorNames = sides.map((side) => `${side} error`);
  const errorsOf = ({ series }: Plot): Cell[][] =>
    series.flatMap(({ x, yErrors }) => x.map((_, at) => sides.map((side) => yErrors?.[at]?.[side] ?? null)));
  const withErrors = (plot: Plot, rows: Cell[][]): Cell[][] =>
    errorsOf(plot).map((errors, at) => [...rows[at], ...errors]);
  if (plots.length === 1 && fields.length === 0)
    return toCsv([
      ['series', ...labelsOf(panels[0]), ...errorNames],
      ...withErrors(plots[0].plot, rowsOf(plots[0].plot)),
    ]);
  const ofField = (name: string, field: FieldSamples): Cell[][] =>
    sampleRows(field).map(([x, y, value]) => [
      name,
      fieldLabel(field),
      x,
      y,
      'x',
      'y',
      value,
      ...sides.map(() => null),
    ]);
  const blank = fields.length > 0 ? [null] : [];
  return toCsv([
    ['panel', 'series', 'x', 'y', 'x quantity', 'y quantity', ...blank.map(() => 'value'), ...errorNames],
    ...plots.flatMap(({ name, plot }) => [
      ...(plot.field ? ofField(name, plot.field) : []),
      ...withErrors(
        plot,
        rowsOf(plot).map((row) => [name, ...row, ...labelsOf(plot), ...blank]),
      ),
    ]),
  ]);
}

/** x, y, the value and the mean T: with the digits that float32 holds, and those that tell positions apart at any zoom. */
export function sampleRows(field: FieldSamples): number[][] {
  const rounded = (list: number[], digits: number): number[] => list.map((value) => Number(value.toPrecision(digits)));
  const [x, y, means] = [rounded(field.x, 10), rounded(field.y, 10), rounded(field.meanTemperature, 7)];
  return rounded([...unpackValues(field.values)], 7).map((value, n) => {
    const j = Math.floor(n / x.length);
    return [x[n % x.length], y[j], value, means[j]];
  });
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
