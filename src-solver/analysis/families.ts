/**
 * Maxima of Nu over α come in two families (§4.1 of the paper): wide rolls with coiling arms, which continue the
 * maximum at onset, and narrow columns at a fixed fraction of the upper limit of α. All figures here are empirical.
 * They say where to look and how to name what is found; no result depends on them.
 */
import type { Walls } from '../parameters.ts';
import { criticalPoint, unstableBand } from './onset.ts';

export type Family = 'wide' | 'narrow';

/** The number of the track that a family's maximum lies on. */
export const TRACK_OF: Record<Family, number> = { wide: 1, narrow: 2 };

/** Below this multiple of the critical Ra the families have not separated. */
const SEPARATION = 25;

function upperLimit(ra: number, walls: Walls): number {
  return unstableBand(ra, walls)?.upper ?? criticalPoint(walls).alpha;
}

/** The α above which a maximum is narrow. */
export function familyBoundary(ra: number, walls: Walls): number {
  return ra < SEPARATION * criticalPoint(walls).ra ? Infinity : 0.42 * upperLimit(ra, walls);
}

export function familyOf(ra: number, alpha: number, walls: Walls): Family {
  return alpha > familyBoundary(ra, walls) ? 'narrow' : 'wide';
}

/** Between no-slip plates the wide family follows the paper's α₁ = 0.133 Ra^0.217; between free-slip ones it stays put. */
export function typicalAlpha(family: Family, ra: number, walls: Walls): number {
  if (family === 'narrow') return 0.57 * upperLimit(ra, walls);
  const critical = criticalPoint(walls);
  const nearOnset = critical.alpha * (ra / critical.ra) ** 0.1;
  return walls === 'no-slip' ? Math.max(nearOnset, 0.133 * ra ** 0.217) : Math.min(nearOnset, 1.5 * critical.alpha);
}

/** The range of α that a search for a family's maxima covers at least. */
export function searchRange(family: Family, ra: number, walls: Walls): [low: number, high: number] {
  const top = 0.72 * upperLimit(ra, walls);
  const boundary = Math.min(top, familyBoundary(ra, walls));
  return family === 'wide' ? [0.6 * typicalAlpha(family, ra, walls), boundary] : [boundary, top];
}
