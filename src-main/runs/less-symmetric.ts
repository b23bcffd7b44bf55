/** What may be asked of a saved state that lacks some of a roll's symmetry. */
import { badRequest } from '../../src-shared/api/errors.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import { STATE_NAMES, hasMirror, isRoll } from '../../src-shared/results/symmetry.ts';
import type { Task } from '../../src-solver/task.ts';

type Subject = Pick<Solution, 'id' | 'symmetry'>;

const describe = ({ id, symmetry }: Subject): string => `Solution ${id} is a ${STATE_NAMES[symmetry]}`;

/** `need` completes "Solution 3 is a tilted roll, and … only for rolls", as in "the flow map is". */
export function requireRoll(subject: Subject, need: string): void {
  if (isRoll(subject.symmetry)) return;
  throw badRequest(`${describe(subject)}, and ${need} only for rolls with both the mirror and the half-turn.`);
}

/** The default is left out, as a run's fingerprint is taken from its tasks. Without a mirror, the default is planar. */
export function unmirrored(
  { perturbations }: { perturbations?: string | undefined },
  subject?: Subject,
): Pick<Task, 'perturbations'> {
  if (subject && !hasMirror(subject.symmetry)) {
    if (perturbations !== 'mirror') return { perturbations: 'planar' };
    throw badRequest(`${describe(subject)}, which has no mirror for perturbations to keep; they must be planar.`);
  }
  return perturbations === 'planar' ? { perturbations } : {};
}
