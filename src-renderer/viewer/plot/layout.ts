/** Where the parts of a contour plot go. From the left: the profile, the frames and the colour bar, equally tall. */
import { sum } from 'd3-array';
import { type Box, textWidth } from './marks.ts';
import { type FieldPanel, hasTrueAspect, shapeOf } from '../../../src-shared/figures/field/panel.ts';

export interface Layout {
  profile: Box | null;
  frames: Box[];
  bar: Box;
  /** The width that each title may take. */
  titleWidths: number[];
}

/** The widths of the labels on the y axis and on the colour bar, and the font size. */
export interface Lettering {
  left: number;
  right: number;
  em: number;
}

/** Stretching a narrow cell beyond this ratio of width to height would hide that it is narrow. */
const STRETCHED_NARROW = 0.8;

export function layOut(panel: FieldPanel, box: Box, { left, right, em }: Lettering): Layout {
  const { frames, look } = panel;
  const [gap, barWidth] = [1.9 * em, 1.1 * em];
  const profileWidth = look.profile ? Math.min(Math.max(0.13 * box.width, 4.5 * em), 13 * em) : 0;
  const before = left + 2.4 * em + (look.profile ? profileWidth + gap : 0);
  const after = gap + barWidth + right + 2.8 * em;
  const above = (1 + 1.4 * Math.max(...frames.map(({ title }) => title.length))) * em;
  const below = 3.6 * em;
  const share = Math.max((box.width - before - after - gap * (frames.length - 1)) / frames.length, em);
  const tallest = Math.max(box.height - above - below, em);

  const shapes = frames.map(({ samples }) => shapeOf(samples));
  const isTrue = hasTrueAspect(panel);
  const isNarrow = look.aspect === 'auto' && Math.max(...shapes) < STRETCHED_NARROW;
  const titles = frames.map(({ title }) => Math.min(textWidth(title, 0.9 * em), share));
  // A frame that is narrower than its title still takes the title's room.
  const roomFor = (k: number): number =>
    share * frames.length - sum(titles, (width, other) => (other === k ? 0 : width));
  const height = isTrue
    ? Math.min(tallest, (share * frames.length) / sum(shapes), ...shapes.map((shape, k) => roomFor(k) / shape))
    : tallest;
  const stretched = isNarrow ? Math.min(share, STRETCHED_NARROW * height) : share;
  const widths = shapes.map((shape) => (isTrue ? shape * height : stretched));
  const slots = widths.map((width, k) => Math.max(width, titles[k]));

  const start = box.x + (box.width - before - sum(slots) - gap * (frames.length - 1) - after) / 2 + before;
  const y = box.y + above + (tallest - height) / 2;
  const slotStart = (k: number): number => start + sum(slots.slice(0, k)) + k * gap;
  return {
    profile: look.profile ? { x: start - gap - profileWidth, y, width: profileWidth, height } : null,
    frames: widths.map((width, k) => ({ x: slotStart(k) + (slots[k] - width) / 2, y, width, height })),
    bar: { x: slotStart(frames.length), y, width: barWidth, height },
    titleWidths: slots,
  };
}
