<script setup lang="ts">
import { computed, ref } from 'vue';
import { counted } from '../../src-shared/notation/numbers.ts';
import DeletedList from '../components/DeletedList.vue';
import { useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';
import RunRow from './RunRow.vue';

const PAGE = 100;

const [runs, workbench] = [useRuns(), useWorkbench()];
const shown = ref(PAGE);
const interrupted = computed(() => runs.queue.filter(({ state }) => state === 'interrupted'));

async function resumeAll(): Promise<void> {
  for (const { id } of interrupted.value) await runs.control('resume', id);
}
</script>

<template>
  <section class="panel" aria-label="Runs">
    <h2 class="toolbar">Queue</h2>
    <div v-if="interrupted.length > 0" class="offer row padded">
      <p class="grow">{{ counted(interrupted.length, 'run') }} interrupted. Every finished point is saved.</p>
      <button type="button" class="primary" @click="resumeAll">Resume all</button>
    </div>
    <div class="grow scroll">
      <ol aria-label="Queue">
        <RunRow v-for="run in runs.queue" :key="run.id" :run="run" />
      </ol>
      <p v-if="runs.queue.length === 0" class="muted padded">Nothing is waiting.</p>
      <h3 v-if="runs.finished.length > 0">Finished</h3>
      <ol aria-label="Finished">
        <RunRow v-for="run in runs.finished.slice(0, shown)" :key="run.id" :run="run" />
      </ol>
      <p v-if="runs.finished.length > shown" class="padded">
        <button type="button" @click="shown += PAGE">Show older runs</button>
      </p>
    </div>
    <DeletedList :items="runs.deleted" one="run" many="runs" @restore="(id) => workbench.attempt(runs.restore(id))" />
  </section>
</template>

<style scoped>
.offer {
  border-bottom: 1px solid var(--line);
  background: color-mix(in srgb, var(--warning) 10%, transparent);
}

h3 {
  padding: 16px var(--pad) 6px;
  border-bottom: 1px solid var(--line);
}
</style>
