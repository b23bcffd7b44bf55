<script setup lang="ts">
import { onScopeDispose } from 'vue';
import EmptyState from '../components/EmptyState.vue';
import { useViewKeys, useWorkbench } from '../stores/workbench.ts';
import FigureInspector from './FigureInspector.vue';
import FigureList from './FigureList.vue';
import FigurePreview from './FigurePreview.vue';
import { useEditor } from './store.ts';

const [editor, workbench] = [useEditor(), useWorkbench()];

function step(by: number): void {
  const index = editor.all.findIndex(({ id }) => id === editor.figure?.id) + by;
  if (index in editor.all) editor.chosen = editor.all[index].id;
}

/** Also within a field, whose own undo would know nothing of the other settings. */
function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  const isChord = (event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y');
  if (!isChord || workbench.view !== 'figures' || document.querySelector('dialog[open]')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) editor.redo();
  else editor.undo();
}
addEventListener('keydown', onKey);
onScopeDispose(() => removeEventListener('keydown', onKey));

useViewKeys('figures', [
  { key: 'ArrowUp', label: 'Previous figure', run: (): void => step(-1) },
  { key: 'ArrowDown', label: 'Next figure', run: (): void => step(1) },
  { key: 'u', label: 'Undo', run: editor.undo },
  { key: 'U', label: 'Redo', run: editor.redo },
]);
</script>

<template>
  <div class="view figures">
    <FigureList />
    <template v-if="editor.figure && editor.document">
      <FigurePreview :key="`preview ${editor.figure.id}`" />
      <FigureInspector :key="editor.figure.id" :document="editor.document" />
    </template>
    <EmptyState v-else-if="editor.isLoaded" class="rest" title="No figures yet">
      Any plot can become a figure: press <kbd>e</kbd> on it and choose “Edit as a new figure”. A figure is kept in the
      library, and follows its branches as they grow.
    </EmptyState>
    <div v-else class="panel rest" />
  </div>
</template>

<style scoped>
.figures {
  grid-template: minmax(0, 1fr) / clamp(190px, 15vw, 280px) minmax(0, 1fr) clamp(320px, 25vw, 400px);
}

.rest {
  grid-column: span 2;
}
</style>
