import { badRequest } from '../../src-shared/api/errors.ts';
import { LIMITS } from '../../src-shared/requests/limits.ts';
import { criticalPoint, neutralRayleigh, unstableBand } from '../../src-solver/analysis/onset.ts';
import type { Walls } from '../../src-solver/parameters.ts';
import { formatNumber } from './names.ts';

/** Throws unless rolls exist at `ra` for each of `alphas`, or for some α if there are none. */
export function requireConvection(ra: number, alphas: number[], walls: Walls): void {
  const stable = alphas.find((alpha) => ra <= neutralRayleigh(alpha, walls));
  if (stable !== undefined) {
    const neutral = formatNumber(neutralRayleigh(stable, walls), 7);
    const cause = `${notAboveOnset(ra)} for α = ${formatNumber(stable)}, where Ra must exceed ${neutral}`;
    throw badRequest(`${cause}; ${describeBand(ra, walls)}.`);
  }
  if (alphas.length === 0 && ra <= criticalPoint(walls).ra) {
    throw badRequest(`${notAboveOnset(ra)}: ${describeBand(ra, walls)}.`);
  }
}

function notAboveOnset(ra: number): string {
  return `Ra = ${formatNumber(ra, 10)} is at or below onset`;
}

function describeBand(ra: number, walls: Walls): string {
  const band = unstableBand(ra, walls);
  if (!band) return `with ${walls} walls no rolls exist below Ra = ${formatNumber(criticalPoint(walls).ra, 7)}`;
  const lower = formatNumber(Math.max(band.lower, LIMITS.minAlpha));
  return `at this Ra, α must be between ${lower} and ${formatNumber(band.upper)}`;
}
