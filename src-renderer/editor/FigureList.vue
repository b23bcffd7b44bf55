<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { parseFigureFile } from '../../src-shared/figures/document/file.ts';
import { counted } from '../../src-shared/notation/numbers.ts';
import DeletedList from '../components/DeletedList.vue';
import IconButton from '../components/IconButton.vue';
import { useWorkbench } from '../stores/workbench.ts';
import { useEditor } from './store.ts';

const [editor, workbench] = [useEditor(), useWorkbench()];
const chooser = useTemplateRef<HTMLInputElement>('chooser');

async function load(): Promise<void> {
  const file = chooser.value?.files?.item(0);
  if (!file || !chooser.value) return;
  const bytes = new Uint8Array(await file.arrayBuffer());
  chooser.value.value = '';
  await editor.add(parseFigureFile(bytes, file.name));
}
</script>

<template>
  <aside class="panel" aria-label="Figure list">
    <header class="toolbar">
      <h2 class="grow">Figures</h2>
      <IconButton icon="plus" label="New figure" @click="workbench.attempt(editor.add({ panels: [{ layers: [] }] }))" />
      <IconButton icon="upload" label="Open a figure's file" @click="chooser?.click()" />
      <input ref="chooser" type="file" accept=".toml" hidden @change="workbench.attempt(load)" />
    </header>
    <ul class="grow scroll" aria-label="Figures">
      <li
        v-for="figure in editor.all"
        :key="figure.id"
        class="selectable"
        :aria-current="figure.id === editor.figure?.id"
        @click="editor.chosen = figure.id"
      >
        <p class="truncate" :title="figure.name">{{ editor.documentOf(figure).name }}</p>
        <p class="muted small">
          Figure {{ figure.id }}, {{ counted(editor.documentOf(figure).panels.length, 'panel') }}
        </p>
      </li>
    </ul>
    <DeletedList
      :items="editor.deleted"
      one="figure"
      many="figures"
      @restore="workbench.attempt(editor.restore($event))"
    />
  </aside>
</template>

<style scoped>
li {
  padding: 6px var(--pad);
  border-bottom: 1px solid var(--line);
}
</style>
