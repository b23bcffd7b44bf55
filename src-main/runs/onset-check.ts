import { badRequest } from '../../src-shared/api/errors.ts';
import { counted } from '../../src-shared/notation/numbers.ts';
import { LIMITS } from '../../src-shared/requests/limits.ts';
import { criticalPoint, neutralRayleigh, unstableBand } from '../../src-solver/analysis/onset.ts';
import type { Parameters, Walls } from '../../src-solver/parameters.ts';
import { type AxisName, SYMBOLS } from './axis.ts';
import { formatAxis, formatNumber } from './names.ts';

/** A range that begins at onset begins this far above it, where Nu − 1 is about 1%. */
const FIRST_SUPERCRITICALITY = 1.01;

/** The Ra above which there are rolls of this α, or of some α. */
export function onsetAt(alpha: number | undefined, walls: Walls): number {
  return alpha === undefined ? criticalPoint(walls).ra : neutralRayleigh(alpha, walls);
}

export function justAboveOnset(alpha: number | undefined, walls: Walls): number {
  return Number((FIRST_SUPERCRITICALITY * onsetAt(alpha, walls)).toPrecision(4));
}

/** `skipped` are points of one branch, which runs `along` a parameter. */
export function noteOnSkipped(skipped: Partial<Parameters>[], along: AxisName, branch: string, walls: Walls): string {
  const [{ ra = NaN, alpha }] = skipped;
  const values = formatAxis(skipped.map((point) => point[along] ?? NaN));
  const cause =
    along === 'alpha' ? describeBand(ra, walls) : `Ra must exceed ${formatNumber(onsetAt(alpha, walls), 7)}`;
  return `${branch}: skipped ${counted(skipped.length, 'point')} at or below onset (${SYMBOLS[along]} = ${values}); ${cause}.`;
}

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
