/** Shares the page out among the panels, so that their boxes line up. */
import { max, sum } from 'd3-array';
import type { Figure } from '../figure.ts';
import { math, withItalicSymbols } from '../text.ts';
import type { Margins } from './axes.ts';
import type { Look } from './look.ts';
import type { Size } from './marks.ts';
import { aspectOf } from './scale.ts';
import { drawSurround, LETTER_WIDTH, type PanelPlan, type Room, type Surround } from './surround.ts';
import { typeset, widthOf } from './typeset.ts';

/** A row or a column: the length of its boxes, and the margins for their labels. */
interface Track {
  ratio: number;
  before: number;
  after: number;
  start: number;
  length: number;
}

interface Cell {
  plan: PanelPlan;
  row: Track;
  first: Track;
  last: Track;
}

export interface Arrangement {
  surrounds: Surround[];
  rooms: Room[];
  fits: boolean;
  /** What the legends above the panels take of the page. */
  legendsHeight: number;
}

// In ems.
const EDGE = 0.3;
const GUTTER = 0.8;
const SMALLEST_PANEL = 2;
/** Under a legend that is taller than this, so must the panel be. */
const SMALLEST_UNDER_LEGEND = 6;

const trackOf = (ratio = 1): Track => ({ ratio, before: 0, after: 0, start: 0, length: 0 });

/** Ticks depend on the size of a box, and its size on their labels: margins grow until they hold them. */
export function arrange(figure: Figure, plans: PanelPlan[], size: Size, look: Look): Arrangement {
  const columns = (figure.columns ?? [1]).map((ratio) => trackOf(ratio));
  const rows: Track[] = [];
  let next = columns.length;
  const cells = plans.map((plan): Cell => {
    const span = Math.min(plan.panel.span ?? 1, columns.length);
    if (next + span > columns.length) {
      rows.push(trackOf(figure.rows?.[rows.length]));
      next = 0;
    }
    next += span;
    return { plan, row: rows[rows.length - 1], first: columns[next - span], last: columns[next - 1] };
  });

  for (;;) {
    const fits = [share(size.width, columns, look), share(size.height, rows, look)].every(Boolean);
    centre(size.width, columns, look);
    closeGaps(cells, columns, look);
    centre(size.width, columns, look);
    centre(size.height, rows, look);
    const rooms = cells.map(roomOf);
    const surrounds = plans.map((plan, index) => drawSurround(plan, rooms[index], look));
    if (fits && cells.map((cell, index) => widen(cell, surrounds[index].margins)).includes(true)) continue;

    for (const [index, { plan, row, first }] of cells.entries()) {
      const corner = { x: first.start - first.before, y: row.start - row.before + 0.6 * look.em };
      if (plan.letter) surrounds[index].marks.push(...typeset(math(`(*${plan.letter}*)`), corner, look));
    }
    const isSqueezed = ({ legendHeight }: Surround, index: number): boolean =>
      rooms[index].height < Math.min(legendHeight, SMALLEST_UNDER_LEGEND * look.em);
    const legendsHeight = sum(rows, (row) =>
      max(cells, (cell, index) => (cell.row === row ? surrounds[index].legendHeight : 0)),
    );
    const isSound = !surrounds.some((surround, index) => surround.overflows || isSqueezed(surround, index));
    return { surrounds, rooms, legendsHeight, fits: fits && isSound };
  }
}

function roomOf({ row, first, last }: Cell): Room {
  const end = last.start + last.length;
  const box = { x: first.start, y: row.start, width: end - first.start, height: row.length };
  return { ...box, left: first.start - first.before, right: end + last.after };
}

/** True if a margin had to grow. */
function widen({ row, first, last }: Cell, { left, right, top, bottom }: Margins): boolean {
  const shortfall = Math.max(left - first.before, right - last.after, top - row.before, bottom - row.after);
  first.before = Math.max(first.before, left);
  last.after = Math.max(last.after, right);
  row.before = Math.max(row.before, top);
  row.after = Math.max(row.after, bottom);
  return shortfall > 0.1;
}

function marginsOf(tracks: Track[], { em }: Look): number {
  return tracks.reduce((total, { before, after }) => total + before + after, (tracks.length - 1) * GUTTER * em);
}

/** Divides what the margins leave by ratio, but leaves no track too small. False if there is not enough for that. */
function share(length: number, tracks: Track[], look: Look): boolean {
  const least = SMALLEST_PANEL * look.em;
  let free = length - marginsOf(tracks, look) - 2 * EDGE * look.em;
  let ratios = sum(tracks, ({ ratio }) => ratio);
  for (const track of tracks.toSorted((a, b) => a.ratio - b.ratio)) {
    track.length = Math.max((free * track.ratio) / ratios, least);
    free -= track.length;
    ratios -= track.ratio;
  }
  return free > -1e-6;
}

function centre(length: number, tracks: Track[], look: Look): void {
  let next = Math.max(0, tracks.reduce((rest, track) => rest - track.length, length - marginsOf(tracks, look)) / 2);
  for (const track of tracks) {
    track.start = next + track.before;
    next = track.start + track.length + track.after + GUTTER * look.em;
  }
}

/** A panel in true proportions sets the height of its row, whose other panels may share its y axis. */
function closeGaps(cells: Cell[], columns: Track[], look: Look): void {
  const isTrue = ({ plan }: Cell): boolean => plan.panel.aspect === 'equal';
  for (const cell of cells.filter(isTrue)) {
    cell.row.length = Math.min(cell.row.length, roomOf(cell).width / aspectOf(cell.plan.view));
  }
  for (const column of columns) {
    const within = cells.filter(({ first, last }) => first === column || last === column);
    if (within.length === 0 || !within.every((cell) => isTrue(cell) && cell.first === cell.last)) continue;
    const needs = within.flatMap(({ plan, row }) => [
      row.length * aspectOf(plan.view),
      ...[plan.panel.title, plan.panel.subtitle].map(
        (text = '') => widthOf(withItalicSymbols(text), look) + (plan.letter ? LETTER_WIDTH * look.em : 0),
      ),
    ]);
    column.length = Math.min(column.length, Math.max(...needs));
  }
}
