/** What a spectrum says about a roll. */
import type { Eigenvalue } from '../api/stability.ts';
import type { StabilitySummary } from './records.ts';

/** Whatever calls a roll stable must say to what. */
export const PERTURBATIONS_CONSIDERED =
  'two-dimensional, mirror-symmetric perturbations of the same period, which keep or break the half-turn symmetry';

/** `eigenvalues` has the largest real part first, and is not empty. */
export function summariseStability(eigenvalues: readonly Eigenvalue[]): StabilitySummary {
  const [{ re, im }] = eigenvalues;
  return { growthRate: re, frequency: im, unstable: eigenvalues.filter((each) => each.re > 0).length };
}
