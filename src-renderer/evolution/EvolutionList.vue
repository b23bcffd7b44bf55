<script setup lang="ts">
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import StateBadge from '../runs/StateBadge.vue';
import { type EvolveRun, useEvolution } from './store.ts';

const evolution = useEvolution();

function describe({ request: { perturbation, amplitude, duration } }: EvolveRun): string {
  const cause = perturbation.kind === 'noise' ? `Noise ${perturbation.seed}` : `Mode ${perturbation.mode}`;
  return `${cause} at ${typesetNumber(amplitude)}, to t = ${typesetNumber(duration)}`;
}
</script>

<template>
  <ol class="scroll" aria-label="Evolutions">
    <li
      v-for="run in evolution.all"
      :key="run.id"
      class="selectable row"
      :aria-current="run.id === evolution.run?.id"
      @click="evolution.choose(run.id, run.request.solution)"
    >
      <div class="grow">
        <p class="truncate" :title="run.name">{{ run.request.name ?? describe(run) }}</p>
        <p class="muted small">Solution {{ run.request.solution }}, run {{ run.id }}</p>
      </div>
      <StateBadge :state="run.state" />
    </li>
  </ol>
</template>

<style scoped>
li {
  padding: 6px var(--pad);
  border-bottom: 1px solid var(--line);
}
</style>
