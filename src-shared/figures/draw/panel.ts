/** What lies inside a panel: its data, insets and legend. */
import { least } from 'd3-array';
import type { Inset, Plot } from '../figure.ts';
import { plainText } from '../text.ts';
import { drawAnnotation } from './annotations.ts';
import { FreeSpace } from './free-space.ts';
import { drawLegend, keysOf, legendOf } from './legend.ts';
import type { Look } from './look.ts';
import { rectangle, type Box, type Mark } from './marks.ts';
import { fittedView } from './scale.ts';
import { drawSeries, drawShape } from './series.ts';
import { drawSurround, type PanelPlan, type Surround } from './surround.ts';

export interface DrawnPanel {
  marks: Mark[];
  /** The legend has no place in the panel. */
  isCrowded: boolean;
  /** What the user should change. */
  notes: string[];
}

function drawPlot(plot: Plot, surround: Surround, look: Look): { marks: Mark[]; data: Mark[]; notes: string[] } {
  const { series, shapes = [], annotations = [] } = plot;
  const { frame } = surround;
  const drawn = annotations.map((annotation) => ({ annotation, marks: drawAnnotation(annotation, frame, look) }));
  const marksOf = (isBand: boolean): Mark[] =>
    drawn.flatMap(({ annotation, marks }) => ((annotation.type === 'band') === isBand ? marks : []));
  const curves = series.flatMap((one, index) => drawSeries({ ...one, color: one.color ?? index }, frame, look));
  const data = [...curves, ...marksOf(false)];
  const notes = drawn.flatMap(({ annotation, marks }) =>
    annotation.type === 'text' && marks.length === 0 && plainText(annotation.text).trim()
      ? `the note “${plainText(annotation.text)}” lies outside the limits; move it, or widen them.`
      : [],
  );
  if (surround.areTicksCrowded) notes.push('the labels of the ticks overlap; give fewer ticks.');
  const under = [...surround.grid, ...shapes.map((shape) => drawShape(shape, frame, look)), ...marksOf(true)];
  return { marks: [...under, ...data, ...surround.marks], data, notes };
}

/** It gives way where its labels would leave the panel. */
function drawInset(inset: Inset, panel: Box, panelLook: Look): { marks: Mark[]; extent: Box; notes: string[] } {
  const look = { ...panelLook, em: 0.8 * panelLook.em };
  const [left, bottom, across, up] = inset.box;
  const [width, height] = [Math.max(across * panel.width, 1), Math.max(up * panel.height, 1)];
  const plan = { panel: inset, view: fittedView(inset) };
  const surroundAt = (x: number, y: number): Surround =>
    drawSurround(plan, { x, y, width, height, left: x - look.em, right: x + width + look.em }, look);
  const extentOf = ({ frame: { box }, margins }: Surround): Box => ({
    ...{ x: box.x - margins.left, width: box.width + margins.left + margins.right },
    ...{ y: box.y - margins.top, height: box.height + margins.top + margins.bottom },
  });
  const [x, y] = [panel.x + left * panel.width, panel.y + (1 - bottom) * panel.height - height];
  const asked = extentOf(surroundAt(x, y));
  const shift = (axis: 'x' | 'y', side: 'width' | 'height'): number => {
    const slack = panel[side] - asked[side];
    return slack < 0 ? 0 : Math.max(panel[axis], Math.min(asked[axis], panel[axis] + slack)) - asked[axis];
  };
  const surround = surroundAt(x + shift('x', 'width'), y + shift('y', 'height'));
  const { marks, notes } = drawPlot(inset, { ...surround, grid: [] }, look);
  return { marks: [rectangle(surround.frame.box, { fill: look.paper }), ...marks], extent: extentOf(surround), notes };
}

export function drawPanel({ panel, outside }: PanelPlan, surround: Surround, look: Look): DrawnPanel {
  const { box } = surround.frame;
  const plot = drawPlot(panel, surround, look);
  const insets = (panel.insets ?? []).map((inset) => drawInset(inset, box, look));
  const marks = [plot, ...insets].flatMap((part) => part.marks);
  const notes = [plot, ...insets].flatMap((part) => part.notes);
  const keys = outside ? [] : keysOf(panel);
  if (keys.length === 0) return { marks, notes, isCrowded: false };

  const { legend: place = 'auto' } = panel;
  const space = new FreeSpace(box, plot.data, look);
  for (const { extent } of insets) space.reserve(extent);
  const spots = [1, 2, 3].flatMap((columns) => {
    const legend = legendOf(keys, columns, columns > 1 ? Infinity : box.width - 2 * look.em, look);
    const spot = space.find(legend, place);
    return spot ? { legend, ...spot } : [];
  });
  const best = place === 'auto' ? least(spots, ({ covered }) => covered) : spots.at(0);
  if (!best) return { marks, notes, isCrowded: true };
  const covers = best.covered > 0 || Boolean(panel.shapes?.length);
  if (covers || look.grid) marks.push(rectangle(best.box, { fill: look.paper, opacity: 0.85 }));
  marks.push(...drawLegend(best.legend, best.box.x, best.box.y));
  if (best.covered > 0 && place !== 'auto')
    notes.push('the legend covers data; move it, or let it find its own place.');
  return { marks, notes, isCrowded: covers && place === 'auto' };
}
