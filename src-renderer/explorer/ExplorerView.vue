<script setup lang="ts">
import { computed } from 'vue';
import { isActive } from '../../src-shared/results/records.ts';
import OrbitFacts from '../bifurcations/OrbitFacts.vue';
import EmptyState from '../components/EmptyState.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { useDatasets } from '../stores/datasets.ts';
import { useLibrary } from '../stores/library.ts';
import { useRuns } from '../stores/runs.ts';
import { useViewKeys, useWorkbench } from '../stores/workbench.ts';
import { useActions } from './actions.ts';
import BranchInspector from './BranchInspector.vue';
import BranchList from './BranchList.vue';
import BranchPlot from './BranchPlot.vue';
import { useCurves } from './curves.ts';
import EventInspector from './EventInspector.vue';
import EventTable from './EventTable.vue';
import { useExplorer } from './explorer.ts';
import FollowedInspector from './FollowedInspector.vue';
import OrbitTable from './OrbitTable.vue';
import PointInspector from './PointInspector.vue';
import SelectionInspector from './SelectionInspector.vue';
import SolutionTable from './SolutionTable.vue';

const workbench = useWorkbench();
const library = useLibrary();
const runs = useRuns();
const explorer = useExplorer();
const actions = useActions();
const datasets = useDatasets();
const curves = useCurves();
const isEmpty = computed(() => explorer.curves.length + library.deletedBranches.length + datasets.all.length === 0);

const TABLES = [
  { value: 'solutions', label: 'Solutions' },
  { value: 'orbits', label: 'Orbits' },
  { value: 'events', label: 'Events' },
] as const;
const tables = computed(() => {
  const rows = { solutions: explorer.rows, orbits: explorer.orbits, events: explorer.events };
  return TABLES.filter(({ value }) => rows[value].length > 0);
});
const table = computed({
  get: () => (tables.value.find(({ value }) => value === explorer.table) ?? tables.value.at(0))?.value,
  set: (name) => (explorer.table = name ?? 'solutions'),
});

useViewKeys('explorer', [
  { key: 'ArrowUp', label: 'Previous point', run: (): void => explorer.stepRows(-1) },
  { key: 'ArrowDown', label: 'Next point', run: (): void => explorer.stepRows(1) },
  { key: 'Enter', label: 'See the fields', run: actions.seeFields },
  { key: 'r', label: 'Continue from the point', run: actions.continueFrom },
  { key: 's', label: 'Stability of the point', run: (): void => workbench.show('stability') },
  { key: 'v', label: 'Evolve the point', run: (): void => workbench.show('evolution') },
  { key: 'f', label: 'Fit the branch', run: actions.fit },
  { key: 'Delete', label: 'Delete the selected branches', run: actions.deleteBranches },
  { key: 'u', label: 'Undo deleting', run: actions.undoDelete },
]);
</script>

<template>
  <div v-if="!curves.isReady" class="view" aria-busy="true"><div class="panel" /></div>
  <div v-else-if="isEmpty" class="view">
    <EmptyState v-if="runs.all.some(isActive)" title="Solving for the first point">
      Points are plotted here as they arrive.
      <template #actions><button type="button" @click="workbench.show('runs')">See the run</button></template>
    </EmptyState>
    <EmptyState v-else title="No solutions yet">
      A sweep follows steady rolls in Ra, Pr or α. Its points are plotted here as they arrive.
      <template #actions><button type="button" class="primary" @click="runs.compose">Start a run</button></template>
    </EmptyState>
  </div>
  <div v-else class="view explorer">
    <BranchList />
    <div class="view middle">
      <BranchPlot />
      <div v-if="explorer.settings.table && table" class="panel solutions">
        <EventTable v-if="table === 'events'" class="grow" />
        <OrbitTable v-else-if="table === 'orbits'" class="grow" />
        <SolutionTable v-else class="grow" />
        <SegmentedControl v-if="tables.length > 1" v-model="table" class="tables" label="Table of" :options="tables" />
      </div>
    </div>
    <aside v-if="explorer.selection.length > 1 || explorer.event" class="panel scroll" aria-label="Inspector">
      <SelectionInspector v-if="explorer.selection.length > 1" />
      <EventInspector v-else-if="explorer.event" :row="explorer.event" />
    </aside>
    <aside v-else class="panel scroll" aria-label="Inspector">
      <BranchInspector v-if="explorer.curve" :key="explorer.curve.key" :curve="explorer.curve" />
      <PointInspector v-if="explorer.solution" :solution="explorer.solution" />
      <OrbitFacts v-else-if="explorer.orbit" :orbit="explorer.orbit">
        <button type="button" class="primary" @click="actions.seeFields">Play the orbit</button>
      </OrbitFacts>
      <FollowedInspector
        v-else-if="explorer.curve?.followed"
        :curve="explorer.curve"
        :followed="explorer.curve.followed"
      />
      <EmptyState v-else title="No point selected">
        Click a point or a row, or press <kbd>↓</kbd>. <br />A double click opens its fields.
      </EmptyState>
    </aside>
  </div>
</template>

<style scoped>
.explorer {
  grid-template: minmax(0, 1fr) / clamp(220px, 19vw, 320px) minmax(0, 1fr) clamp(230px, 19vw, 310px);
}

.middle {
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
}

.solutions {
  height: 28vh;
}

.tables {
  align-self: start;
  margin: 3px var(--pad);
}
</style>
