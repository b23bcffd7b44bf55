<script setup lang="ts">
import { computed, watch } from 'vue';
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { BranchEvent, Run } from '../../src-shared/results/records.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { describePoint } from './words.ts';

const { run, events } = defineProps<{ run: Run; events: BranchEvent[] }>();
const runs = useRuns();
const workbench = useWorkbench();
watch(
  () => runs.logs.has(run.id) || run.id,
  (missing) => missing !== true && workbench.attempt(runs.loadLog(run.id)),
  { immediate: true },
);

const WHAT: Record<BranchEvent['type'], string> = {
  fold: 'Fold',
  hopf: 'Hopf point',
  'branch-point': 'Branch point',
  'maximum-appears': 'appears',
  'maximum-vanishes': 'vanishes',
  crossover: 'takes the lead',
  'period-doubling': 'Period doubling',
  torus: 'Torus bifurcation',
};

const when = (time: string): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'short', timeStyle: 'medium' });
const found = computed(() => events.toSorted((a, b) => fromPrandtl(a.pr) - fromPrandtl(b.pr) || a.ra - b.ra));
</script>

<template>
  <section class="panel padded scroll" aria-label="Log">
    <h3>Log</h3>
    <ol class="small">
      <li class="muted">Submitted {{ when(run.createdAt) }}</li>
      <li v-for="event in found" :key="event.id">
        {{ event.maximum ? `Maximum ${event.maximum}` : '' }} {{ WHAT[event.type] }} at {{ describePoint(event) }}
      </li>
      <li v-for="(line, index) in runs.logs.get(run.id)" :key="index" :class="line.level" :title="when(line.time)">
        {{ line.text }}
      </li>
      <li v-if="run.finishedAt" class="muted">Ended {{ when(run.finishedAt) }}</li>
    </ol>
  </section>
</template>

<style scoped>
li {
  margin-top: 3px;
  overflow-wrap: anywhere;
}

.warning {
  color: var(--warning);
}
</style>
