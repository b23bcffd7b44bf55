<!-- The open figure as it will print. It is drawn again as the library changes. -->
<script setup lang="ts">
import { onScopeDispose, ref } from 'vue';
import { motionOf } from '../../src-shared/figures/document/field-template.ts';
import IconButton from '../components/IconButton.vue';
import NoteList from '../components/NoteList.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import ExportButton from '../figure/ExportButton.vue';
import { usePreview } from '../figure/use-preview.ts';
import { host } from '../host/index.ts';
import { onLibraryChange } from '../stores/changes.ts';
import { useLibrary } from '../stores/library.ts';
import { remembered } from '../stores/remembered.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { useEditor } from './store.ts';

const ZOOMS = [
  { value: 1, label: 'True size' },
  { value: 1.5, label: '150%' },
  { value: 2.5, label: '250%' },
];
/** Of CSS, which a screen at its usual scaling shows at true size. */
const PIXELS_PER_INCH = 96;

const [editor, library, workbench] = [useEditor(), useLibrary(), useWorkbench()];
const zoom = remembered('editor.zoom', 1);
const changes = ref(0);
onScopeDispose(onLibraryChange(['runs', 'branches', 'datasets', 'fits'], () => changes.value++));
onScopeDispose(host.onConnection((isConnected) => (changes.value += Number(isConnected))));

const preview = usePreview(
  () => {
    const dpi = PIXELS_PER_INCH * zoom.value * Math.max(devicePixelRatio, 2);
    return editor.document && workbench.view === 'figures'
      ? { document: editor.document, format: 'png', dpi }
      : undefined;
  },
  () => [library.revision, changes.value],
);
</script>

<template>
  <section v-if="editor.figure && editor.document" class="panel" aria-label="Preview">
    <div class="toolbar">
      <IconButton icon="undo" label="Undo (Ctrl+Z)" :disabled="editor.history.past.length === 0" @click="editor.undo" />
      <IconButton
        icon="redo"
        label="Redo (Ctrl+Shift+Z)"
        :disabled="editor.history.future.length === 0"
        @click="editor.redo"
      />
      <SegmentedControl v-model="zoom" label="Magnification" :options="ZOOMS" />
      <span class="grow truncate muted small" role="status">{{ editor.unsaved.size > 0 ? 'Saving…' : 'Saved' }}</span>
      <IconButton icon="copy" label="Duplicate the figure" @click="workbench.attempt(editor.add(editor.document))" />
      <IconButton icon="trash" label="Delete the figure" @click="workbench.attempt(editor.remove(editor.figure.id))" />
      <ExportButton view="figures" :document="() => editor.document" :motion="motionOf(editor.document)" />
    </div>
    <div class="desk grow scroll" :data-drawn="preview.isPending ? undefined : ''">
      <figure v-if="preview.drawing" :class="{ stale: preview.problem }">
        <img
          :src="`data:image/png;base64,${preview.drawing.base64}`"
          :style="{ width: `${zoom * preview.drawing.width}mm` }"
          :alt="`Preview of ${editor.document.name}`"
        />
        <figcaption class="muted small">{{ preview.drawing.width }} × {{ preview.drawing.height }} mm</figcaption>
      </figure>
    </div>
    <p v-if="editor.failure ?? preview.problem" class="padded error" role="alert">
      {{ editor.failure ?? preview.problem }}
    </p>
    <NoteList v-else class="padded" :notes="preview.drawing?.notes ?? []" />
  </section>
</template>

<style scoped>
.desk {
  display: grid;
  padding: 20px;
  background: var(--page);
}

figure {
  margin: auto;
  text-align: center;
}

img {
  display: block;
  margin-bottom: 6px;
  box-shadow: 0 0 0 1px var(--line-strong);
}

.stale {
  opacity: 0.3;
}
</style>
