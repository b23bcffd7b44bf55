/** From values to the page and back. */
import { scaleLinear, scaleLog } from 'd3-scale';
import type { Axis, Plot, Range, Series, View } from '../figure.ts';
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
  const isLog = axis.scale === 'log';
  const scale = (isLog ? scaleLog() : scaleLinear()).domain(range).range([start, end]).unknown(NaN);
  return {
    isLog,
    range,
    length: Math.abs(end - start),
    place: (value) => scale(value ?? NaN),
    valueAt: (position) => scale.invert(position),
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
  const lines = (data.length > 0 ? data : plot.series).flatMap(linesOf);
  for (const { x, y } of lines) {
    // An axis that is left free fits what the limits of the other one show.
    x.forEach((value, index) => isWithin(value, plot.x) && isWithin(y[index], plot.y) && include(value, y[index]));
  }
  for (const { x, y, yErrors = [] } of data) {
    yErrors.forEach((error, index) => {
      const value = y[index] ?? NaN;
      for (const end of error && isWithin(x[index], plot.x) ? [value - error.lower, value + error.upper] : [])
        include(x[index], end);
    });
  }
  if (extent.x[0] >= extent.x[1]) for (const { x, y } of lines) x.forEach((value, index) => include(value, y[index]));
  for (const end of plot.field ? [0, -1] : []) include(plot.field?.x.at(end) ?? null, plot.field?.y.at(end) ?? null);
  for (const path of plot.field ? [] : (plot.shapes?.flatMap(({ paths }) => paths) ?? [])) {
    for (let at = 0; at < path.length; at += 2) include(path[at], path[at + 1]);
  }
  const padding = (plot.field ?? plot.shapes?.length) ? 0 : PADDING;
  return { x: fittedRange(plot.x, extent.x, padding), y: fittedRange(plot.y, extent.y, padding) };
}

function linesOf({ x, y, stretches = [], band }: Series): Pick<Series, 'x' | 'y'>[] {
  const edges = band ? [band.lower, band.upper].map((edge) => ({ x: band.x, y: edge })) : [];
  return [{ x, y }, ...stretches, ...edges];
}

function isWithin(value: number | null, { min = -Infinity, max = Infinity }: Axis): boolean {
  return value !== null && value >= min && value <= max;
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
