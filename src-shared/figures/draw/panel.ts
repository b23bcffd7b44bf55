/** One panel: its data, axes, insets, heading and legend. */
import type { Inset, Panel, Plot, View } from '../figure.ts';
import { withItalicSymbols } from '../text.ts';
import { drawAnnotation } from './annotations.ts';
import { drawAxes, drawColorBar, fittedLabel, LINE_HEIGHT, type Margins } from './axes.ts';
import { FreeSpace } from './free-space.ts';
import { drawLegend, keysOf, legendOf, type Legend } from './legend.ts';
import type { Look } from './look.ts';
import { rectangle, type Box, type Mark } from './marks.ts';
import { aspectOf, fittedView, frameOf, type Frame } from './scale.ts';
import { drawSeries, drawShape } from './series.ts';

/** A panel, and what has been decided about it. */
export interface PanelPlan {
  panel: Panel;
  view: View;
  letter?: string;
  outside?: { legend: Legend; side: 'top' | 'right' };
}

export interface Surround {
  frame: Frame;
  /** What lies under the data, and what over it. */
  grid: Mark[];
  marks: Mark[];
  margins: Margins;
}

/** Everything but the data, which is quick enough to try at several sizes. */
export function drawSurround({ panel, view, letter, outside }: PanelPlan, room: Box, look: Look): Surround {
  const { em } = look;
  const box = panel.aspect === 'equal' ? withAspect(room, view) : room;
  const frame = frameOf(panel, view, box);
  const { grid, marks, margins } = drawAxes(panel, frame, look);
  if (panel.colorBar) {
    const bar = drawColorBar(panel.colorBar, box, look);
    marks.push(...bar.marks);
    margins.right = Math.max(margins.right, bar.width);
  }
  if (outside?.side === 'right') {
    marks.push(...drawLegend(outside.legend, box.x + box.width + margins.right + em, box.y));
    margins.right += outside.legend.width + em;
  } else if (outside) {
    margins.top = outside.legend.height + 0.5 * em;
    marks.push(...drawLegend(outside.legend, room.x + (room.width - outside.legend.width) / 2, box.y - margins.top));
  }
  if (panel.title ?? letter) {
    const y = box.y - margins.top - 0.5 * em;
    if (letter) margins.left = Math.max(margins.left, 1.8 * em);
    if (panel.title)
      marks.push(...fittedLabel(withItalicSymbols(panel.title), { x: box.x + box.width / 2, y }, room.width, look));
    margins.top += LINE_HEIGHT * em;
  }
  return { frame, grid, marks, margins };
}

function withAspect(room: Box, view: View): Box {
  const aspect = aspectOf(view);
  const [width, height] = [Math.min(room.width, room.height * aspect), Math.min(room.height, room.width / aspect)];
  return { x: room.x + (room.width - width) / 2, y: room.y + (room.height - height) / 2, width, height };
}

function drawData(
  { series, shapes = [], annotations = [] }: Plot,
  frame: Frame,
  look: Look,
): Record<'under' | 'over', Mark[]> {
  const notes = (isBand: boolean): Mark[] =>
    annotations.filter(({ type }) => (type === 'band') === isBand).flatMap((note) => drawAnnotation(note, frame, look));
  const curves = series.flatMap((one, index) => drawSeries({ ...one, color: one.color ?? index }, frame, look));
  return {
    under: [...shapes.map((shape) => drawShape(shape, frame, look)), ...notes(true)],
    over: [...curves, ...notes(false)],
  };
}

function drawInset(inset: Inset, panel: Box, panelLook: Look): { marks: Mark[]; extent: Box } {
  const look = { ...panelLook, em: 0.8 * panelLook.em };
  const [left, bottom, across, up] = inset.box;
  const [width, height] = [Math.max(across * panel.width, 1), Math.max(up * panel.height, 1)];
  const box = { x: panel.x + left * panel.width, y: panel.y + (1 - bottom) * panel.height - height, width, height };
  const frame = frameOf(inset, fittedView(inset), box);
  const { marks, margins } = drawAxes(inset, frame, look);
  const { under, over } = drawData(inset, frame, look);
  return {
    marks: [rectangle(box, { fill: look.paper }), ...under, ...over, ...marks],
    extent: { x: box.x - margins.left, y: box.y, width: width + margins.left, height: height + margins.bottom },
  };
}

/** `isCrowded`: the legend has no place in the panel that is free of data. */
export function drawPanel(
  { panel, outside }: PanelPlan,
  surround: Surround,
  look: Look,
): { marks: Mark[]; isCrowded: boolean } {
  const { box } = surround.frame;
  const { under, over } = drawData(panel, surround.frame, look);
  const insets = (panel.insets ?? []).map((inset) => drawInset(inset, box, look));
  const marks = [...surround.grid, ...under, ...over, ...surround.marks, ...insets.flatMap((inset) => inset.marks)];
  const keys = outside ? [] : keysOf(panel);
  if (keys.length === 0) return { marks, isCrowded: false };

  const space = new FreeSpace(box, over, look);
  for (const { extent } of insets) space.reserve(extent);
  const best = [1, 2, 3]
    .map((columns) => legendOf(keys, columns, look))
    .flatMap((legend) => [space.find(legend)].filter((spot) => spot !== undefined).map((spot) => ({ legend, ...spot })))
    .sort((one, other) => one.covered - other.covered)
    .at(0);
  if (!best) return { marks, isCrowded: true };
  if (look.grid) marks.push(rectangle(best.box, { fill: look.paper, opacity: 0.85 }));
  marks.push(...drawLegend(best.legend, best.box.x, best.box.y));
  return { marks, isCrowded: best.covered > 0 || Boolean(panel.shapes?.length) };
}
