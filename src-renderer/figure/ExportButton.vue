<!-- Opens the export dialog; so do the `e` key and the menu, while its view shows. -->
<script setup lang="ts">
import { onScopeDispose, shallowRef } from 'vue';
import type { Figure } from '../../src-shared/figures/figure.ts';
import type { ViewName } from '../../src-shared/transport/host.ts';
import { host } from '../host/index.ts';
import { useViewKeys, useWorkbench } from '../stores/workbench.ts';
import ExportDialog from './ExportDialog.vue';

const props = defineProps<{
  view: ViewName;
  figure: () => Figure | Promise<Figure>;
  disabled?: boolean;
  /** For a view's further figures, which answer a key of their own and not the menu. */
  shortcut?: { key: string; label: string };
}>();
const { key, label } = props.shortcut ?? { key: 'e', label: 'Export the figure' };
const workbench = useWorkbench();
/** Taken once, so that what is saved is what the preview showed, however many points arrive meanwhile. */
const snapshot = shallowRef<Figure>();

async function open(): Promise<void> {
  if (!props.disabled && !snapshot.value) snapshot.value = await workbench.attempt(props.figure);
}

useViewKeys(props.view, [{ key, label, run: open }]);
onScopeDispose(
  host.onCommand((command) => {
    if (command === 'export' && !props.shortcut && workbench.view === props.view) void open();
  }),
);
</script>

<template>
  <button type="button" :title="`${label} (${key})`" :disabled @click="open">Export…</button>
  <ExportDialog v-if="snapshot" :figure="snapshot" @close="snapshot = undefined" />
</template>
