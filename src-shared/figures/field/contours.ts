/** Contours of an uneven grid. A path is x₀, y₀, x₁, y₁, … */
import { contours } from 'd3-contour';
import { extentOf } from './samples.ts';
import { extremesOf, type Grid } from './scale.ts';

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

/**
 * Tracing costs as much where there is no contour, and most levels keep to a thin layer. So each is traced only on
 * the rows that it comes near, and the first and last: the rows left out lie on the same side as their neighbours.
 */
export function traceContours({ x, y, values }: Grid, levels: number[]): Contour[] {
  const rowsFrom = (first: number, end: number): Float32Array => values.subarray(first * x.length, end * x.length);
  const nearRow = y.map((_, j) => extremesOf([{ values: rowsFrom(Math.max(j - 1, 0), j + 2) }]));
  const kept = new Float32Array(values.length);
  return levels.map((level) => {
    const rows = [...y.keys()].filter(
      (j) => j === 0 || j === y.length - 1 || (nearRow[j][0] < level && level <= nearRow[j][1]),
    );
    rows.forEach((j, place) => kept.set(rowsFrom(j, j + 1), place * x.length));
    return traceLevel({ x, y: rows.map((j) => y[j]), values: kept.subarray(0, rows.length * x.length) }, level);
  });
}

function traceLevel({ x, y, values }: Grid, level: number): Contour {
  const tracer = contours().size([x.length, y.length]);
  const [alongX, alongY] = [axisOf(x), axisOf(y)];
  /** One bit for each side of the grid that a point lies on. */
  const sidesOf = ([i, j]: number[]): number =>
    (i <= 0.5 ? 1 : 0) | (i >= x.length - 0.5 ? 2 : 0) | (j <= 0.5 ? 4 : 0) | (j >= y.length - 0.5 ? 8 : 0);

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
}
