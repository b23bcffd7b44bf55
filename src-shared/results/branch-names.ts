/** Names for lists of branches, in which the parameters come first and no two entries read the same. */
import type { Branch } from './records.ts';

/** What the names of a run's branches begin with, if the user named the run. */
export const prefixOf = (runName: string | undefined): string => (runName === undefined ? '' : `${runName}: `);

export interface BranchLabels {
  /** For under its run's heading. */
  short: string;
  /** For where it stands alone. */
  label: string;
}

/** `runName` gives the name that the user gave a run, if any. */
export function labelBranches(
  branches: readonly Pick<Branch, 'id' | 'run' | 'name'>[],
  runName: (run: number) => string | undefined,
): Map<number, BranchLabels> {
  const entries = branches.map(({ id, run, name }) => {
    const prefix = prefixOf(runName(run));
    return { id, run, bare: name.startsWith(prefix) && name !== prefix ? name.slice(prefix.length) : name };
  });
  const namesakes = Map.groupBy(entries, ({ bare }) => bare);
  return new Map(
    entries.map(({ id, run, bare }) => {
      const others = (namesakes.get(bare) ?? []).filter((other) => other.id !== id);
      const short = others.some((other) => other.run === run) ? `${bare} (branch ${id})` : bare;
      return [id, { short, label: others.length > 0 && short === bare ? `${bare} (run ${run})` : short }];
    }),
  );
}
