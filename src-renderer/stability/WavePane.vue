<!-- A Bloch or spanwise mode, from above and in section. -->
<script setup lang="ts">
import type { FigureDocument } from '../../src-shared/figures/document/document.ts';
import { waveDocument } from '../../src-shared/figures/document/field-template.ts';
import ExportButton from '../figure/ExportButton.vue';
import FigureView from '../figure/FigureView.vue';
import { useFieldDocument } from '../figure/use-field-document.ts';
import { flowOfMode, type ShownMode } from './mode.ts';
import PhaseBar from './PhaseBar.vue';

const { mode } = defineProps<{ mode: ShownMode }>();

function documentOf(samples?: number): FigureDocument {
  return waveDocument(`mode-${mode.solution.id}`, { field: { ...flowOfMode(mode), samples } }, mode.solution.alpha);
}
const SCREEN_SAMPLES = 161;
const shown = useFieldDocument(() => documentOf(SCREEN_SAMPLES));
</script>

<template>
  <section class="panel" aria-label="Wave" :data-drawn="shown.figure && !shown.isPending ? '' : undefined">
    <div class="toolbar">
      <h2 class="grow">Mode {{ mode.mode }} of solution {{ mode.solution.id }}</h2>
      <ExportButton
        view="stability"
        :document="() => documentOf()"
        :shortcut="{ key: 'f', label: 'Export the wave' }"
      />
    </div>
    <p v-if="shown.problem" class="padded error" role="alert">{{ shown.problem }}</p>
    <div class="grow"><FigureView v-if="shown.figure" :figure="shown.figure" /></div>
    <PhaseBar view="stability" :is-pending="shown.isPending" />
  </section>
</template>
