/** What a spectrum says about a roll. */
import type { Spectrum } from '../api/stability.ts';
import { counted } from '../notation/numbers.ts';
import type { StabilitySummary } from './records.ts';

/** Whatever calls a roll stable must say to what. */
export const PERTURBATIONS_CONSIDERED =
  'two-dimensional, mirror-symmetric perturbations of the same period, which keep or break the half-turn symmetry';

/** For a verdict's own sentence. */
export const PERTURBATIONS_IN_BRIEF = 'mirror-symmetric 2D perturbations of its own period';

type Found = Pick<Spectrum, 'eigenvalues' | 'mayHideGrowth'>;

/** A growth rate counts only where it exceeds its error. `eigenvalues` is not empty. */
export function summariseStability({ eigenvalues, mayHideGrowth }: Found): StabilitySummary {
  const [{ re, im }] = eigenvalues;
  const unstable = eigenvalues.filter((each) => each.re > each.error).length;
  const isStable = !mayHideGrowth && eigenvalues.every((each) => each.re < -each.error);
  return {
    growthRate: re,
    frequency: im,
    unstable,
    verdict: unstable > 0 ? 'unstable' : isStable ? 'stable' : 'undecided',
  };
}

/** One sentence that is true by itself: it names the perturbations, and claims no more than was found. */
export function describeVerdict(spectrum: Found): string {
  const { verdict, unstable } = summariseStability(spectrum);
  if (verdict === 'stable')
    return `The roll is stable to ${PERTURBATIONS_IN_BRIEF}; others were not tested, and may grow.`;
  if (verdict === 'unstable') {
    const bound = unstable === spectrum.eigenvalues.length ? 'at least ' : '';
    return `The roll is unstable to ${bound}${counted(unstable, 'mode')} among ${PERTURBATIONS_IN_BRIEF}.`;
  }
  const reason = spectrum.mayHideGrowth
    ? 'a mode that did not converge may grow'
    : 'a growth rate is smaller than its error';
  return `The roll's stability to ${PERTURBATIONS_IN_BRIEF} is undecided: ${reason}.`;
}
