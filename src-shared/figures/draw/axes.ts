/** Boxed axes with inward ticks, and the colour bar. */
import type { ColorBar, Plot } from '../figure.ts';
import type { Text } from '../text.ts';
import { resolveColor, type Look } from './look.ts';
import { rectangle, type Box, type Mark } from './marks.ts';
import { fittedRange, scaleOf, type Frame } from './scale.ts';
import { ticksOf, type Ticks } from './ticks.ts';
import { shortened, typeset, widthOf } from './typeset.ts';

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
}

// In ems.
const MAJOR_TICK = 0.45;
const MINOR_TICK = 0.24;
const GAP = 0.4;
export const LINE_HEIGHT = 1.4;

function widest({ major }: Ticks, look: Look): number {
  return Math.max(0, ...major.map(({ label }) => widthOf(label, look)));
}

/** A label longer than its axis is set smaller, before any of it is cut. */
export function fittedLabel(
  text: Text,
  place: { x: number; y: number; turned?: boolean },
  room: number,
  look: Look,
): Mark[] {
  const small = { ...look, em: look.em * Math.min(1, Math.max(0.8, room / widthOf(text, look))) };
  return typeset(shortened(text, room, small), { ...place, anchor: 0.5 }, small);
}

export function drawAxes(plot: Plot, frame: Frame, look: Look): Axes {
  const { box, x, y } = frame;
  const { em } = look;
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  const ticks = { x: ticksOf(x, 'x', look), y: ticksOf(y, 'y', look) };
  const marks = drawBox(frame, ticks, look);
  const margins = { left: GAP * em, right: GAP * em, top: 0.7 * em, bottom: GAP * em };

  if (!plot.y.hideLabels) {
    for (const { value, label } of ticks.y.major) {
      marks.push(...typeset(label, { x: box.x - GAP * em, y: y.place(value), anchor: 1 }, look));
    }
    margins.left += widest(ticks.y, look);
    if (plot.y.label) {
      const place = { x: box.x - margins.left - em, y: box.y + box.height / 2, turned: true };
      marks.push(...fittedLabel(plot.y.label, place, box.height + em, look));
      margins.left += 1.8 * em;
    }
  }
  if (!plot.x.hideLabels) {
    for (const { value, label } of ticks.x.major) {
      const [at, half] = [x.place(value), widthOf(label, look) / 2];
      marks.push(...typeset(label, { x: at, y: bottom + 1.05 * em, anchor: 0.5 }, look));
      margins.left = Math.max(margins.left, box.x - at + half);
      margins.right = Math.max(margins.right, at + half - right);
    }
    margins.bottom = 1.7 * em;
    if (plot.x.label) {
      marks.push(
        ...fittedLabel(plot.x.label, { x: box.x + box.width / 2, y: bottom + 2.4 * em }, box.width + em, look),
      );
      margins.bottom += LINE_HEIGHT * em;
    }
  }

  const paths = [
    ...ticks.x.major.map(({ value }) => [x.place(value), box.y, x.place(value), bottom]),
    ...ticks.y.major.map(({ value }) => [box.x, y.place(value), right, y.place(value)]),
  ];
  return { grid: look.grid ? [{ type: 'path', paths, stroke: look.grid, width: look.hairline }] : [], marks, margins };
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

/** `width` is the room that it takes to the right of the panel. */
export function drawColorBar(bar: ColorBar, panel: Box, look: Look): { marks: Mark[]; width: number } {
  const { em } = look;
  const box = { x: panel.x + panel.width + 0.9 * em, y: panel.y, width: 0.8 * em, height: panel.height };
  const right = box.x + box.width;
  const scale = scaleOf(bar, fittedRange(bar, [0, 1], 0), box.y + box.height, box.y);
  const ticks = ticksOf(scale, 'y', look);
  const style = { stroke: look.frame, width: look.hairline };

  // Each step is laid over the one before, so that no seam shows between them.
  const marks: Mark[] = bar.colors.map((color, index) =>
    rectangle({ ...box, height: box.height * (1 - index / bar.colors.length) }, { fill: resolveColor(color, look) }),
  );
  marks.push(rectangle(box, style));
  for (const { value, label } of ticks.major) {
    const y = scale.place(value);
    marks.push({ type: 'path', paths: [[right, y, right - MINOR_TICK * em, y]], ...style });
    marks.push(...typeset(label, { x: right + GAP * em, y }, look));
  }
  let edge = right + GAP * em + widest(ticks, look);
  if (bar.label) {
    marks.push(
      ...fittedLabel(bar.label, { x: edge + 0.8 * em, y: box.y + box.height / 2, turned: true }, box.height + em, look),
    );
    edge += 1.6 * em;
  }
  return { marks, width: edge - panel.x - panel.width };
}
