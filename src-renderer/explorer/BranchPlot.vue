<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { knowsStability } from '../../src-shared/figures/branch-figure.ts';
import type { PickedPoint } from '../../src-shared/figures/figure.ts';
import { QUANTITIES } from '../../src-shared/figures/quantities.ts';
import { PERTURBATIONS_CONSIDERED } from '../../src-shared/results/stability.ts';
import EmptyState from '../components/EmptyState.vue';
import DataExportButton from '../exchange/DataExportButton.vue';
import ExportButton from '../figure/ExportButton.vue';
import FigureView from '../figure/FigureView.vue';
import OverlayPicker from '../overlays/OverlayPicker.vue';
import { useRuns } from '../stores/runs.ts';
import { useActions } from './actions.ts';
import { countOf, holdsFixed } from './curves.ts';
import { useExplorer } from './explorer.ts';
import PlotControls from './PlotControls.vue';
import { plotOf } from './settings.ts';
import { useFigure } from './use-figure.ts';

const explorer = useExplorer();
const actions = useActions();
const runs = useRuns();
const figure = useFigure();
const figureView = useTemplateRef<{ resetZoom: () => void }>('figureView');
const xSymbol = computed(() => QUANTITIES[explorer.settings.x].symbol);
const hasPoints = computed(() => explorer.plotted.length > 0 || figure.value.panels[0].series.length > 0);
const backdrop = computed(() => ({
  ...plotOf(explorer.settings),
  data: explorer.plotted.flatMap(({ solutions }) => solutions),
}));
const selection = computed(() => ({
  branches: explorer.plotted.flatMap(({ branch }) => branch?.id ?? []),
  solutions: explorer.plotted.flatMap(({ branch, solutions }) => (branch ? [] : solutions.map(({ id }) => id))),
}));
const fixedCount = computed(() => explorer.visible.filter((curve) => holdsFixed(curve, explorer.settings.x)).length);

/** The figure's first series are the plotted curves. An event's marker is no solution, and selects nothing. */
function pick({ series, id }: PickedPoint): boolean {
  const curve = explorer.plotted.at(series);
  const solution = curve?.solutions.find((each) => each.id === id);
  if (curve && solution) explorer.select({ curve, solution });
  return solution !== undefined;
}

function open(point: PickedPoint): void {
  if (pick(point)) actions.seeFields();
}

watch(
  () => JSON.stringify(plotOf({ ...explorer.settings, events: true, stability: true })),
  () => figureView.value?.resetZoom(),
);
</script>

<template>
  <section class="panel" aria-label="Plot">
    <PlotControls>
      <OverlayPicker view="explorer" :backdrop />
      <ExportButton view="explorer" :figure="() => figure" :disabled="!hasPoints" />
      <DataExportButton v-bind="selection" />
    </PlotControls>
    <div v-if="hasPoints" class="grow">
      <FigureView ref="figureView" :figure :selected="explorer.solution?.id" @pick="pick" @open="open" />
    </div>
    <EmptyState v-else-if="explorer.visible.length > 0" :title="`No branch here varies in ${xSymbol}`">
      Sweep over a range of {{ xSymbol }}, or select a point in another plot and continue from it.
      <template #actions><button type="button" @click="runs.compose">New run</button></template>
    </EmptyState>
    <EmptyState v-else title="Nothing is plotted">
      Every branch is hidden, filtered out or deleted.
      <template v-if="explorer.curves.length > 0" #actions>
        <button type="button" @click="explorer.showAll">Show all</button>
      </template>
    </EmptyState>
    <label v-if="knowsStability(explorer.plotted)" class="note row muted small">
      <input v-model="explorer.settings.stability" type="checkbox" />
      Solid where stable and dashed where unstable to {{ PERTURBATIONS_CONSIDERED }}; faint where not computed.
    </label>
    <label v-if="fixedCount > 0" class="fixed inline muted small">
      <input v-model="explorer.settings.fixedBranches" type="checkbox" />
      Also plot {{ countOf(fixedCount, 'branch', 'branches') }} at fixed {{ xSymbol }}
    </label>
  </section>
</template>

<style scoped>
.note {
  padding: 0 var(--pad) 6px;
}

.note input {
  flex: none;
}

.fixed {
  align-self: end;
  padding: 0 var(--pad) 6px;
}
</style>
