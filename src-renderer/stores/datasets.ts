/** The users' own tables in the library. */
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Dataset } from '../../src-shared/api/datasets.ts';
import { host } from '../host/index.ts';
import { onLibraryChange } from './changes.ts';
import { useWorkbench } from './workbench.ts';

export const useDatasets = defineStore('datasets', () => {
  const workbench = useWorkbench();
  /** Oldest first. */
  const all = shallowRef<Dataset[]>([]);
  /** The id of the dataset that was last imported in this window, for views that want to show it at once. */
  const lastImported = shallowRef<number | null>(null);

  async function load(): Promise<void> {
    all.value = await host.api.datasets.list({});
  }

  function dataset(id: number): Dataset | undefined {
    return all.value.find((each) => each.id === id);
  }

  /** Resolves to undefined after showing why the change failed. */
  async function apply(change: Promise<Dataset>): Promise<Dataset | undefined> {
    const changed = await workbench.attempt(change);
    await workbench.attempt(load);
    return changed;
  }

  async function rename(id: number, name: string): Promise<void> {
    await apply(host.api.datasets.rename({ id, name }));
  }

  async function restore(id: number): Promise<void> {
    await apply(host.api.datasets.restore({ id }));
  }

  async function remove(id: number): Promise<void> {
    const removed = await apply(host.api.datasets.remove({ id }));
    if (removed) workbench.notify(`Deleted “${removed.name}”.`, { label: 'Undo', run: () => restore(id) });
  }

  host.onConnection((isConnected) => {
    if (isConnected) void workbench.attempt(load);
  });
  onLibraryChange(['datasets'], load);

  return { all, lastImported, dataset, load, rename, remove, restore };
});
