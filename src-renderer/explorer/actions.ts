/** What can be done with the selection, by button or by key. */
import { defineStore } from 'pinia';
import { useLibrary } from '../stores/library.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { useExplorer } from './explorer.ts';

export const useActions = defineStore('explorer-actions', () => {
  const workbench = useWorkbench();
  const library = useLibrary();
  const explorer = useExplorer();
  let deletions: number[][] = [];

  function seeFields(): void {
    if (explorer.orbit) workbench.openOrbit(explorer.orbit);
    else if (explorer.solution) workbench.openSolution(explorer.solution.id, explorer.curve?.branch?.id);
  }

  function continueFrom(): void {
    if (explorer.solution) workbench.continueFrom(explorer.solution);
  }

  function fit(): void {
    if (explorer.curve?.branch?.solutions.length) workbench.fitBranch(explorer.curve.branch.id);
  }

  async function deleteBranches(): Promise<void> {
    const branches = explorer.selection.flatMap(({ branch }) => branch ?? []);
    if (branches.length === 0) return;
    const ids = branches.map(({ id }) => id);
    await workbench.attempt(async () => {
      await library.setDeleted(ids, true);
      deletions.push(ids);
      explorer.clearSelection();
      const what = branches.length > 1 ? `${branches.length} branches` : `“${branches[0].name}”`;
      workbench.notify(`Deleted ${what}.`, { label: 'Undo', run: () => restore(ids) });
    });
  }

  async function restore(ids: number[]): Promise<void> {
    await workbench.attempt(async () => {
      await library.setDeleted(ids, false);
      deletions = deletions.filter((deleted) => deleted.some((id) => !ids.includes(id)));
      const restored = explorer.curves.find(({ branch }) => branch?.id === ids[0]);
      if (restored) explorer.selectCurve(restored);
    });
  }

  async function undoDelete(): Promise<void> {
    const latest = deletions.at(-1);
    if (latest !== undefined) await restore(latest);
  }

  return { seeFields, continueFrom, fit, deleteBranches, restore, undoDelete };
});
