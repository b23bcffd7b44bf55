/** Where a request lies in the plane of α and Ra. */
import type { OnsetPoint } from '../../src-shared/api/service.ts';
import type { Axis } from '../../src-shared/requests/schemas.ts';
import type { FormRequest } from './draft.ts';

export type Segment = [from: OnsetPoint, to: OnsetPoint];

export interface Footprint {
  /** Of a request with given widths. A single point is a segment of no length. */
  segments: Segment[];
  lowestRa: number;
  highestRa: number;
}

const MOST_SEGMENTS = 60;

function intervalsOf(axis: number | Axis): [number, number][] {
  if (typeof axis === 'number') return [[axis, axis]];
  return Array.isArray(axis) ? axis.map((value) => [value, value]) : [[axis.from, axis.to]];
}

/** Null if it cannot be drawn on logarithmic axes. */
export function footprintOf(request: FormRequest): Footprint | null {
  const rayleighs = intervalsOf(request.ra);
  const alphas = request.kind === 'optimize' || request.alpha === undefined ? [] : intervalsOf(request.alpha);
  if (![...rayleighs, ...alphas].flat().every((value) => value > 0 && Number.isFinite(value))) return null;
  const segments = rayleighs.flatMap(([ra, toRa]) =>
    alphas.map(([alpha, toAlpha]): Segment => [
      { ra, alpha },
      { ra: toRa, alpha: toAlpha },
    ]),
  );
  const ends = rayleighs.flat();
  return { segments: segments.slice(0, MOST_SEGMENTS), lowestRa: Math.min(...ends), highestRa: Math.max(...ends) };
}
