<!-- Takes a view's plot to the editor: as a new figure, or into one that is there. -->
<script setup lang="ts">
import { ref } from 'vue';
import type { FigureDocument } from '../../src-shared/figures/document/document.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { withInset, withPanels } from './edits.ts';
import { useEditor } from './store.ts';

const WAYS = { panel: withPanels, inset: withInset };

const { document } = defineProps<{ document: FigureDocument }>();
const emit = defineEmits<{ done: [] }>();
const [editor, workbench] = [useEditor(), useWorkbench()];
const target = ref<{ id: number; way: keyof typeof WAYS } | null>(null);

async function keep(): Promise<void> {
  const [added, into] = [document, target.value];
  emit('done');
  if (!into) return editor.add(added);
  editor.chosen = into.id;
  if (editor.document) editor.replace(WAYS[into.way](editor.document, added));
  workbench.show('figures');
}
</script>

<template>
  <button
    type="button"
    title="Set its limits, labels and styles, and keep it in the library"
    @click="workbench.attempt(keep)"
  >
    Edit as
  </button>
  <select v-model="target" class="truncate" aria-label="Where to edit it">
    <option :value="null">a new figure</option>
    <template v-for="{ id, name } in editor.all" :key="id">
      <option :value="{ id, way: 'panel' }">a panel of “{{ name }}”</option>
      <option :value="{ id, way: 'inset' }">an inset in “{{ name }}”</option>
    </template>
  </select>
</template>

<style scoped>
select {
  max-width: 280px;
}
</style>
