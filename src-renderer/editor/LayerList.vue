<!-- The layers of one plot, in the order of its legend. The chosen one opens on its settings. -->
<script setup lang="ts">
import { computed, ref } from 'vue';
import type { PlotDocument } from '../../src-shared/figures/document/document.ts';
import { LAYER_KINDS, type Layer, type LayerKind } from '../../src-shared/figures/document/layers.ts';
import IconButton from '../components/IconButton.vue';
import { useWorkbench } from '../stores/workbench.ts';
import { moved, type Path } from './edits.ts';
import { describeLayer, LAYERS } from './layer-settings.ts';
import { newLayer } from './new-layer.ts';
import SettingsGroup from './SettingsGroup.vue';
import { useEditor } from './store.ts';

const { path, plot } = defineProps<{ path: Path; plot: PlotDocument }>();
const [editor, workbench] = [useEditor(), useWorkbench()];
const opened = ref<number | null>(null);
const kinds = computed(() => LAYER_KINDS.filter((kind) => newLayer(kind, plot)));

function setLayers(layers: Layer[], open: number | null): void {
  void workbench.attempt(() => editor.set([...path, 'layers'], layers));
  opened.value = open;
}

function add({ target }: Event): void {
  const select = target as HTMLSelectElement;
  const layer = newLayer(select.value as LayerKind, plot);
  if (layer) setLayers([...plot.layers, layer], plot.layers.length);
  select.value = '';
}

function move(from: number, by: number): void {
  setLayers(moved(plot.layers, from, from + by), opened.value === from ? from + by : null);
}
</script>

<template>
  <ol aria-label="Layers">
    <li v-for="(layer, index) in plot.layers" :key="index">
      <div class="row selectable" :aria-current="opened === index">
        <button
          type="button"
          class="quiet name"
          :title="describeLayer(layer)"
          :aria-expanded="opened === index"
          @click="opened = opened === index ? null : index"
        >
          <span class="truncate">{{ describeLayer(layer) }}</span>
        </button>
        <IconButton icon="up" label="Earlier" :disabled="index === 0" @click="move(index, -1)" />
        <IconButton icon="down" label="Later" :disabled="index === plot.layers.length - 1" @click="move(index, 1)" />
        <IconButton icon="close" label="Remove" @click="setLayers(plot.layers.toSpliced(index, 1), null)" />
      </div>
      <SettingsGroup
        v-if="opened === index"
        class="own"
        label="Layer"
        :path="[...path, 'layers', index]"
        :settings="LAYERS[layer.kind].settings"
      />
    </li>
  </ol>
  <select aria-label="Add a layer" @change="add">
    <option value="">Add…</option>
    <option v-for="kind in kinds" :key="kind" :value="kind">{{ LAYERS[kind].name }}</option>
  </select>
</template>

<style scoped>
.row {
  gap: 0;
  border-radius: var(--radius);
}

.name {
  flex: 1;
  justify-content: start;
}

.own {
  padding: 6px 0 var(--pad) 6px;
}
</style>
