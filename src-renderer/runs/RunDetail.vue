<script setup lang="ts">
import { computed, ref } from 'vue';
import { type Run, isActive } from '../../src-shared/results/records.ts';
import { extentOf } from '../../src-shared/requests/spans.ts';
import NoteList from '../components/NoteList.vue';
import { isUnfinished, useRuns } from '../stores/runs.ts';
import { useViewKeys } from '../stores/workbench.ts';
import DynamicsCard from './DynamicsCard.vue';
import ExtendDialog from './ExtendDialog.vue';
import NewtonTrace from './NewtonTrace.vue';
import ProgressBar from './ProgressBar.vue';
import { useRunResults } from './results.ts';
import RunLog from './RunLog.vue';
import RunPlot from './RunPlot.vue';
import SolutionCards from './SolutionCards.vue';
import StateBadge from './StateBadge.vue';
import { describeProgress, titleOf } from './words.ts';

const { run } = defineProps<{ run: Run }>();
const runs = useRuns();
const results = useRunResults(() => run.id);
const extensible = computed(() => (run.state === 'done' ? extentOf(run.request) : undefined));
const notes = computed(() => [
  ...(runs.logs.get(run.id) ?? []).filter(({ level }) => level === 'note').map(({ text }) => text),
  ...results.value.notes,
]);
const isExtending = ref(false);

const pauseOrResume = (): Promise<void> => runs.pauseOrResume(run);

useViewKeys('runs', [
  { key: 'p', label: 'Pause or resume the run', run: pauseOrResume },
  { key: 'x', label: 'Extend the run', run: (): boolean => (isExtending.value = extensible.value !== undefined) },
  { key: '[', label: 'Earlier in the queue', run: (): Promise<void> => runs.move(run.id, -1) },
  { key: ']', label: 'Later in the queue', run: (): Promise<void> => runs.move(run.id, 1) },
]);
</script>

<template>
  <section class="view detail" aria-label="Selected run">
    <div class="panel top">
      <header class="toolbar">
        <h2 class="grow truncate" :title="run.name">{{ titleOf(run) }}</h2>
        <button v-if="run.state !== 'done'" type="button" :class="{ primary: !isActive(run) }" @click="pauseOrResume">
          {{ isActive(run) ? 'Pause' : 'Resume' }}
        </button>
        <button v-if="isUnfinished(run)" type="button" class="danger" @click="runs.control('cancel', run.id)">
          Cancel
        </button>
        <button v-if="extensible" type="button" @click="isExtending = true">Extend…</button>
      </header>
      <div class="status row">
        <StateBadge :state="run.state" />
        <span class="muted">{{ describeProgress(run, runs.progress.get(run.id)) }}</span>
        <ProgressBar v-if="isUnfinished(run)" class="grow" :run="run" />
      </div>
      <p v-if="run.error" class="status error" role="alert">{{ run.error }}</p>
      <NoteList class="status" :notes />
      <div class="grow">
        <RunPlot v-if="run.request.kind === 'sweep'" :key="run.id" :run="run" />
        <DynamicsCard v-else-if="'solution' in run.request" :id="run.id" :request="run.request" />
        <SolutionCards v-else :solutions="results.solutions" />
      </div>
    </div>
    <NewtonTrace :steps="runs.newtonSteps.get(run.id) ?? []" />
    <RunLog :run="run" :events="results.events" />
    <ExtendDialog v-if="isExtending && extensible" :id="run.id" v-bind="extensible" @close="isExtending = false" />
  </section>
</template>

<style scoped>
.detail {
  grid-template: minmax(0, 1fr) clamp(160px, 21vh, 240px) / repeat(2, minmax(0, 1fr));
}

.top {
  grid-column: span 2;
}

.status {
  padding: var(--gap) var(--pad) 0;
}
</style>
