/** What lies inside one frame, in x and y: bands, isolines, streamlines and the mesh. */
import { range } from 'd3-array';
import type { Shape } from '../figure.ts';
import { traceContours } from './contours.ts';
import type { FieldLook } from './look.ts';
import { extentOf, type FieldSamples, unpackValues } from './samples.ts';
import { type ColourScale, extremesOf, type Grid } from './scale.ts';

/** Between the centre of a roll and its edge. */
const STREAMLINES = 7;
/** Lines over bands take their colour from the map beneath them, not from the theme. */
const [ON_LIGHT, ON_DARK] = ['#1b2330', '#ffffff'];

type Gridded = Pick<FieldSamples, 'x' | 'y' | 'values' | 'psi' | 'boxes'>;

export function gridOf({ x, y, values }: Gridded): Grid {
  return { x, y, values: unpackValues(values) };
}

/** `flow` changes the style of the streamlines. */
export function shapesOf(samples: Gridded, scale: ColourScale, look: FieldLook, flow: Partial<Shape> = {}): Shape[] {
  const grid = gridOf(samples);
  const { levels, colours } = scale;
  const [[left, right], [bottom, top]] = [extentOf(grid.x), extentOf(grid.y)];
  const contours = look.contours === 'none' ? [] : traceContours(grid, levels);
  const isolines = contours.flatMap(({ lines }) => lines);
  const stroke = look.contours === 'lines' || look.contours === 'none' ? 'ink' : scale.diverges ? ON_LIGHT : ON_DARK;
  const shapes: Shape[] = [];

  if (look.contours === 'lines') {
    // A faint casing keeps the colours nearest the background's visible.
    shapes.push({ paths: isolines, stroke: 'muted', weight: 1.5, opacity: 0.45 });
    shapes.push(...contours.map(({ lines }, k) => ({ paths: lines, stroke: colours[levels[k] > 0 ? k + 1 : k] })));
  } else if (look.contours !== 'none') {
    // Each region is painted over those below it, so no seams show between bands.
    shapes.push({ paths: [[left, bottom, right, bottom, right, top, left, top]], fill: colours[0] });
    shapes.push(...contours.map(({ region }, k) => ({ paths: region, fill: colours[k + 1] })));
  }
  if (look.contours === 'both') shapes.push({ paths: isolines, stroke, weight: 0.4, opacity: 0.5 });
  if (samples.psi) {
    const lines = streamlines({ ...grid, values: unpackValues(samples.psi) }, stroke);
    shapes.push(...lines.map((line) => ({ ...line, ...flow })));
  }
  if (look.mesh) {
    const paths = (samples.boxes ?? []).map(([x0, x1, y0, y1]) => [x0, y1, x0, y0, x1, y0]);
    shapes.push({ paths, stroke, weight: 0.45, opacity: 0.45 });
  }
  return shapes.filter(({ paths }) => paths.length > 0);
}

/** Even steps of ψ, half a step clear of ψ = 0 on the plates and the mirrors. Clockwise flow, ψ < 0, is dashed. */
function streamlines(psi: Grid, stroke: string): Shape[] {
  const [low, high] = extremesOf([psi]);
  const step = Math.min(high - low, Math.max(-low, high)) / STREAMLINES;
  if (!(step > 0)) return [];
  const levels = range(Math.ceil(low / step - 0.5) + 0.5, high / step).map((k) => k * step);
  return traceContours(psi, levels).map(({ lines }, k) => ({
    paths: lines,
    stroke,
    line: levels[k] < 0 ? 'dashed' : 'solid',
    weight: 0.6,
    opacity: 0.55,
  }));
}
