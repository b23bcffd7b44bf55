/** A field panel as marks on the screen. */
import { typesetNumber } from '../../../src-shared/notation/numbers.ts';
import { bottomAxis, labelWidth, outline, sideAxis, type Tick, ticksOf } from './axes.ts';
import { layOut } from './layout.ts';
import * as marks from './marks.ts';
import type { Box, Ink, Mark, PathMark } from './marks.ts';
import {
  type FieldFrame,
  fieldLabel,
  type FieldPanel,
  profileLimits,
  shapeOf,
} from '../../../src-shared/figures/field/panel.ts';
import { extentOf, type FieldSamples } from '../../../src-shared/figures/field/samples.ts';
import type { ColourScale } from '../../../src-shared/figures/field/scale.ts';
import type { FieldGeometry, FieldShape } from '../../../src-shared/figures/field/shapes.ts';

export interface FieldDrawing {
  frames: { box: Box; content: PathMark[] }[];
  profile: Box | null;
  /** Axes, titles, the profile and the colour bar, to be drawn over the frames. */
  furniture: Mark[];
}

/** Fills the box, with all its lettering inside it. */
export function drawField(panel: FieldPanel, geometry: FieldGeometry, box: Box, ink: Ink): FieldDrawing {
  const [{ frames }, { scale }] = [panel, geometry];
  const [{ samples: first }, em] = [frames[0], ink.fontSize];
  const heights = extentOf(first.y);
  const tickCount = box.height > 30 * em ? 6 : 4;
  const [yTicks, barTicks] = [ticksOf(heights, tickCount), ticksOf(scale.limits, tickCount)];
  const left = labelWidth(yTicks, ink);
  const layout = layOut(panel, box, { left, right: labelWidth(barTicks, ink), em });
  const leftmost = layout.profile ?? layout.frames[0];
  const unlabelled = yTicks.map(({ value }) => ({ value, label: '' }));

  const furniture: Mark[] = [
    ...(layout.profile ? profile(frames, layout.profile, ink) : []),
    ...[...(layout.profile ? [layout.profile] : []), ...layout.frames].flatMap((part) => [
      outline(part, ink),
      ...sideAxis(part, heights, part === leftmost ? yTicks : unlabelled, 'left', ink),
    ]),
    {
      ...{ text: 'y', x: leftmost.x - left - 1.5 * em, y: leftmost.y + leftmost.height / 2 },
      ...{ align: 'center', fill: ink.text, size: 1.1 * em, isItalic: true },
    },
    ...frames.flatMap((frame, k) => [
      ...bottomAxis(layout.frames[k], extentOf(frame.samples.x), xName(frame, layout.frames[k]), ink),
      ...title(frame.title, layout.frames[k], layout.titleWidths[k], ink),
    ]),
    ...colourBar(scale, barTicks, layout.bar, ink),
    {
      text: fieldLabel(first),
      ...{
        x: layout.bar.x + layout.bar.width + labelWidth(barTicks, ink) + 1.7 * em,
        y: layout.bar.y + layout.bar.height / 2,
      },
      ...{
        align: 'center',
        fill: ink.text,
        size: fitted([fieldLabel(first)], box.height - 3 * em, ink),
        isTurned: true,
      },
    },
  ];
  return {
    frames: frames.map(({ samples }, k) => ({
      box: layout.frames[k],
      content: geometry.frames[k].shapes.map((shape) => project(shape, samples, layout.frames[k], ink)),
    })),
    profile: layout.profile,
    furniture,
  };
}

function project(shape: FieldShape, { x, y }: FieldSamples, box: Box, ink: Ink): PathMark {
  const { paths, fill, stroke, line, weight = 1, opacity } = shape;
  const place = [marks.across(box, extentOf(x)), marks.upward(box, extentOf(y))];
  const inPixels = (value: number, k: number): number => Math.round(100 * place[k % 2](value)) / 100;
  const width = 1.5 * weight * marks.hairline(ink);
  return {
    d: paths.map((path) => `M${path.map(inPixels).join(' ')}`).join(''),
    fill,
    stroke: stroke === 'ink' ? ink.text : stroke === 'muted' ? ink.muted : stroke,
    width,
    opacity,
    ...(line === 'dashed' && { dash: [5 * width, 3.5 * width] }),
  };
}

