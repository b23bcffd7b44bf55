/** What sets a state apart from a plain roll, in words for titles. */
import { typesetNumber } from '../../notation/numbers.ts';
import type { Solution, StateSymmetry } from '../../results/records.ts';
import { hasMirror, isRoll, STATE_NAMES } from '../../results/symmetry.ts';

export const hasMeanFlow = ({ symmetry }: { symmetry: StateSymmetry }): boolean => !hasMirror(symmetry);

/** As in "tilted roll" and "mean flow 3.98 κ/H". Nothing for a plain roll. */
export function describeState({ symmetry, meanFlow, drift }: Solution): string[] {
  if (isRoll(symmetry)) return [];
  const speeds = Object.entries({ 'mean flow': meanFlow, drift }).filter(([, speed]) => speed !== 0);
  return [STATE_NAMES[symmetry], ...speeds.map(([name, speed]) => `${name} ${typesetNumber(speed, 4)} κ/H`)];
}
