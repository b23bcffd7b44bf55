/** What can be done with the selection, by button or by key. */
import { defineStore } from 'pinia';
import { useLibrary } from '../stores/library.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { useExplorer } from './explorer.ts';

export const useActions = defineStore('explorer-actions', () => {
  const workbench = useWorkbench();
  const library = useLibrary();
  const explorer = useExplorer();
  let deletions: number[] = [];

  function seeFields(): void {
    if (explorer.solution) workbench.openSolution(explorer.solution.id, explorer.curve?.branch?.id);
  }

  function continueFrom(): void {
    if (explorer.solution) workbench.continueFrom(explorer.solution);
  }

  function fit(): void {
    if (explorer.curve?.branch) workbench.fitBranch(explorer.curve.branch.id);
  }

  async function deleteBranch(): Promise<void> {
    const branch = explorer.curve?.branch;
    if (!branch) return;
    await workbench.attempt(async () => {
      await library.setDeleted([branch.id], true);
      deletions.push(branch.id);
      explorer.clearSelection();
      workbench.notify(`Deleted “${branch.name}”.`, { label: 'Undo', run: () => restore(branch.id) });
    });
  }

  async function restore(id: number): Promise<void> {
    await workbench.attempt(async () => {
      await library.setDeleted([id], false);
      deletions = deletions.filter((other) => other !== id);
      const restored = explorer.curves.find(({ branch }) => branch?.id === id);
      if (restored) explorer.selectCurve(restored);
    });
  }

  async function undoDelete(): Promise<void> {
    const latest = deletions.at(-1);
    if (latest !== undefined) await restore(latest);
  }

  return { seeFields, continueFrom, fit, deleteBranch, restore, undoDelete };
});
