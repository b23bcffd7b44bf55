<!-- Opens the export dialog; so do the `e` key and the menu, while its view shows. -->
<script setup lang="ts">
import { onScopeDispose, shallowRef } from 'vue';
import type { Figure } from '../../src-shared/figures/figure.ts';
import type { ViewName } from '../../src-shared/host.ts';
import { host } from '../host/index.ts';
import { useViewKeys, useWorkbench } from '../stores/workbench.ts';
import ExportDialog from './ExportDialog.vue';

const props = defineProps<{ view: ViewName; figure: () => Figure | Promise<Figure>; disabled?: boolean }>();
const workbench = useWorkbench();
/** Taken once, so that what is saved is what the preview showed, however many points arrive meanwhile. */
const snapshot = shallowRef<Figure>();

async function open(): Promise<void> {
  if (!props.disabled && !snapshot.value) snapshot.value = await workbench.attempt(props.figure);
}

useViewKeys(props.view, [{ key: 'e', label: 'Export the figure', run: open }]);
onScopeDispose(
  host.onCommand((command) => {
    if (command === 'export' && workbench.view === props.view) void open();
  }),
);
</script>

<template>
  <button type="button" title="Export the figure (e)" :disabled @click="open">Export…</button>
  <ExportDialog v-if="snapshot" :figure="snapshot" @close="snapshot = undefined" />
</template>
