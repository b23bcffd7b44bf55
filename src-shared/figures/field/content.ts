/** What lies inside one frame: bands, isolines, streamlines and the mesh. */
import { range } from 'd3-array';
import { traceContours } from './contours.ts';
import { across, type Box, hairline, type Ink, type PathMark, polyline, rectangle, upward } from './marks.ts';
import type { FieldLook } from './panel.ts';
import { extentOf, type FieldSamples, unpackValues } from './samples.ts';
import { type ColourScale, extremesOf, type Grid } from './scale.ts';

/** Between the centre of a roll and its edge. */
const STREAMLINES = 7;
/** Lines over bands take their colour from the map beneath them, not from the theme. */
const [ON_LIGHT, ON_DARK] = ['#1b2330', '#ffffff'];

/** Even steps of ψ, half a step clear of ψ = 0 on the plates and the mirrors. Clockwise flow, ψ < 0, is dashed. */
function streamlines(psi: Grid, stroke: string, width: number): PathMark[] {
  const [low, high] = extremesOf([psi]);
  const step = Math.min(high - low, Math.max(-low, high)) / STREAMLINES;
  if (!(step > 0)) return [];
  const levels = range(Math.ceil(low / step - 0.5) + 0.5, high / step).map((k) => k * step);
  return traceContours(psi, levels).map(({ line }, k) => ({
    d: line,
    stroke,
    width,
    opacity: 0.55,
    ...(levels[k] < 0 && { dash: [5 * width, 3.5 * width] }),
  }));
}

export function frameContent(
  samples: FieldSamples,
  values: Float32Array,
  box: Box,
  { scale, look, ink }: { scale: ColourScale; look: FieldLook; ink: Ink },
): PathMark[] {
  const [placeX, placeY] = [across(box, extentOf(samples.x)), upward(box, extentOf(samples.y))];
  const onPage = { x: samples.x.map(placeX), y: samples.y.map(placeY) };
  const contours = traceContours({ ...onPage, values }, scale.levels);
  const width = hairline(ink);
  const stroke = look.contours === 'lines' ? ink.text : scale.diverges ? ON_LIGHT : ON_DARK;
  const marks: PathMark[] = [];

  if (look.contours === 'lines') {
    // A faint casing keeps the colours nearest the background's visible.
    marks.push({ d: contours.map(({ line }) => line).join(''), stroke: ink.muted, width: 2.3 * width, opacity: 0.45 });
    marks.push(...contours.map(({ line }, k) => ({ d: line, stroke: lineColour(scale, k), width: 1.5 * width })));
  } else {
    // Each region is painted over those below it, so no seams show between bands.
    marks.push({ d: rectangle(box), fill: scale.colours[0] });
    marks.push(...contours.map(({ region }, k) => ({ d: region, fill: scale.colours[k + 1] })));
  }
  if (look.contours === 'both') {
    marks.push(...contours.map(({ line }) => ({ d: line, stroke, width: 0.6 * width, opacity: 0.5 })));
  }
  if (samples.psi) marks.push(...streamlines({ ...onPage, values: unpackValues(samples.psi) }, stroke, 0.9 * width));
  if (look.mesh) {
    const columns = samples.edges.x.map(placeX).map((x) => polyline([x, box.y], [x, box.y + box.height]));
    const rows = samples.edges.y.map(placeY).map((y) => polyline([box.x, y], [box.x + box.width, y]));
    marks.push({ d: [...columns, ...rows].join(''), stroke, width: 0.7 * width, opacity: 0.45 });
  }
  return marks.filter(({ d }) => d.includes('L'));
}

/** Of the two bands that meet at a level, the one further from zero. */
function lineColour({ levels, colours }: ColourScale, k: number): string {
  return colours[levels[k] > 0 ? k + 1 : k];
}
