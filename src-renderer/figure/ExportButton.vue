<!-- Opens the export dialog; so do the `e` key and the menu, while its view shows. -->
<script setup lang="ts">
import { onScopeDispose, shallowRef } from 'vue';
import type { Motion } from '../../src-shared/api/figures.ts';
import type { FigureDocument } from '../../src-shared/figures/document/document.ts';
import type { ViewName } from '../../src-shared/transport/host.ts';
import { host } from '../host/index.ts';
import { useViewKeys, useWorkbench } from '../stores/workbench.ts';
import ExportDialog from './ExportDialog.vue';

const props = defineProps<{
  view: ViewName;
  document: () => FigureDocument | undefined;
  /** What a movie of it would be of. */
  motion?: Motion;
  disabled?: boolean;
  /** For a view's further figures, which answer a key of their own and not the menu. */
  shortcut?: { key: string; label: string };
}>();
const { key, label } = props.shortcut ?? { key: 'e', label: 'Export the figure' };
const workbench = useWorkbench();
/** Taken once, so that a branch which begins meanwhile does not join it. */
const taken = shallowRef<FigureDocument>();

function open(): void {
  if (!props.disabled) taken.value ??= props.document();
}

useViewKeys(props.view, [{ key, label, run: open }]);
onScopeDispose(
  host.onCommand((command) => {
    if (command === 'export' && !props.shortcut && workbench.view === props.view) open();
  }),
);
</script>

<template>
  <button type="button" :title="`${label} (${key})`" :disabled @click="open">Export…</button>
  <ExportDialog v-if="taken" :document="taken" :motion :is-saved="view === 'figures'" @close="taken = undefined" />
</template>
