import type { ColorBar } from '../figure.ts';
import { drawSideLabel, GAP, MINOR_TICK, type Margins } from './axes.ts';
import { resolveColor, type Look } from './look.ts';
import { rectangle, type Box, type Mark } from './marks.ts';
import { fittedRange, scaleOf } from './scale.ts';
import { ticksOf, widestLabel } from './ticks.ts';
import { typeset } from './typeset.ts';

/** To the right of the panel, whose margins it widens. */
export function drawColorBar(bar: ColorBar, panel: Box, margins: Margins, look: Look): Mark[] {
  const { em } = look;
  const { colors, levels, pointed = [false, false] } = bar;
  const [below, above] = pointed.map((isPointed) => (isPointed ? 0.7 * em : 0));
  const box = {
    x: panel.x + panel.width + 0.9 * em,
    y: panel.y + above,
    width: 0.8 * em,
    height: panel.height - above - below,
  };
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  const scale = scaleOf(bar, fittedRange(bar, [0, 1], 0), bottom, box.y);
  const ticks = ticksOf(scale, 'y', look);
  const style = { stroke: look.frame, width: look.hairline };

  // Each step is laid over the one before, so that no seam shows between them.
  const marks: Mark[] = colors.map((color, index) => {
    const height =
      levels && index > 0 ? scale.place(levels[index - 1]) - box.y : box.height * (1 - index / colors.length);
    return rectangle({ ...box, height }, { fill: resolveColor(color, look) });
  });
  const ends = [
    { base: bottom, tip: bottom + below, color: colors[0] },
    { base: box.y, tip: box.y - above, color: colors[colors.length - 1] },
  ];
  for (const { base, tip, color } of ends.filter((_, end) => pointed[end])) {
    const paths = [[box.x, base, box.x + box.width / 2, tip, right, base]];
    marks.push({ type: 'path', paths, closed: true, fill: resolveColor(color, look), ...style });
  }
  marks.push(rectangle(box, style));
  for (const { value, label } of ticks.major) {
    const y = scale.place(value);
    marks.push({ type: 'path', paths: [[right, y, right - MINOR_TICK * em, y]], ...style });
    marks.push(...typeset(label, { x: right + GAP * em, y }, look));
  }
  margins.right = Math.max(margins.right, right + GAP * em + widestLabel(ticks, look) - panel.x - panel.width);
  return [...marks, ...drawSideLabel(bar.label ?? '', 'right', panel, margins, look)];
}
