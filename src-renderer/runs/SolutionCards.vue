<script setup lang="ts">
import { formatToError, typesetNumber } from '../../src-shared/notation/numbers.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { describePoint, METHOD_NAMES } from './words.ts';

defineProps<{ solutions: Solution[] }>();
const workbench = useWorkbench();
</script>

<template>
  <div class="stack padded scroll">
    <p v-if="solutions.length === 0" class="muted">No solution yet.</p>
    <article v-for="solution in solutions" :key="solution.id" class="stack padded">
      <div class="row">
        <strong>Nu = {{ formatToError(solution.nu, solution.nuError) }}</strong>
        <span class="muted grow"
          >to {{ typesetNumber(solution.nuError, 1) }}, by the {{ METHOD_NAMES[solution.method] }}</span
        >
        <span v-if="solution.maximum" class="badge">
          Maximum {{ solution.maximum }}{{ solution.optimal ? ', the highest' : '' }}
        </span>
      </div>
      <p>{{ describePoint(solution) }}, Pe = {{ typesetNumber(solution.pe) }}</p>
      <div class="row">
        <button type="button" @click="workbench.openSolution(solution.id)">See its fields</button>
        <button type="button" @click="workbench.continueFrom(solution)">Continue from it</button>
      </div>
    </article>
  </div>
</template>

<style scoped>
article {
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

strong {
  font-size: 18px;
  font-weight: 600;
}
</style>
