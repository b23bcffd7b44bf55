<script setup lang="ts">
import { computed } from 'vue';
import type { RequestInput } from '../../src-shared/requests/schemas.ts';
import EmptyState from '../components/EmptyState.vue';
import { useRuns } from '../stores/runs.ts';
import { useViewKeys, useWorkbench } from '../stores/workbench.ts';
import RunDetail from './RunDetail.vue';
import RunForm from './RunForm.vue';
import RunList from './RunList.vue';

/** A few seconds of work in which a second maximum appears and takes the lead. */
const FIRST_SWEEP: RequestInput = { kind: 'sweep', ra: { from: 1e4, to: 1e7 }, pr: [1, 10], track: 'all' };

const workbench = useWorkbench();
const runs = useRuns();
const selected = computed(() => runs.byId.get(runs.selected ?? 0));

function select(offset: number): void {
  const order = [...runs.queue, ...runs.finished];
  const index = order.findIndex(({ id }) => id === runs.selected) + offset;
  if (index in order) runs.selected = order[index].id;
}

useViewKeys('runs', [
  { key: 'ArrowUp', label: 'Previous run', run: (): void => select(-1) },
  { key: 'ArrowDown', label: 'Next run', run: (): void => select(1) },
]);
</script>

<template>
  <div class="view runs">
    <RunForm />
    <template v-if="selected || runs.deleted.length > 0">
      <RunList />
      <RunDetail v-if="selected" :run="selected" />
      <EmptyState v-else title="Every run is deleted">What they computed is still in the library.</EmptyState>
    </template>
    <EmptyState v-else-if="runs.isLoaded" class="rest" title="This library is empty">
      Nusselt finds steady convection rolls, and the widths at which they carry the most heat. Start with a sweep of a
      few seconds: every maximum of Nu over α, for Pr = 1 and 10, from Ra = 10⁴ to 10⁷.
      <template #actions>
        <button type="button" class="primary" @click="workbench.attempt(runs.submit(FIRST_SWEEP))">
          Run a first sweep
        </button>
      </template>
    </EmptyState>
    <div v-else class="panel rest" />
  </div>
</template>

<style scoped>
.runs {
  grid-template: minmax(0, 1fr) / clamp(320px, 19vw, 380px) clamp(270px, 21vw, 420px) minmax(0, 1fr);
}

.rest {
  grid-column: span 2;
}
</style>
