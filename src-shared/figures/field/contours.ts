/** Contours of an uneven grid. A path is x₀, y₀, x₁, y₁, … */
import { contours } from 'd3-contour';
import { extentOf } from './samples.ts';
import type { Grid } from './scale.ts';

export interface Contour {
  /** The rings around where the field is at least the level. Holes wind the other way. */
  region: number[][];
  /** The same, without the stretches along the edge of the grid. */
  lines: number[][];
}

/** Shares of the grid's extent: a step too short to show even in print, and the precision of a position. */
const [SHORTEST_STEP, PRECISION] = [2e-4, 1e-5];

/** d3 puts sample i at i + ½, and closes its rings half a cell outside the grid. */
function axisOf(positions: number[]): { place: (coordinate: number) => number; shortest: number } {
  const [[from, to], last] = [extentOf(positions), positions.length - 1];
  const rounding = 10 ** Math.ceil(-Math.log10(PRECISION * (to - from)));
  const place = (coordinate: number): number => {
    const index = Math.min(Math.max(coordinate - 0.5, 0), last);
    const cell = Math.min(Math.floor(index), last - 1);
    const position = positions[cell] + (index - cell) * (positions[cell + 1] - positions[cell]);
    return Math.round(rounding * position) / rounding;
  };
  return { place, shortest: SHORTEST_STEP * (to - from) };
}

export function traceContours({ x, y, values }: Grid, levels: number[]): Contour[] {
  const tracer = contours().size([x.length, y.length]);
  const [alongX, alongY] = [axisOf(x), axisOf(y)];
  /** One bit for each side of the grid that a point lies on. */
  const sidesOf = ([i, j]: number[]): number =>
    (i <= 0.5 ? 1 : 0) | (i >= x.length - 0.5 ? 2 : 0) | (j <= 0.5 ? 4 : 0) | (j >= y.length - 0.5 ? 8 : 0);

  return levels.map((level) => {
    const lines: number[][] = [];
    const rings = tracer.contour(values as unknown as number[], level).coordinates.flat();
    const region = rings.map((ring) => {
      const path: number[] = [];
      const sides = ring.map(sidesOf);
      let [lastX, lastY, lastSides] = [NaN, NaN, 0];
      ring.forEach(([i, j], k) => {
        const [nextX, nextY] = [alongX.place(i), alongY.place(j)];
        const isNear = Math.abs(nextX - lastX) < alongX.shortest && Math.abs(nextY - lastY) < alongY.shortest;
        const isPassing = sides[k - 1] === sides[k] && sides[k + 1] === sides[k];
        if (isPassing && (isNear || sides[k] !== 0)) return;
        if (k === 0 || lastSides & sides[k]) lines.push([]);
        lines[lines.length - 1].push(nextX, nextY);
        path.push(nextX, nextY);
        [lastX, lastY, lastSides] = [nextX, nextY, sides[k]];
      });
      return path;
    });
    return { region, lines: lines.filter(({ length }) => length > 2) };
  });
}