/** A figure must own up to a distorted aspect. */
function xName({ samples }: FieldFrame, { width, height }: Box): string {
  const stretch = width / height / shapeOf(samples);
  if (Math.abs(Math.log(stretch)) < 0.05) return 'x';
  return stretch > 1 ? `x (stretched ×${typesetNumber(stretch, 2)})` : `x (squeezed ×${typesetNumber(1 / stretch, 2)})`;
}

/** The font size, or less if the lines would be too long. Words and spaces are narrower than digits. */
function fitted(lines: string[], room: number, { fontSize }: Ink): number {
  return fontSize * Math.min(1, room / marks.textWidth(lines, 0.9 * fontSize));
}

function title(lines: string[], box: Box, room: number, ink: Ink): Mark[] {
  return lines.map((text, k) => ({
    text,
    x: box.x + box.width / 2,
    y: box.y - (1.4 * (lines.length - k) - 0.3) * ink.fontSize,
    align: 'center',
    fill: k === 0 ? ink.text : ink.muted,
    size: fitted(lines, room, ink),
  }));
}

/** The second frame's profile is dashed, and a key above names the two (a) and (b). */
function profile(frames: FieldFrame[], box: Box, ink: Ink): Mark[] {
  const limits = profileLimits(frames);
  const [width, em] = [marks.hairline(ink), ink.fontSize];
  const placeT = marks.across(box, limits);
  const curves = frames.flatMap(({ samples: { y, meanTemperature } }, k): Mark[] => {
    const placeY = marks.upward(box, extentOf(y));
    const style = { stroke: ink.text, width: 1.5 * width, ...(k > 0 && { dash: [4 * width, 3 * width] }) };
    const points = y.map((height, j): [number, number] => [placeT(meanTemperature[j]), placeY(height)]);
    const curve = { ...style, d: marks.polyline(...points) };
    if (frames.length === 1) return [curve];
    const [x, row] = [box.x + box.width / 2, box.y - (2.5 - 1.4 * k) * em];
    return [
      curve,
      { ...style, d: marks.polyline([x - 1.9 * em, row], [x, row]) },
      { text: `(${'ab'[k]})`, x: x + 0.4 * em, y: row, align: 'left', fill: ink.text, size: em },
    ];
  });
  const zero = marks.polyline([placeT(0), box.y], [placeT(0), box.y + box.height]);
  return [
    ...(limits[0] < 0 && limits[1] > 0 ? [{ d: zero, stroke: ink.muted, width, opacity: 0.25 }] : []),
    ...curves,
    ...bottomAxis(box, limits, 'mean T', ink),
  ];
}

/** An end is pointed where values lie beyond it. */
function colourBar({ limits, levels, colours, saturates }: ColourScale, ticks: Tick[], box: Box, ink: Ink): Mark[] {
  const place = marks.upward(box, limits);
  const [left, middle, right] = [box.x, box.x + box.width / 2, box.x + box.width];
  const bands = [limits[0], ...levels].map((level, k) => ({
    d: marks.rectangle({ ...box, height: place(level) - box.y }),
    fill: colours[k],
  }));
  const points = limits.flatMap((limit, end): Mark[] => {
    const [base, rise] = [place(limit), (end ? -0.8 : 0.8) * ink.fontSize];
    const d = `${marks.polyline([left, base], [middle, base + rise], [right, base])}Z`;
    return saturates[end] ? [{ d, fill: colours.at(-end), stroke: ink.muted, width: marks.hairline(ink) }] : [];
  });
  return [...bands, ...points, outline(box, ink), ...sideAxis(box, limits, ticks, 'right', ink)];
}
