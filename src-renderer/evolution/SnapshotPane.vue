<script setup lang="ts">
import { computed } from 'vue';
import type { EvolutionDetail } from '../../src-shared/api/evolutions.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import PlayBar from '../components/PlayBar.vue';
import { useViewKeys } from '../stores/workbench.ts';
import FieldPane from '../viewer/FieldPane.vue';
import { useEvolution } from './store.ts';

const { detail, solution } = defineProps<{ detail: EvolutionDetail; solution: Solution }>();
const evolution = useEvolution();

const last = computed(() => detail.stretches - 1);
const index = computed({
  get: () => Math.min(evolution.replayed ?? Infinity, last.value),
  set: (place) => (evolution.replayed = place < last.value ? place : null),
});
const time = computed(() => `t = ${typesetNumber(detail.snapshotTimes[index.value], 4)}`);

function followLatest(): void {
  evolution.replayed = null;
}

useViewKeys('evolution', [{ key: 'l', label: 'Follow the latest snapshot', run: followLatest }]);
</script>

<template>
  <FieldPane
    v-slot="{ isPending }"
    view="evolution"
    :name="`Snapshot of evolution ${detail.run.id}`"
    :flow="{ run: detail.run.id, stretch: index + 1 }"
    :alpha="solution.alpha"
    :temperature-range="[-1, 1]"
  >
    <PlayBar v-model="index" view="evolution" label="Snapshot" :text="time" :last :is-pending>
      <button type="button" :aria-pressed="evolution.replayed === null" @click="followLatest">Latest</button>
    </PlayBar>
  </FieldPane>
</template>
