/** Phrases that several kinds of output share. */
import { formatNumber, formatRayleigh, formatToError, counted } from '../../../src-shared/notation/numbers.ts';
import { fromPrandtl, type Prandtl } from '../../../src-shared/notation/prandtl.ts';
import type { Solution, StabilitySummary } from '../../../src-shared/results/records.ts';
import { wavenumbersOf } from '../../../src-shared/notation/wavenumber.ts';

export function formatPrandtl(pr: Prandtl): string {
  return formatNumber(fromPrandtl(pr));
}

/** A coarse grid's Nu is compared with other codes' on the same grid, to more digits than its error supports. */
const COARSEST_ROUNDING = 1e-5;

export function formatNu(nu: number, { method, nuError }: Solution): string {
  return formatToError(nu, method === 'flowmap' ? Math.min(nuError, COARSEST_ROUNDING) : nuError);
}

export function describeFluid({ ra, pr }: { ra: number; pr: Prandtl }): string {
  return `Ra = ${formatRayleigh(ra)}, Pr = ${formatPrandtl(pr)}`;
}

export function describeWidth(alpha: number): string {
  const { k, gamma } = wavenumbersOf(alpha);
  return `α = ${formatNumber(alpha)} (k = ${formatNumber(k)}, Γ = ${formatNumber(gamma)})`;
}

export function describeSolution(solution: Solution): string {
  return `Solution ${solution.id}: ${describeFluid(solution)}, ${describeWidth(solution.alpha)}, ${solution.walls}`;
}

export function describeStability({ unstable, verdict }: StabilitySummary): string {
  return verdict === 'unstable' ? `unstable to ${counted(unstable, 'mode')}` : verdict;
}

/** A command on this library, ready to paste. */
export function commandLine(words: (string | number | undefined)[], db: string | undefined): string {
  // In a checkout there is no `nusselt` on the PATH.
  const viaNpm = ['start', 'nusselt'].includes(process.env.npm_lifecycle_event ?? '');
  const all = [viaNpm ? 'npm start --' : 'nusselt', ...words, db && `--db ${quoteForShell(db)}`];
  return all.filter((word) => word !== undefined).join(' ');
}

export const resumeCommand = (run: number | undefined, db: string | undefined): string =>
  commandLine(['resume', run], db);

export function quoteForShell(word: string): string {
  if (/^[\p{L}\d_./:-]+$/u.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`;
}
