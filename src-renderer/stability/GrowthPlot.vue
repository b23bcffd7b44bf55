<script setup lang="ts">
import type { PickedPoint } from '../../src-shared/figures/figure.ts';
import { branchDocument } from '../../src-shared/figures/document/templates.ts';
import EmptyState from '../components/EmptyState.vue';
import ExportButton from '../figure/ExportButton.vue';
import FigureView from '../figure/FigureView.vue';
import { useDocument } from '../figure/use-document.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { useTrack } from '../viewer/track.ts';

const workbench = useWorkbench();
const { branch, solutions } = useTrack();
const plot = useDocument(() => {
  if (!branch.value || !solutions.value.some(({ stability }) => stability)) return undefined;
  const curve = { branch: branch.value, name: branch.value.name, solutions: solutions.value, style: { legend: false } };
  return branchDocument([curve], { x: branch.value.along, y: 'growth-rate', stability: false });
});

function pick({ id, isEvent }: PickedPoint): void {
  if (id !== null && !isEvent) workbench.select(id, branch.value?.id);
}
</script>

<template>
  <section class="panel" aria-label="Growth rate along the branch">
    <div class="toolbar">
      <h2 class="grow">Along the branch</h2>
      <ExportButton
        view="stability"
        :document="plot.zoomed"
        :disabled="!plot.figure"
        :shortcut="{ key: 'g', label: 'Export the growth rates' }"
      />
    </div>
    <div v-if="plot.figure" class="grow">
      <FigureView v-model:zoom="plot.zoom" :figure="plot.figure" :selected="workbench.solution" @pick="pick" />
    </div>
    <EmptyState v-else title="No growth rates along a branch">
      A sweep with “Stability” ticked gives every point its spectrum, and locates Hopf and branch points.
    </EmptyState>
  </section>
</template>
