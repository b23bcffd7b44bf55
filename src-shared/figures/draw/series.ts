/** Lines, markers and contour shapes. */
import type { LegendKey, Marker, Series, Shape } from '../figure.ts';
import { dashOf, resolveColor, type Look } from './look.ts';
import { clipSegment, contains, type Box, type PathMark } from './marks.ts';
import type { Frame } from './scale.ts';

type Style = Omit<LegendKey, 'name'>;

/** Corners at even angles, whose distances from the centre repeat `radii`. */
function polygon(corners: number, radii: number[], turn = 0): number[] {
  return Array.from({ length: corners }, (_, index) => {
    const [angle, radius] = [2 * Math.PI * (index / corners + turn), radii[index % radii.length]];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  }).flat();
}

/** Sized to look as large as a circle of radius 1. */
const OUTLINES: Record<Exclude<Marker, 'circle'>, number[]> = {
  square: polygon(4, [1.25], 1 / 8),
  diamond: polygon(4, [1.3]),
  triangle: polygon(3, [1.35]),
  'triangle-down': polygon(3, [1.35], 1 / 2),
  star: polygon(10, [1.55, 0.62]),
  plus: polygon(8, [1.35, 0]),
  cross: polygon(8, [1.35, 0], 1 / 8),
};

/** A canvas fills many short paths far faster than one long one. */
const MARKERS_PER_PATH = 64;

function markerRadius({ weight = 1 }: Style, look: Look): number {
  return 0.25 * look.em * Math.min(weight, 2);
}

export function drawLine(paths: number[][], style: Style, look: Look): PathMark[] {
  const { color = 'ink', line, weight = 1, opacity } = style;
  if (line === 'none' || paths.length === 0) return [];
  const width = 0.115 * look.em * weight;
  return [{ type: 'path', paths, stroke: resolveColor(color, look), width, dash: dashOf(line, look), opacity }];
}

export function drawMarkers(centres: [number, number][], style: Style, look: Look): PathMark[] {
  const { marker, color = 'ink', open, opacity } = style;
  if (!marker) return [];
  const [radius, stroke] = [markerRadius(style, look), resolveColor(color, look)];
  const paint = { stroke, fill: open ? look.paper : stroke, width: 0.095 * look.em, opacity };
  return Array.from({ length: Math.ceil(centres.length / MARKERS_PER_PATH) }, (_, batch): PathMark => {
    const some = centres.slice(batch * MARKERS_PER_PATH, (batch + 1) * MARKERS_PER_PATH);
    if (marker === 'circle') return { type: 'path', paths: some, radius, ...paint };
    const paths = some.map((centre) => OUTLINES[marker].map((offset, at) => centre[at % 2] + radius * offset));
    return { type: 'path', paths, closed: true, ...paint };
  });
}

function clippedLine(x: number[], y: number[], box: Box): number[][] {
  const paths: number[][] = [];
  let isJoined = false;
  for (let at = 0; at < x.length - 1; at++) {
    const [dx, dy] = [x[at + 1] - x[at], y[at + 1] - y[at]];
    const part = clipSegment(box, x[at], y[at], dx, dy);
    if (part) {
      if (!isJoined) paths.push([x[at] + part[0] * dx, y[at] + part[0] * dy]);
      paths[paths.length - 1].push(x[at] + part[1] * dx, y[at] + part[1] * dy);
    }
    isJoined = part?.[1] === 1;
  }
  return paths;
}

export function drawSeries({ stretches, ...series }: Series, frame: Frame, look: Look): PathMark[] {
  if (stretches) {
    const lines = stretches.map((stretch): Series => ({ ...series, ...stretch, marker: undefined }));
    return [...lines, { ...series, line: 'none' as const }].flatMap((part) => drawSeries(part, frame, look));
  }
  const [x, y] = [series.x.map(frame.x.place), series.y.map(frame.y.place)];

  // On a line, markers that would run together are thinned out. Without one, only those that coincide are.
  const least = markerRadius(series, look) * (series.line === 'none' ? 0.1 : 1.5);
  const centres: [number, number][] = [];
  for (let at = 0; series.marker && at < x.length; at++) {
    const [lastX, lastY] = centres.at(-1) ?? [Infinity, Infinity];
    if (contains(frame.box, x[at], y[at]) && Math.hypot(x[at] - lastX, y[at] - lastY) >= least) {
      centres.push([x[at], y[at]]);
    }
  }
  return [...drawLine(clippedLine(x, y, frame.box), series, look), ...drawMarkers(centres, series, look)];
}

export function drawShape(shape: Shape, frame: Frame, look: Look): PathMark {
  const { fill, stroke, line, weight = 1, opacity } = shape;
  return {
    type: 'path',
    paths: shape.paths.map((path) => path.map((value, at) => (at % 2 ? frame.y : frame.x).place(value))),
    closed: fill !== undefined,
    fill: fill === undefined ? undefined : resolveColor(fill, look),
    stroke: stroke === undefined ? undefined : resolveColor(stroke, look),
    width: look.hairline * weight,
    dash: dashOf(line, look),
    opacity,
    clip: frame.box,
  };
}
