/** From values to the page and back. */
import type { Axis, Plot, Range, View } from '../figure.ts';
import type { Box } from './marks.ts';

export interface Scale {
  isLog: boolean;
  range: Range;
  length: number;
  /** Not finite for a value that the axis cannot show. */
  place: (value: number | null) => number;
  valueAt: (position: number) => number;
}

/** A plot's place on the page. */
export interface Frame {
  box: Box;
  x: Scale;
  y: Scale;
}

const same = (value: number): number => value;

function transformOf({ scale }: Axis): [forward: typeof same, back: typeof same] {
  return scale === 'log' ? [Math.log10, (power): number => 10 ** power] : [same, same];
}

export function scaleOf(axis: Axis, range: Range, start: number, end: number): Scale {
  const [forward, back] = transformOf(axis);
  const [low, high] = range.map(forward);
  const slope = (end - start) / (high - low);
  return {
    isLog: axis.scale === 'log',
    range,
    length: Math.abs(end - start),
    place: (value) => start + (forward(value ?? NaN) - low) * slope,
    valueAt: (position) => back(low + (position - start) / slope),
  };
}

export function frameOf(plot: Plot, view: View, box: Box): Frame {
  return {
    box,
    x: scaleOf(plot.x, view.x, box.x, box.x + box.width),
    y: scaleOf(plot.y, view.y, box.y + box.height, box.y),
  };
}

const PADDING = 0.05;
/** A relative spread below this is rounding, and ticks could not tell its ends apart. */
const FLAT = 1e-12;

export function isResolvable([low, high]: Range): boolean {
  return Number.isFinite(high - low) && high - low > FLAT * Math.max(Math.abs(low), Math.abs(high), 1e-280);
}

/** The view that holds every point which can be drawn, guides apart. */
export function fittedView(plot: Plot): View {
  const [[toX], [toY]] = [transformOf(plot.x), transformOf(plot.y)];
  const extent: View = { x: [Infinity, -Infinity], y: [Infinity, -Infinity] };
  const include = (x: number | null, y: number | null): void => {
    const [u, v] = [toX(x ?? NaN), toY(y ?? NaN)];
    if (!Number.isFinite(u + v)) return;
    stretch(extent.x, u);
    stretch(extent.y, v);
  };
  const data = plot.series.filter(({ guide }) => !guide);
  for (const { x, y } of data.length > 0 ? data : plot.series) x.forEach((value, index) => include(value, y[index]));
  for (const path of plot.shapes?.flatMap(({ paths }) => paths) ?? []) {
    for (let at = 0; at < path.length; at += 2) include(path[at], path[at + 1]);
  }
  const padding = plot.shapes?.length ? 0 : PADDING;
  return { x: fittedRange(plot.x, extent.x, padding), y: fittedRange(plot.y, extent.y, padding) };
}

function stretch(range: Range, value: number): void {
  range[0] = Math.min(range[0], value);
  range[1] = Math.max(range[1], value);
}

/** `extent` is in decades on a log axis. */
export function fittedRange(axis: Axis, extent: Range, padding: number): Range {
  const [forward, back] = transformOf(axis);
  const [min, max] = [axis.min, axis.max].map((end) => (Number.isFinite(forward(end ?? NaN)) ? end : undefined));
  const [low, high] = extent[0] <= extent[1] ? extent : [0, 1];
  const margin = padding * (high - low);
  const range: Range = [min ?? back(low - margin), max ?? back(high + margin)];
  if (isResolvable(range)) return range;
  const centre = forward(min ?? max ?? range[0]);
  const half = axis.scale === 'log' ? 0.2 : 0.1 * Math.abs(centre) || 1;
  return [back(centre - half), back(centre + half)];
}

export function aspectOf({ x, y }: View): number {
  return (x[1] - x[0]) / (y[1] - y[0]);
}
