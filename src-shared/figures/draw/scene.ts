/** Lays a figure out on a page. */
import type { Figure, View } from '../figure.ts';
import type { Margins } from './axes.ts';
import { keysOf, legendOf, legendWithin } from './legend.ts';
import type { Look } from './look.ts';
import type { Box, Mark, Size } from './marks.ts';
import { drawPanel, drawSurround, type PanelPlan, type Surround } from './panel.ts';
import { fittedView, type Frame } from './scale.ts';

export interface Scene extends Size {
  marks: Mark[];
  /** One for each panel. */
  frames: Frame[];
  /** False if the labels leave the panels no room. */
  fits: boolean;
}

interface Cell {
  row: number;
  first: number;
  last: number;
}

// In ems.
const EDGE = 0.3;
const GUTTER = 0.8;
const SMALLEST_PANEL = 2;
/** A wider panel has its legend beside it, not above. */
const WIDE_PANEL = 48;

/** `zoom` gives the views, by panel, that replace those of the description. */
export function layOut(figure: Figure, size: Size, look: Look, zoom: ReadonlyMap<number, View> = new Map()): Scene {
  const plans = figure.panels.map((panel, index): PanelPlan => ({
    panel,
    view: fittedView(panel),
    letter: figure.lettered ? (index + 10).toString(36) : undefined,
  }));
  const draw = (): { scene: Scene; rooms: Box[]; crowded: boolean[] } => {
    const { surrounds, rooms } = arrange(figure, plans, size, look);
    const panels = plans.map((plan, index) => drawPanel(plan, surrounds[index], look));
    const fits = rooms.every(({ width, height }) => Math.min(width, height) > SMALLEST_PANEL * look.em * 1.001);
    const scene = {
      ...size,
      marks: panels.flatMap(({ marks }) => marks),
      frames: surrounds.map(({ frame }) => frame),
      fits,
    };
    return { scene, rooms, crowded: panels.map(({ isCrowded }) => isCrowded) };
  };

  // Moving one legend out shrinks its neighbours, whose own may then have to follow.
  for (;;) {
    const { scene, rooms, crowded } = draw();
    const moving = [...plans.entries()].filter(
      ([index, { panel, outside }]) =>
        !outside && (crowded[index] || (panel.legend === 'outside' && keysOf(panel).length > 0)),
    );
    for (const [index, plan] of moving) plan.outside = outsideLegend(plan, rooms[index], look);
    if (moving.length > 0) continue;
    if (zoom.size === 0) return scene;
    // Legends are settled before the zoom, so that the panels keep still under the pointer.
    for (const [index, plan] of plans.entries()) plan.view = zoom.get(index) ?? plan.view;
    return draw().scene;
  }
}

function outsideLegend({ panel }: PanelPlan, { width, height }: Box, look: Look): PanelPlan['outside'] {
  const keys = keysOf(panel);
  const above = legendWithin(keys, { width, height: 0.5 * height }, look);
  if (width < WIDE_PANEL * look.em || above.height < 3 * look.em) return { side: 'top', legend: above };
  const column = legendOf(keys, 1, look);
  const room = { width: 0.35 * width, height };
  const fits = column.width <= room.width && column.height <= height;
  return { side: 'right', legend: fits ? column : legendWithin(keys, room, look) };
}

function cellsOf({ panels }: Figure, columns: number): Cell[] {
  let [row, next] = [0, 0];
  return panels.map(({ span = 1 }) => {
    const taken = Math.min(span, columns);
    if (next + taken > columns) [row, next] = [row + 1, 0];
    next += taken;
    return { row, first: next - taken, last: next - 1 };
  });
}

/** Shares out what the margins leave. The ratios are those of the boxes, which line up across the grid. */
function share(
  length: number,
  ratios: number[],
  margins: [number, number][],
  em: number,
): [start: number, end: number][] {
  const taken = margins.flat().reduce((sum, margin) => sum + margin, (2 * EDGE + (ratios.length - 1) * GUTTER) * em);
  const unit = (length - taken) / ratios.reduce((sum, ratio) => sum + ratio);
  let next = EDGE * em;
  return ratios.map((ratio, index) => {
    const start = next + margins[index][0];
    const end = start + Math.max(unit * ratio, SMALLEST_PANEL * em);
    next = end + margins[index][1] + GUTTER * em;
    return [start, end];
  });
}

/** Ticks depend on the size of a box, and its size on their labels: margins grow until they hold them. */
function arrange(figure: Figure, plans: PanelPlan[], size: Size, look: Look): { surrounds: Surround[]; rooms: Box[] } {
  const columns = figure.columns ?? [1];
  const cells = cellsOf(figure, columns.length);
  const rows = Array.from({ length: cells[cells.length - 1].row + 1 }, (_, row) => figure.rows?.[row] ?? 1);
  const [sides, ends] = [columns, rows].map((ratios) => ratios.map((): [number, number] => [0, 0]));
  const widen = ({ row, first, last }: Cell, { left, right, top, bottom }: Margins): boolean => {
    const isShort =
      Math.max(left - sides[first][0], right - sides[last][1], top - ends[row][0], bottom - ends[row][1]) > 0.1;
    sides[first][0] = Math.max(sides[first][0], left);
    sides[last][1] = Math.max(sides[last][1], right);
    ends[row] = [Math.max(ends[row][0], top), Math.max(ends[row][1], bottom)];
    return isShort;
  };
  for (;;) {
    const [across, down] = [share(size.width, columns, sides, look.em), share(size.height, rows, ends, look.em)];
    const rooms = cells.map(({ row, first, last }) => {
      const [[x], [y, bottom]] = [across[first], down[row]];
      return { x, y, width: across[last][1] - x, height: bottom - y };
    });
    const surrounds = plans.map((plan, index) => drawSurround(plan, rooms[index], look));
    if (!cells.map((cell, index) => widen(cell, surrounds[index].margins)).includes(true)) return { surrounds, rooms };
  }
}
