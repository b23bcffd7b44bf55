<!-- Takes files from a chooser, or dropped anywhere on the window. Each waits its turn for a dialog. -->
<script setup lang="ts">
import { defineAsyncComponent, shallowRef, useTemplateRef } from 'vue';
import { describeAdditions } from '../../src-shared/results/additions.ts';
import { host } from '../host/index.ts';
import { useLibrary } from '../stores/library.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { contentsOf, type FileContents } from './file-contents.ts';
import { useFileDrop } from './use-file-drop.ts';

const ImportDialog = defineAsyncComponent(() => import('./ImportDialog.vue'));
const StartDialog = defineAsyncComponent(() => import('./StartDialog.vue'));
const workbench = useWorkbench();
const library = useLibrary();
const chooser = useTemplateRef<HTMLInputElement>('chooser');
const waiting = shallowRef<(FileContents & { key: symbol })[]>([]);
const isOver = useFileDrop((files) => void receive(files));

async function receive(files: File[]): Promise<void> {
  for (const file of files) await workbench.attempt(async () => take(await contentsOf(file)));
}

async function take(file: FileContents): Promise<void> {
  if (file.kind === 'library') await merge(file);
  else waiting.value = [...waiting.value, { ...file, key: Symbol() }];
}

async function merge({ name, contents }: FileContents): Promise<void> {
  const added = await host.api.transfer.merge({ base64: contents, file: name });
  await library.refresh();
  workbench.notify(`${name}: ${describeAdditions(added)}.`);
}

function takeChosen({ target }: Event): void {
  const input = target as HTMLInputElement;
  void receive([...(input.files ?? [])]);
  // Otherwise choosing the same file again would be no change.
  input.value = '';
}
</script>

<template>
  <button type="button" class="quiet" title="Import a table, fields or a library" @click="chooser?.click()">
    Import…
  </button>
  <input ref="chooser" type="file" multiple hidden @change="takeChosen" />
  <component
    :is="waiting[0].kind === 'hdf5' ? StartDialog : ImportDialog"
    v-if="waiting.length > 0"
    :key="waiting[0].key"
    :file="waiting[0]"
    @close="waiting = waiting.slice(1)"
  />
  <div v-if="isOver" class="target">Drop a table of Nu against Ra, HDF5 fields or a library</div>
</template>

<style scoped>
.target {
  position: fixed;
  inset: 8px;
  z-index: 20;
  display: grid;
  place-content: center;
  border: 2px dashed var(--accent);
  border-radius: 8px;
  background: color-mix(in srgb, var(--surface) 88%, transparent);
  color: var(--accent);
  font-size: 18px;
  pointer-events: none;
}
</style>
