/** Text, arrows, rules and bands, placed by the axes. */
import type { Annotation } from '../figure.ts';
import { resolveColor, type Look } from './look.ts';
import { contains, rectangle, type Mark } from './marks.ts';
import { drawParagraph, paragraphOf } from './paragraph.ts';
import type { Frame } from './scale.ts';
import { drawLine } from './series.ts';

type Of<Type> = Extract<Annotation, { type: Type }>;

/** The fractions of the text that lie to the left of its point and above it, then a step across and down in ems. */
const SIDES = {
  centre: [0.5, 0.5, 0, 0],
  left: [1, 0.5, -0.5, 0],
  right: [0, 0.5, 0.5, 0],
  above: [0.5, 1, 0, -0.4],
  below: [0.5, 0, 0, 0.4],
};

export function drawAnnotation(annotation: Annotation, frame: Frame, look: Look): Mark[] {
  switch (annotation.type) {
    case 'text':
      return drawText(annotation, frame, look);
    case 'arrow':
      return drawArrow(annotation, frame, look);
    case 'rule':
      return drawRule(annotation, frame, look);
    case 'band':
      return drawBand(annotation, frame, look);
  }
}

function clamp(value: number, start: number, length: number): number {
  return Math.max(start, Math.min(value, start + length));
}

/** Nudged, if need be, to stay clear of the box and its ticks. */
function drawText({ text, at, units, side = 'centre', color = 'ink' }: Of<'text'>, frame: Frame, look: Look): Mark[] {
  const [{ box }, { em }] = [frame, look];
  const [x, y] =
    units === 'panel'
      ? [box.x + at[0] * box.width, box.y + (1 - at[1]) * box.height]
      : [frame.x.place(at[0]), frame.y.place(at[1])];
  if (!contains(box, x, y)) return [];
  const [anchor, above, across, down] = SIDES[side];
  const paragraph = paragraphOf(text, box.width - 1.2 * em, look);
  const { width, height } = paragraph;
  const left = clamp(x + across * em - anchor * width, box.x + 0.6 * em, box.width - width - 1.2 * em);
  const top = clamp(y + down * em - above * height, box.y + 0.5 * em, box.height - height - em);
  return drawParagraph(paragraph, { x: left + anchor * width, y: top, anchor, color: resolveColor(color, look) });
}

function drawArrow({ from, to, color = 'ink' }: Of<'arrow'>, frame: Frame, look: Look): Mark[] {
  const [tail, tip] = [from, to].map(([x, y]) => [frame.x.place(x), frame.y.place(y)]);
  if (![...tail, ...tip].every(Number.isFinite)) return [];
  const heading = Math.atan2(tip[1] - tail[1], tip[0] - tail[0]);
  const behind = (turn: number, ems: number): number[] => [
    tip[0] - ems * look.em * Math.cos(heading + turn),
    tip[1] - ems * look.em * Math.sin(heading + turn),
  ];
  const [paint, clip] = [resolveColor(color, look), frame.box];
  return [
    { type: 'path', paths: [[...tail, ...behind(0, 0.4)]], stroke: paint, width: look.hairline, clip },
    { type: 'path', paths: [[...tip, ...behind(0.35, 0.6), ...behind(-0.35, 0.6)]], closed: true, fill: paint, clip },
  ];
}

function drawRule({ axis, at, line, color = 'muted', weight = 0.65 }: Of<'rule'>, frame: Frame, look: Look): Mark[] {
  const { x, y, width, height } = frame.box;
  const position = frame[axis].place(at);
  const path = axis === 'x' ? [position, y, position, y + height] : [x, position, x + width, position];
  return contains(frame.box, path[0], path[1]) ? drawLine([path], { color, line, weight }, look) : [];
}

function drawBand({ axis, range, color = 0 }: Of<'band'>, frame: Frame, look: Look): Mark[] {
  const side = axis === 'x' ? 'width' : 'height';
  const ends = range.map((value) => clamp(frame[axis].place(value), frame.box[axis], frame.box[side]));
  const length = Math.abs(ends[1] - ends[0]);
  const box = { ...frame.box, [axis]: Math.min(...ends), [side]: length };
  return length > 0 ? [rectangle(box, { fill: resolveColor(color, look), opacity: 0.1 })] : [];
}
