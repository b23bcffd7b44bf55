/** A panel's legend: its entries, their columns, and the drawing of them. */
import type { LegendKey, Panel } from '../figure.ts';
import { plainText, withItalicSymbols } from '../text.ts';
import type { Look } from './look.ts';
import type { Mark, Size } from './marks.ts';
import { drawLine, drawMarkers } from './series.ts';
import { shortened, typeset, widthOf } from './typeset.ts';

export interface Legend extends Size {
  columns: { keys: LegendKey[]; width: number }[];
  look: Look;
}

// In ems.
const SAMPLE = 1.9;
const INDENT = SAMPLE + 0.45;
const GUTTER = 1;
const ROW = 1.35;

/** Series that differ in neither name nor style share an entry. */
export function keysOf({ series, keys = [], legend }: Panel): LegendKey[] {
  if (legend === 'none') return [];
  const entries = new Map<string, LegendKey>();
  for (const [index, { name, inLegend, x, color = index, line, marker, open, weight, opacity }] of series.entries()) {
    if (!name || inLegend === false || x.length === 0) continue;
    const identity = JSON.stringify([plainText(name), color, line, marker, open]);
    entries.set(identity, { name: withItalicSymbols(name), color, line, marker, open, weight, opacity });
  }
  return [...entries.values(), ...keys];
}

export function legendOf(keys: LegendKey[], columnCount: number, figureLook: Look): Legend {
  const look = { ...figureLook, em: figureLook.em * (8 / 9) };
  const rows = Math.ceil(keys.length / columnCount);
  const columns = Array.from({ length: Math.ceil(keys.length / rows) }, (_, column) => {
    const some = keys.slice(column * rows, (column + 1) * rows);
    return { keys: some, width: INDENT * look.em + Math.max(...some.map(({ name }) => widthOf(name, look))) };
  });
  const width = columns.reduce((sum, column) => sum + column.width, (columns.length - 1) * GUTTER * look.em);
  return { columns, width, height: rows * ROW * look.em, look };
}

/** In as many columns as `room` has width for. What still does not fit is shortened, or counted in a last entry. */
export function legendWithin(keys: LegendKey[], room: Size, look: Look): Legend {
  const single = legendOf(keys.slice(0, 1), 1, look);
  const rows = Math.max(2, Math.floor(room.height / single.height));
  const longest = room.width - INDENT * single.look.em;
  const short = keys.slice(0, 8 * rows + 1).map((key) => ({ ...key, name: shortened(key.name, longest, single.look) }));
  for (let columns = Math.min(keys.length, 8); ; columns--) {
    const shown = keys.length <= rows * columns ? short : short.slice(0, rows * columns - 1);
    const rest: LegendKey[] =
      shown.length < keys.length ? [{ name: `and ${keys.length - shown.length} more`, line: 'none' }] : [];
    const legend = legendOf([...shown, ...rest], columns, look);
    if (legend.width <= room.width || columns === 1) return legend;
  }
}

export function drawLegend({ columns, look }: Legend, left: number, top: number): Mark[] {
  const { em } = look;
  let next = left;
  return columns.flatMap(({ keys, width }) => {
    const x = next;
    next += width + GUTTER * em;
    return keys.flatMap((key, row) => {
      const y = top + (row + 0.5) * ROW * em;
      return [
        ...drawLine([[x, y, x + SAMPLE * em, y]], key, look),
        ...drawMarkers([[x + (SAMPLE * em) / 2, y]], key, look),
        ...typeset(key.name, { x: x + INDENT * em, y }, look),
      ];
    });
  });
}
