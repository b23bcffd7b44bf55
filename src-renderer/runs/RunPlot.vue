<script setup lang="ts">
import { computed } from 'vue';
import { branchFigure } from '../../src-shared/figures/branch-figure.ts';
import type { PickedPoint } from '../../src-shared/figures/figure.ts';
import type { Run } from '../../src-shared/results/records.ts';
import FigureView from '../figure/FigureView.vue';
import { useLibrary } from '../stores/library.ts';
import { useWorkbench } from '../stores/workbench.ts';

const { run } = defineProps<{ run: Run }>();
const workbench = useWorkbench();
const library = useLibrary();
const branches = computed(() => library.branches.filter((branch) => branch.run === run.id));
const figure = computed(() => {
  const plotted = branches.value.map((branch) => ({ ...branch, solutions: library.solutionsOf(branch.id) }));
  return branchFigure(plotted, { x: branches.value.at(0)?.along ?? 'ra', y: 'nu' });
});

function open({ id, series }: PickedPoint): void {
  if (id !== null) workbench.openSolution(id, branches.value.at(series)?.id);
}
</script>

<template>
  <FigureView v-if="branches.length > 0" :figure="figure" @pick="open" />
  <p v-else class="muted padded">{{ run.solutions > 0 ? 'Its branches are deleted.' : 'No points yet.' }}</p>
</template>
