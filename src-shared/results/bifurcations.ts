/** What is said of an orbit, and of a branch that is born at a bifurcation. */
import type { Multiplier } from '../api/bifurcations.ts';
import type { BranchOrigin, Verdict } from './records.ts';
import { STATE_NAMES } from './symmetry.ts';

export const modulusOf = ({ re, im }: Multiplier): number => Math.hypot(re, im);

/** A multiplier counts only where its distance from the unit circle exceeds its error. */
export function judgeOrbit(multipliers: readonly Multiplier[]): Verdict {
  if (multipliers.some((each) => modulusOf(each) - each.error > 1)) return 'unstable';
  const isStable = multipliers.length > 0 && multipliers.every((each) => modulusOf(each) + each.error < 1);
  return isStable ? 'stable' : 'undecided';
}

/** As in "tilted rolls". */
export function describeStates({ type, symmetry }: Pick<BranchOrigin, 'type' | 'symmetry'>): string {
  return type === 'hopf' ? 'orbits' : `${STATE_NAMES[symmetry]}s`;
}
