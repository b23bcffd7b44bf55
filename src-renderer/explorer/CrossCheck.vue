<!-- Solves the point again with the other engine, and shows how far the two differ. -->
<script setup lang="ts">
import { computed, reactive } from 'vue';
import { formatToError, typesetNumber } from '../../src-shared/notation/numbers.ts';
import { type Solution, isActive } from '../../src-shared/results/records.ts';
import { host } from '../host/index.ts';
import RunStatus from '../runs/RunStatus.vue';
import { METHOD_NAMES } from '../runs/words.ts';
import { useRuns } from '../stores/runs.ts';
import { useViewKeys, useWorkbench } from '../stores/workbench.ts';
import { useLatest } from '../stores/latest.ts';

const { solution } = defineProps<{ solution: Solution }>();
const [workbench, runs] = [useWorkbench(), useRuns()];

/** The run that checks each solution. */
const checks = reactive(new Map<number, number>());
const run = computed(() => runs.byId.get(checks.get(solution.id) ?? 0));
const other = computed(() => METHOD_NAMES[solution.method === 'direct' ? 'flowmap' : 'direct']);
const { result, error } = useLatest(
  () => ({ id: solution.id, finished: runs.finished.length }),
  async ({ id }) => ({ id, best: (await host.api.solutions.counterparts({ id })).at(0) }),
);
const counterpart = computed(() => (result.value?.id === solution.id ? result.value.best : undefined));

async function check(): Promise<void> {
  const { id } = solution;
  const submission = await workbench.attempt(host.api.solutions.crossCheck({ id }));
  if (submission) checks.set(id, submission.run.id);
}

useViewKeys('explorer', [{ key: 'k', label: 'Cross-check with the other engine', run: check }]);
</script>

<template>
  <section class="stack" aria-label="Cross-check">
    <button
      type="button"
      :title="`Solve this point again by the ${other} (k)`"
      :disabled="run && isActive(run)"
      @click="check"
    >
      Cross-check
    </button>
    <RunStatus v-if="run" :run />
    <p v-if="error" class="error small" role="alert">{{ error }}</p>
    <dl v-if="counterpart" class="facts small">
      <dt :title="`Solution ${counterpart.solution.id}`">Nu, {{ other }}</dt>
      <dd>{{ formatToError(counterpart.solution.nu, counterpart.solution.nuError) }}</dd>
      <dt title="Relative to this solution">Difference in Nu</dt>
      <dd>{{ typesetNumber(counterpart.differences.nu, 2) }}</dd>
      <dt title="The sum of the two solutions' estimated relative errors">Estimated errors</dt>
      <dd>{{ typesetNumber(counterpart.solution.nuError + solution.nuError, 2) }}</dd>
      <dt title="Relative to this solution">Difference in Pe</dt>
      <dd>{{ typesetNumber(counterpart.differences.pe, 2) }}</dd>
    </dl>
  </section>
</template>

<style scoped>
.facts {
  row-gap: 0;
}
</style>
