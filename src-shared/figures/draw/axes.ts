/** Boxed axes with inward ticks. */
import type { Plot } from '../figure.ts';
import type { Text } from '../text.ts';
import type { Look } from './look.ts';
import { rectangle, type Box, type Mark } from './marks.ts';
import { drawParagraph, paragraphOf } from './paragraph.ts';
import type { Frame } from './scale.ts';
import { ticksOf, widestLabel, type Ticks } from './ticks.ts';
import { typeset } from './typeset.ts';

export interface Margins {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Axes {
  grid: Mark[];
  marks: Mark[];
  /** How far the labels reach beyond the box. */
  margins: Margins;
  /** Whether labels of ticks that the user placed run into each other. */
  areTicksCrowded: boolean;
}

// In ems.
const MAJOR_TICK = 0.45;
export const MINOR_TICK = 0.24;
export const GAP = 0.4;

/** A label may reach a little beyond its axis, and a short one is not broken even on a very short axis. */
const roomFor = (length: number, { em }: Look): number => Math.max(length + 1.4 * em, 7 * em);

/** Reads upwards, outside what is already beside `box`. It widens the margins that it reaches into. */
export function drawSideLabel(text: Text, side: 'left' | 'right', box: Box, margins: Margins, look: Look): Mark[] {
  const label = paragraphOf(text, roomFor(box.height, look), look);
  const breadth = label.height + 0.3 * look.em;
  const x = side === 'left' ? box.x - margins.left - breadth : box.x + box.width + margins.right + 0.3 * look.em;
  if (label.lines.length > 0) margins[side] += breadth;
  for (const end of ['top', 'bottom'] as const) margins[end] = Math.max(margins[end], (label.width - box.height) / 2);
  return drawParagraph(label, { x, y: box.y + box.height / 2, anchor: 0.5, turned: true });
}

export function drawAxes(plot: Plot, frame: Frame, look: Look): Axes {
  const { box, x, y } = frame;
  const { em } = look;
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  const ticks = { x: ticksOf(x, 'x', look, plot.x), y: ticksOf(y, 'y', look, plot.y) };
  const marks = drawBox(frame, ticks, look);
  const margins = { left: GAP * em, right: GAP * em, top: 0.5 * em, bottom: GAP * em };
  const reachAcross = (centre: number, width: number): void => {
    margins.left = Math.max(margins.left, box.x - centre + width / 2);
    margins.right = Math.max(margins.right, centre + width / 2 - right);
  };

  if (!plot.y.hideLabels) {
    for (const { value, label } of ticks.y.major) {
      marks.push(...typeset(label, { x: box.x - GAP * em, y: y.place(value), anchor: 1 }, look));
    }
    margins.left += widestLabel(ticks.y, look);
    marks.push(...drawSideLabel(plot.y.label ?? '', 'left', box, margins, look));
  }
  if (!plot.x.hideLabels) {
    let depth = 0.45 * em;
    for (const { value, label } of ticks.x.major) {
      const paragraph = paragraphOf(label, Infinity, look);
      marks.push(...drawParagraph(paragraph, { x: x.place(value), y: bottom + 0.35 * em, anchor: 0.5 }));
      reachAcross(x.place(value), paragraph.width);
      depth = Math.max(depth, paragraph.height + 0.45 * em);
    }
    const label = paragraphOf(plot.x.label ?? '', roomFor(box.width, look), look);
    marks.push(...drawParagraph(label, { x: box.x + box.width / 2, y: bottom + depth, anchor: 0.5 }));
    reachAcross(box.x + box.width / 2, label.width);
    margins.bottom = Math.max(margins.bottom, depth + label.height);
  }

  const paths = [
    ...ticks.x.major.map(({ value }) => [x.place(value), box.y, x.place(value), bottom]),
    ...ticks.y.major.map(({ value }) => [box.x, y.place(value), right, y.place(value)]),
  ];
  const grid: Mark[] =
    look.grid && !plot.field ? [{ type: 'path', paths, stroke: look.grid, width: look.hairline }] : [];
  const areTicksCrowded = (['x', 'y'] as const).some((axis) => ticks[axis].isCrowded && !plot[axis].hideLabels);
  return { grid, marks, margins, areTicksCrowded };
}

function drawBox({ box, x, y }: Frame, ticks: Record<'x' | 'y', Ticks>, look: Look): Mark[] {
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  const withLengths = ({ major, minor }: Ticks): [number, number][] => [
    ...major.map(({ value }): [number, number] => [value, MAJOR_TICK * look.em]),
    ...minor.map((value): [number, number] => [value, MINOR_TICK * look.em]),
  ];
  const paths: number[][] = [];
  for (const [value, length] of withLengths(ticks.x)) {
    const at = x.place(value);
    paths.push([at, bottom, at, bottom - length], [at, box.y, at, box.y + length]);
  }
  for (const [value, length] of withLengths(ticks.y)) {
    const at = y.place(value);
    paths.push([box.x, at, box.x + length, at], [right, at, right - length, at]);
  }
  const style = { stroke: look.frame, width: look.hairline };
  return [{ type: 'path', paths, ...style }, rectangle(box, style)];
}
