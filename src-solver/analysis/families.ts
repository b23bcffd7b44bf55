/**
 * Maxima of Nu over α come in two families (§4.1 of the paper): wide rolls with coiling arms, which continue the
 * maximum at onset, and narrow columns at a fixed fraction of the upper limit of α. All figures here are empirical.
 * They say where to look and how to name what is found.
 */
import type { Walls } from '../parameters.ts';
import { criticalPoint, unstableBand } from './onset.ts';

export type Family = 'wide' | 'narrow';

/** The number of the track that a family's maximum lies on. */
export const TRACK_OF: Record<Family, number> = { wide: 1, narrow: 2 };

/** Below this multiple of the critical Ra the families have not separated. */
const SEPARATION = 25;
/** As shares of the upper limit of α: the dip between the families, the narrow maximum, and where Nu only falls. */
const SHARE = { boundary: 0.42, narrow: 0.57, top: 0.72 };
/** A search goes down to this share of the wide maximum's α. Wider cells carry less heat, and cost far more. */
export const LOWEST_SHARE = 0.6;

function upperLimit(ra: number, walls: Walls): number {
  return unstableBand(ra, walls)?.upper ?? criticalPoint(walls).alpha;
}

/** The α above which a maximum is narrow. */
export function familyBoundary(ra: number, walls: Walls): number {
  return ra < SEPARATION * criticalPoint(walls).ra ? Infinity : SHARE.boundary * upperLimit(ra, walls);
}

export function familyOf(ra: number, alpha: number, walls: Walls): Family {
  return alpha > familyBoundary(ra, walls) ? 'narrow' : 'wide';
}

/** Between no-slip plates the wide family follows the paper's α₁ = 0.133 Ra^0.217; between free-slip ones it stays put. */
export function typicalAlpha(family: Family, ra: number, walls: Walls): number {
  if (family === 'narrow') return SHARE.narrow * upperLimit(ra, walls);
  const critical = criticalPoint(walls);
  // The paper's law is for high Ra; near onset the maximum moves more slowly.
  const nearOnset = critical.alpha * (ra / critical.ra) ** 0.1;
  return walls === 'no-slip' ? Math.max(nearOnset, 0.133 * ra ** 0.217) : Math.min(nearOnset, 1.5 * critical.alpha);
}

/** The range of α that a search for a family's maxima covers at least. */
export function searchRange(family: Family, ra: number, walls: Walls): [low: number, high: number] {
  const top = SHARE.top * upperLimit(ra, walls);
  const boundary = Math.min(top, familyBoundary(ra, walls));
  return family === 'wide' ? [LOWEST_SHARE * typicalAlpha(family, ra, walls), boundary] : [boundary, top];
}
