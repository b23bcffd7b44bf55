/** Contours of an uneven grid, as SVG path data. */
import { contours } from 'd3-contour';
import type { Grid } from './scale.ts';

export interface Contour {
  /** Where the field is at least the level. Holes wind the other way, so any fill rule will do. */
  region: string;
  /** The region's outline, without the stretches along the edge of the grid. */
  line: string;
}

/** A point nearer than this to the last one drawn, in pixels, adds nothing that shows. */
const SMALLEST_STEP = 0.15;

/** d3 puts sample i at i + ½, and closes its rings half a cell outside the grid. */
function placer(positions: number[]): (coordinate: number) => number {
  const last = positions.length - 1;
  return (coordinate) => {
    const index = Math.min(Math.max(coordinate - 0.5, 0), last);
    const cell = Math.min(Math.floor(index), last - 1);
    return Math.round(100 * (positions[cell] + (index - cell) * (positions[cell + 1] - positions[cell]))) / 100;
  };
}

/** The grid's positions are those on the page. */
export function traceContours({ x, y, values }: Grid, levels: number[]): Contour[] {
  const tracer = contours().size([x.length, y.length]);
  const [placeX, placeY] = [placer(x), placer(y)];
  /** One bit for each side of the grid that a point lies on. */
  const sidesOf = ([i, j]: number[]): number =>
    (i <= 0.5 ? 1 : 0) | (i >= x.length - 0.5 ? 2 : 0) | (j <= 0.5 ? 4 : 0) | (j >= y.length - 0.5 ? 8 : 0);

  return levels.map((level) => {
    const contour = { region: '', line: '' };
    for (const ring of tracer.contour(values as unknown as number[], level).coordinates.flat()) {
      const sides = ring.map(sidesOf);
      let [lastX, lastY, lastSides] = [NaN, NaN, 0];
      ring.forEach(([i, j], k) => {
        const [pageX, pageY] = [placeX(i), placeY(j)];
        const isNear = Math.abs(pageX - lastX) + Math.abs(pageY - lastY) < SMALLEST_STEP;
        const isPassing = sides[k - 1] === sides[k] && sides[k + 1] === sides[k];
        if (isPassing && (isNear || sides[k] !== 0)) return;
        contour.region += `${k === 0 ? 'M' : 'L'}${pageX} ${pageY}`;
        contour.line += `${k === 0 || lastSides & sides[k] ? 'M' : 'L'}${pageX} ${pageY}`;
        [lastX, lastY, lastSides] = [pageX, pageY, sides[k]];
      });
      contour.region += 'Z';
    }
    return contour;
  });
}
