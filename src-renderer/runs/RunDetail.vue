<script setup lang="ts">
import { computed } from 'vue';
import type { Run } from '../../src-shared/results/records.ts';
import { describeBirth } from '../bifurcations/words.ts';
import NoteList from '../components/NoteList.vue';
import { useExplorer } from '../explorer/explorer.ts';
import { useFollowed } from '../stores/followed.ts';
import { useLibrary } from '../stores/library.ts';
import { isUnfinished, useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';
import BalloonCard from './BalloonCard.vue';
import DynamicsCard from './DynamicsCard.vue';
import NewtonTrace from './NewtonTrace.vue';
import ProgressBar from './ProgressBar.vue';
import { useRunResults } from './results.ts';
import RunActions from './RunActions.vue';
import RunLog from './RunLog.vue';
import RunPlot from './RunPlot.vue';
import SolutionCards from './SolutionCards.vue';
import StateBadge from './StateBadge.vue';
import { describeProgress, describePurpose, titleOf } from './words.ts';

const PLOTTED: Run['request']['kind'][] = ['sweep', 'switch', 'follow', 'diagram'];

const { run } = defineProps<{ run: Run }>();
const [runs, library, workbench] = [useRuns(), useLibrary(), useWorkbench()];
const results = useRunResults(() => run.id);
const branches = computed(() => library.branches.filter((branch) => branch.run === run.id));
const followed = useFollowed();
const hasCurve = computed(() => followed.all.some((curve) => curve.run === run.id));
const purpose = computed(() => {
  const origin = branches.value.at(0)?.origin;
  return [describePurpose(run.request), run.request.kind === 'switch' && origin && describeBirth(origin)]
    .filter(Boolean)
    .join(' ');
});
const notes = computed(() => [
  ...(runs.logs.get(run.id) ?? []).filter(({ level }) => level === 'note').map(({ text }) => text),
  ...results.value.notes,
]);

/** Its branches alone, against what varies along them, over their table. */
function seeNumbers(): void {
  useExplorer().showRun(run.id);
  workbench.show('explorer');
}

/** A new branch is listed before its first state is, and may never have one. */
const hasFields = computed(() => {
  const branch = branches.value.at(0);
  return Boolean(branch?.solutions.length) || Boolean(branch?.orbits?.length);
});

function seeFields(): void {
  const branch = branches.value.at(0);
  const last = branch?.solutions.at(-1);
  const orbit = branch?.orbits?.at(-1);
  if (last) workbench.openSolution(last, branch?.id);
  else if (orbit) workbench.openOrbit(orbit);
}
</script>

<template>
  <section class="view detail" aria-label="Selected run">
    <div class="panel top">
      <header class="toolbar">
        <h2 class="grow truncate" :title="run.name">{{ titleOf(run) }}</h2>
        <RunActions :run />
      </header>
      <div class="status row">
        <StateBadge :state="run.state" />
        <span class="muted">{{ describeProgress(run, runs.progress.get(run.id)) }}</span>
        <ProgressBar v-if="isUnfinished(run)" class="grow" :run="run" />
        <span v-else class="grow" />
        <template v-if="branches.length > 0">
          <button type="button" @click="seeNumbers">See the numbers</button>
          <button type="button" :disabled="!hasFields" @click="seeFields">See the fields</button>
        </template>
        <button v-else-if="hasCurve" type="button" @click="seeNumbers">Explore the curve</button>
      </div>
      <p v-if="purpose" class="status muted">{{ purpose }}</p>
      <p v-if="run.error" class="status error" role="alert">{{ run.error }}</p>
      <NoteList class="status" :notes />
      <div class="grow">
        <RunPlot v-if="PLOTTED.includes(run.request.kind)" :key="run.id" :run="run" />
        <DynamicsCard v-else-if="'solution' in run.request" :id="run.id" :request="run.request" />
        <BalloonCard v-else-if="run.request.kind === 'balloon'" :id="run.id" />
        <SolutionCards v-else :solutions="results.solutions" />
      </div>
    </div>
    <NewtonTrace :steps="runs.newtonSteps.get(run.id) ?? []" />
    <RunLog :run="run" :events="results.events" />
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
