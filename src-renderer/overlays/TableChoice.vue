<!-- An imported table among the overlays, where it is also renamed and deleted. -->
<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue';
import { counted } from '../../src-shared/notation/numbers.ts';
import type { Dataset } from '../../src-shared/api/datasets.ts';
import { LIMITS } from '../../src-shared/requests/limits.ts';
import { datasetOverlay } from '../../src-shared/literature/catalogue.ts';
import type { Backdrop } from '../../src-shared/literature/series.ts';
import IconButton from '../components/IconButton.vue';
import { useDatasets } from '../stores/datasets.ts';
import OverlayChoice from './OverlayChoice.vue';
import type { OverlaidView } from './overlays.ts';

const { dataset } = defineProps<{ view: OverlaidView; dataset: Dataset; backdrop: Backdrop }>();
const datasets = useDatasets();
const input = useTemplateRef<HTMLInputElement>('input');
const draft = ref<string | null>(null);

async function startRenaming(): Promise<void> {
  draft.value = dataset.name;
  await nextTick();
  input.value?.select();
}

async function finishRenaming(): Promise<void> {
  const name = draft.value;
  draft.value = null;
  if (name && name !== dataset.name) await datasets.rename(dataset.id, name);
}
</script>

<template>
  <input
    v-if="draft !== null"
    ref="input"
    v-model.trim="draft"
    aria-label="Name of the table"
    :maxlength="LIMITS.maxNameLength"
    @keydown.enter="finishRenaming"
    @keydown.esc.prevent="draft = null"
    @blur="finishRenaming"
  />
  <div v-else class="row">
    <OverlayChoice class="grow" :view :overlay="datasetOverlay(dataset)" :backdrop>
      Dataset {{ dataset.id }}, {{ counted(dataset.points.length, 'point') }}
    </OverlayChoice>
    <IconButton icon="edit" label="Rename the table" @click="startRenaming" />
    <IconButton icon="trash" label="Delete the table" @click="datasets.remove(dataset.id)" />
  </div>
</template>
