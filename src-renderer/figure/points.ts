/** Finds the points of a figure on the screen. */
import { contains } from '../../src-shared/figures/draw/marks.ts';
import type { Frame } from '../../src-shared/figures/draw/scale.ts';
import type { Figure, PickedPoint } from '../../src-shared/figures/figure.ts';

export interface Pixel {
  x: number;
  y: number;
}

/** How near the pointer must come, in pixels. */
const REACH = 14;

/** Null where the series has a gap, or no such point. */
export function pointAt({ panels }: Figure, panel: number, series: number, index: number): PickedPoint | null {
  const points = panels.at(panel)?.series.at(series);
  const [x, y] = [points?.x[index] ?? NaN, points?.y[index] ?? NaN];
  const [id, isEvent] = [points?.ids?.[index] ?? null, points?.source?.kind === 'events'];
  return Number.isFinite(x + y)
    ? { panel, series, index, id, isEvent, isOrbit: Boolean(points?.ofOrbits), x, y }
    : null;
}

/** Null if it is out of view. */
export function pixelOf(point: PickedPoint, frames: Frame[]): Pixel | null {
  const frame = frames[point.panel];
  const [x, y] = [frame.x.place(point.x), frame.y.place(point.y)];
  return contains(frame.box, x, y) ? { x, y } : null;
}

export function pointsWithId(figure: Figure, id: number, of: 'event' | 'orbit' | 'other'): PickedPoint[] {
  const points = figure.panels.flatMap(({ series }, panel) =>
    series.flatMap(({ ids }, index) => pointAt(figure, panel, index, ids?.indexOf(id) ?? -1) ?? []),
  );
  return points.filter(({ isEvent, isOrbit }) => of === (isEvent ? 'event' : isOrbit ? 'orbit' : 'other'));
}

export function nearestPoint(figure: Figure, panel: number, frame: Frame, pointer: Pixel): PickedPoint | null {
  let [nearest, least]: [PickedPoint | null, number] = [null, REACH];
  for (const [series, { x, y, ids, guide }] of figure.panels[panel].series.entries()) {
    if (guide && !ids) continue;
    // A point that can be selected wins over a line that ends on it.
    const handicap = ids ? 0 : 1;
    for (let index = 0; index < x.length; index++) {
      const [across, down] = [frame.x.place(x[index]), frame.y.place(y[index])];
      const distance = Math.hypot(across - pointer.x, down - pointer.y) + handicap;
      if (distance <= least && contains(frame.box, across, down)) {
        [nearest, least] = [pointAt(figure, panel, series, index), distance];
      }
    }
  }
  return nearest;
}
