/** A panel's legend: its entries, their columns, and the drawing of them. No entry is ever left out. */
import { least, range, sum } from 'd3-array';
import type { LegendKey, Panel } from '../figure.ts';
import { plainText, withItalicSymbols } from '../text.ts';
import { resolveColor, type Look } from './look.ts';
import { rectangle, type Mark, type Size } from './marks.ts';
import { drawParagraph, paragraphOf, type Paragraph } from './paragraph.ts';
import { drawLine, drawMarkers } from './series.ts';

export interface Legend extends Size {
  columns: { entries: { key: LegendKey; name: Paragraph }[]; width: number }[];
  isWrapped: boolean;
  look: Look;
}

// In ems.
const SAMPLE = 1.9;
const INDENT = SAMPLE + 0.45;
const PATCH = 0.8;
const GUTTER = 1;
const SPACING = 0.08;

/** Of the figure's type: 8 pt beside 9 pt, and 7 pt for a legend of more rows than `LONG`. */
const [USUAL_TYPE, SMALL_TYPE] = [8 / 9, 7 / 9];
const LONG = 4;
const MOST_COLUMNS = 8;

/** Series that differ in neither name nor style share an entry. */
export function keysOf(panel: Panel): LegendKey[] {
  if (panel.legend === 'none') return [];
  const all = [panel, ...(panel.insets ?? [])].flatMap(({ series, keys = [] }) => {
    const ofSeries = series.flatMap(
      ({ name, inLegend, x, color, line, marker, open, weight, opacity, source }, index) =>
        name && inLegend !== false && x.length > 0
          ? { name: withItalicSymbols(name), color: color ?? index, line, marker, open, weight, opacity, source }
          : [],
    );
    return [...ofSeries, ...keys].sort((a, b) => (a.source?.layer ?? 0) - (b.source?.layer ?? 0));
  });
  const identity = ({ name, color, line, marker, open }: LegendKey): string =>
    JSON.stringify([plainText(name), color, line, marker, open]);
  return [...new Map(all.filter(({ name }) => plainText(name) !== '').map((key) => [identity(key), key])).values()];
}

/** Names wrap if the legend would be wider than `room`. */
export function legendOf(
  keys: LegendKey[],
  columnCount: number,
  room: number,
  figureLook: Look,
  type = USUAL_TYPE,
): Legend {
  const look = { ...figureLook, em: figureLook.em * type };
  const rows = Math.ceil(keys.length / columnCount);
  const firsts = range(0, keys.length, rows);
  const gutters = (firsts.length - 1) * GUTTER * look.em;
  const within = (longest: number): Legend => {
    const columns = firsts.map((first) => {
      const entries = keys
        .slice(first, first + rows)
        .map((key) => ({ key, name: paragraphOf(key.name, longest, look) }));
      return { entries, width: INDENT * look.em + Math.max(...entries.map(({ name }) => name.width)) };
    });
    const heights = columns.map(({ entries }) => sum(entries, ({ name }) => name.height + SPACING * look.em));
    const width = sum(columns, (column) => column.width) + gutters;
    return { columns, width, height: Math.max(...heights), isWrapped: longest < Infinity, look };
  };
  const unbroken = within(Infinity);
  return unbroken.width <= room ? unbroken : within((room - gutters) / firsts.length - INDENT * look.em);
}

/** The lowest that is no wider than `room`; or if a single word is, one column. */
export function legendAcross(keys: LegendKey[], room: number, look: Look): Legend {
  const lowest = (type: number): Legend => {
    const most = Math.max(1, Math.min(keys.length, MOST_COLUMNS, Math.floor(room / (2 * INDENT * look.em))));
    const all = range(1, most + 1).map((count) => legendOf(keys, count, room, look, type));
    const fitting = all.filter(({ width }) => width <= room);
    // Wrapped names are harder to read, so they must save much.
    return least(fitting, ({ height, isWrapped }) => height * (isWrapped ? 1.5 : 1)) ?? all[0];
  };
  const usual = lowest(USUAL_TYPE);
  return usual.height > 1.2 * LONG * look.em || usual.width > room ? lowest(SMALL_TYPE) : usual;
}

/** In the fewest columns that `room` is tall enough for. Undefined if it is not wide enough. */
export function legendDown(keys: LegendKey[], room: Size, look: Look): Legend | undefined {
  return [1, 2, 3]
    .flatMap((count) => [USUAL_TYPE, SMALL_TYPE].map((type) => legendOf(keys, count, room.width, look, type)))
    .find(({ width, height }) => width <= room.width && height <= room.height);
}

function drawPatch({ color = 'ink', opacity }: LegendKey, x: number, middle: number, look: Look): Mark {
  const box = { x, y: middle - (PATCH * look.em) / 2, width: SAMPLE * look.em, height: PATCH * look.em };
  return rectangle(box, { fill: resolveColor(color, look), opacity });
}

export function drawLegend({ columns, look }: Legend, left: number, top: number): Mark[] {
  const { em } = look;
  const marks: Mark[] = [];
  let x = left;
  for (const { entries, width } of columns) {
    let y = top + (SPACING * em) / 2;
    for (const { key, name } of entries) {
      const middle = y + (name.lines.at(0)?.middle ?? 0);
      marks.push(
        ...(key.patch
          ? [drawPatch(key, x, middle, look)]
          : drawLine([[x, middle, x + SAMPLE * em, middle]], key, look)),
        ...drawMarkers([[x + (SAMPLE * em) / 2, middle]], key, look),
        ...drawParagraph(name, { x: x + INDENT * em, y }),
      );
      y += name.height + SPACING * em;
    }
    x += width + GUTTER * em;
  }
  return marks;
}
