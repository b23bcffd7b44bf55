<script setup lang="ts">
import type { Spectrum } from '../../src-shared/api/stability.ts';
import { growthMapDocument } from '../../src-shared/figures/document/templates.ts';
import ExportButton from '../figure/ExportButton.vue';
import FigureView from '../figure/FigureView.vue';
import { useDocument } from '../figure/use-document.ts';

const { spectrum } = defineProps<{ spectrum: Spectrum }>();
const plot = useDocument(
  () => growthMapDocument(spectrum.solution, spectrum.run),
  () => ({ spectrum: (): Spectrum => spectrum }),
);
</script>

<template>
  <section class="panel" aria-label="Growth rate of waves">
    <div class="toolbar">
      <h2 class="grow">Over the wavevectors</h2>
      <ExportButton
        view="stability"
        :document="plot.zoomed"
        :shortcut="{ key: 'g', label: 'Export the growth rates' }"
      />
    </div>
    <div v-if="plot.figure" class="grow"><FigureView v-model:zoom="plot.zoom" :figure="plot.figure" /></div>
  </section>
</template>
