/**
 * The region in which the rolls from onset form one sheet, with no fold or branch point. It is simply connected, so
 * every path inside it leads to the same state. Its bounds come from a survey, which `npm run test:survey` repeats;
 * docs/methods.md gives the nearest folds. Outside it nothing is assumed, which costs only time.
 */
import { SAME_PARAMETERS, distance } from '../continuation/coordinates.ts';
import type { Parameters, Walls } from '../parameters.ts';

interface Region {
  lowestAlpha(ra: number): number;
  highestRayleigh(pr: number): number;
}

/** The limits of Ra are where the survey ends. Meshes grow with the Reynolds number, so it ends sooner at low Pr. */
export const SINGLE_VALUED: Record<Walls, Region> = {
  'no-slip': {
    // Clear of the nearest folds, which rise from α = 1.2 at Ra = 1e6 to about 9 at 1e10.
    lowestAlpha: (ra) => Math.max(1.4, 0.05 * ra ** 0.243),
    highestRayleigh: (pr) => 1e10 * Math.min(1, pr) ** 2,
  },
  'free-slip': { lowestAlpha: () => 1, highestRayleigh: () => 1e8 },
};

export function isSingleValued({ ra, pr, alpha }: Parameters, walls: Walls): boolean {
  const region = SINGLE_VALUED[walls];
  return alpha >= region.lowestAlpha(ra) && ra <= region.highestRayleigh(pr);
}

/** Whether a standard state at one place leads to the standard state at another. */
export function leadsToStandard(from: Parameters, to: Parameters, walls: Walls): boolean {
  return distance(from, to) < SAME_PARAMETERS || (isSingleValued(from, walls) && isSingleValued(to, walls));
}
