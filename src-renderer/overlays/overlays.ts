/** Which overlays each view shows. */
import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { CATALOGUE, datasetOverlay } from '../../src-shared/literature/catalogue.ts';
import type { Overlay } from '../../src-shared/literature/overlay.ts';
import { host } from '../host/index.ts';
import { useDatasets } from '../stores/datasets.ts';
import { remembered } from '../stores/remembered.ts';
import { useWorkbench } from '../stores/workbench.ts';

export type OverlaidView = 'explorer' | 'fitter';

export const useOverlays = defineStore('overlays', () => {
  const workbench = useWorkbench();
  const datasets = useDatasets();
  /** By view, library and overlay, since the id of a table means nothing in another library. */
  const choices = remembered<Partial<Record<string, boolean>>>('overlays', {});
  const libraryName = ref('');
  const tables = computed(() => datasets.all.map(datasetOverlay));

  const keyOf = (view: OverlaidView, { id }: Overlay): string => `${view}/${libraryName.value}/${id}`;

  /** The explorer shows a table as soon as it is imported. */
  function isShown(view: OverlaidView, overlay: Overlay): boolean {
    return choices.value[keyOf(view, overlay)] ?? (view === 'explorer' && !('source' in overlay));
  }

  function setShown(view: OverlaidView, overlay: Overlay, isOn: boolean): void {
    choices.value[keyOf(view, overlay)] = isOn;
  }

  function shownIn(view: OverlaidView): Overlay[] {
    return [...tables.value, ...CATALOGUE].filter((overlay) => isShown(view, overlay));
  }

  host.onConnection((isConnected) => {
    if (isConnected) void workbench.attempt(async () => (libraryName.value = await host.libraryName()));
  });

  return { isShown, setShown, shownIn };
});
