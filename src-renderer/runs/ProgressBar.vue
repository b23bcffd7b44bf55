<script setup lang="ts">
import { computed } from 'vue';
import type { Run } from '../../src-shared/results/records.ts';
import { useRuns } from '../stores/runs.ts';

const { run } = defineProps<{ run: Run }>();
const runs = useRuns();
const percent = computed(() => 100 * (runs.progress.get(run.id)?.fraction ?? run.pointsDone / run.points));
</script>

<template>
  <div class="track" role="progressbar" aria-label="Work done" :aria-valuenow="Math.round(percent)">
    <div :class="{ live: run.state === 'running' }" :style="{ width: `${percent}%` }" />
  </div>
</template>

<style scoped>
.track {
  height: 4px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--line);
}

.track div {
  height: 100%;
  background: var(--muted);
  transition: width 0.3s;
}

.track .live {
  background: var(--accent);
}
</style>
