/** Lines, markers and contour shapes. */
import type { Color, LegendKey, Marker, Series, Shape } from '../figure.ts';
import { dashOf, resolveColor, type Look } from './look.ts';
import { clipSegment, contains, type Box, type PathMark, type Position } from './marks.ts';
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

/** Four cubic Bézier curves, whose control points lie 4(√2 − 1)/3 along the tangents. */
const REACH = (4 * (Math.SQRT2 - 1)) / 3;
// prettier-ignore
const CIRCLE = [1, 0, 1, REACH, REACH, 1, 0, 1, -REACH, 1, -1, REACH, -1, 0, -1, -REACH, -REACH, -1, 0, -1, REACH, -1, 1, -REACH, 1, 0];

function markerRadius({ weight = 1 }: Style, look: Look): number {
  return 0.25 * look.em * Math.min(weight, 2);
}

export function drawLine(paths: number[][], style: Style, look: Look): PathMark[] {
  const { color = 'ink', line, weight = 1, opacity } = style;
  if (line === 'none' || paths.length === 0) return [];
  const width = 0.115 * look.em * weight;
  return [{ type: 'path', paths, stroke: resolveColor(color, look), width, dash: dashOf(line, look), opacity }];
}

export function drawMarkers(centres: Position[], style: Style, look: Look): PathMark[] {
  const { marker, color = 'ink', open, opacity } = style;
  if (!marker || centres.length === 0) return [];
  const [radius, stroke] = [markerRadius(style, look), resolveColor(color, look)];
  const paint = { stroke, fill: open ? look.paper : stroke, width: 0.095 * look.em, opacity };
  const outline = (marker === 'circle' ? CIRCLE : OUTLINES[marker]).map((offset) => radius * offset);
  return [{ type: 'path', paths: [outline], curved: marker === 'circle', closed: true, at: centres, ...paint }];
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

export const BAND_OPACITY = 0.16;

function drawBand({ x, lower, upper }: NonNullable<Series['band']>, fill: Color, frame: Frame, look: Look): PathMark[] {
  const edge = (y: typeof x): Position[] => x.map((across, at) => [frame.x.place(across), frame.y.place(y[at])]);
  const outline = [...edge(lower), ...edge(upper).reverse()].filter((corner) => corner.every(Number.isFinite));
  if (outline.length < 3) return [];
  const paint = { fill: resolveColor(fill, look), opacity: BAND_OPACITY };
  return [{ type: 'path', paths: [outline.flat()], closed: true, clip: frame.box, ...paint }];
}

export function drawSeries({ stretches, band, ...series }: Series, frame: Frame, look: Look): PathMark[] {
  if (band) {
    return [
      ...drawBand(band, series.color ?? 'ink', frame, look),
      ...drawSeries({ ...series, stretches }, frame, look),
    ];
  }
  if (stretches) {
    const lines = stretches.map((stretch): Series => ({ ...series, ...stretch, marker: undefined }));
    return [...lines, { ...series, line: 'none' as const }].flatMap((part) => drawSeries(part, frame, look));
  }
  const [x, y] = [series.x.map(frame.x.place), series.y.map(frame.y.place)];

  const centres = series.marker ? markerCentres(x, y, series, frame.box, look) : [];
  return [
    ...drawLine(clippedLine(x, y, frame.box), series, look),
    ...drawBars(series, frame, look),
    ...drawMarkers(centres, series, look),
  ];
}

/** Bars with caps. One that passes zero on a log axis runs to the edge, and one that its marker hides is left out. */
function drawBars(series: Series, { x, y, box }: Frame, look: Look): PathMark[] {
  const cap = 0.8 * markerRadius(series, look);
  const paths = (['x', 'y'] as const).flatMap((axis) =>
    (series[`${axis}Errors`] ?? []).flatMap((error, at) => {
      const centre = [x.place(series.x[at]), y.place(series.y[at])];
      if (!error || !contains(box, centre[0], centre[1])) return [];
      const [scale, value, edge] = axis === 'x' ? [x, series.x[at], box.x] : [y, series.y[at], box.y + box.height];
      const ends = [-error.lower, error.upper].map((reach) => scale.place((value ?? NaN) + reach));
      const [from, to] = [Number.isFinite(ends[0]) ? ends[0] : edge, ends[1]];
      if (series.marker && Math.abs(to - from) < cap) return [];
      const across = centre[axis === 'x' ? 1 : 0];
      const segments = [
        [from, across, to, across],
        ...ends.filter(Number.isFinite).map((end) => [end, across - cap, end, across + cap]),
      ];
      return segments.flatMap(([a, b, c, d]) =>
        axis === 'x' ? clippedLine([a, c], [b, d], box) : clippedLine([b, d], [a, c], box),
      );
    }),
  );
  return drawLine(paths, { ...series, line: 'solid', weight: 0.7 }, look);
}

/** On a line, markers that would run together are thinned out. Without one, only those that all but coincide are. */
function markerCentres(x: number[], y: number[], style: Style, box: Box, look: Look): Position[] {
  const radius = markerRadius(style, look);
  const centres: Position[] = [];
  const taken = new Set<number>();
  const cellOf = (length: number): number => Math.round(length / (0.2 * radius));
  for (let at = 0; at < x.length; at++) {
    if (!contains(box, x[at], y[at])) continue;
    const [lastX, lastY] = centres.at(-1) ?? [Infinity, Infinity];
    const cell = 1e6 * cellOf(x[at]) + cellOf(y[at]);
    if (style.line === 'none' ? taken.has(cell) : Math.hypot(x[at] - lastX, y[at] - lastY) < 1.5 * radius) continue;
    taken.add(cell);
    centres.push([x[at], y[at]]);
  }
  return centres;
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
