<script setup lang="ts">
import { computed } from 'vue';
import type { PickedPoint } from '../../src-shared/figures/figure.ts';
import { growthFigure } from '../../src-shared/figures/spectrum-figure.ts';
import EmptyState from '../components/EmptyState.vue';
import ExportButton from '../figure/ExportButton.vue';
import FigureView from '../figure/FigureView.vue';
import { useWorkbench } from '../stores/workbench.ts';
import { useTrack } from '../viewer/track.ts';

const workbench = useWorkbench();
const { branch, solutions } = useTrack();
const isKnown = computed(() => branch.value !== undefined && solutions.value.some(({ stability }) => stability));
const figure = computed(() => growthFigure(solutions.value, branch.value?.events ?? [], branch.value?.along ?? 'ra'));

function pick({ id }: PickedPoint): void {
  if (id !== null) workbench.select(id, branch.value?.id);
}
</script>

<template>
  <section class="panel" aria-label="Growth rate along the branch">
    <div class="toolbar">
      <h2 class="grow">Along the branch</h2>
      <ExportButton
        view="stability"
        :figure="() => figure"
        :disabled="!isKnown"
        :shortcut="{ key: 'g', label: 'Export the growth rates' }"
      />
    </div>
    <div v-if="isKnown" class="grow"><FigureView :figure :selected="workbench.solution" @pick="pick" /></div>
    <EmptyState v-else title="No growth rates along a branch">
      A sweep with “Stability” ticked gives every point its spectrum, and locates Hopf and branch points.
    </EmptyState>
  </section>
</template>
