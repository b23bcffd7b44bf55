import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { SavedFit } from '../../src-shared/fitting/fit.ts';
import { host } from '../host/index.ts';
import { onLibraryChange } from '../stores/changes.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { useQuestion } from './question.ts';

export const useSavedFits = defineStore('saved-fits', () => {
  const workbench = useWorkbench();
  const question = useQuestion();
  /** Newest first. */
  const all = shallowRef<SavedFit[]>([]);

  async function load(): Promise<void> {
    all.value = (await host.api.fits.list({})).reverse();
  }

  /** Resolves to undefined after showing why the change failed. */
  async function apply(change: Promise<SavedFit>): Promise<SavedFit | undefined> {
    const changed = await workbench.attempt(change);
    await workbench.attempt(load);
    return changed;
  }

  async function save(): Promise<void> {
    const { request, opened, outcome } = question;
    if (opened || !outcome.fit) return;
    const saved = await apply(host.api.fits.save({ request }));
    if (saved && question.request === request) question.open(saved);
  }

  async function rename(id: number, name: string): Promise<void> {
    const renamed = await apply(host.api.fits.rename({ id, name }));
    if (renamed && question.opened?.id === id) question.open(renamed);
  }

  async function remove(id: number): Promise<void> {
    const removed = await apply(host.api.fits.remove({ id }));
    if (!removed) return;
    if (question.opened?.id === id) question.change({});
    workbench.notify(`Deleted “${removed.name}”.`, { label: 'Undo', run: () => apply(host.api.fits.restore({ id })) });
  }

  host.onConnection((isConnected) => {
    if (isConnected) void workbench.attempt(load);
  });
  onLibraryChange(['fits'], load);

  return { all, save, rename, remove };
});
