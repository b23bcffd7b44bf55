<script setup lang="ts">
import { computed } from 'vue';
import { hasMeanFlow } from '../../src-shared/figures/field/states.ts';
import { QUANTITIES, type QuantityName } from '../../src-shared/figures/quantities.ts';
import { formatToError, typesetNumber } from '../../src-shared/notation/numbers.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import { isRoll } from '../../src-shared/results/symmetry.ts';
import { describeSymmetry } from '../bifurcations/words.ts';
import StateNotes from '../explorer/StateNotes.vue';
import { useWorkbench } from '../stores/workbench.ts';

const { solutions } = defineProps<{ solutions: Solution[] }>();
const workbench = useWorkbench();

const USUAL: QuantityName[] = ['ra', 'pr', 'alpha', 'k', 'gamma', 'nu', 're', 'pe', 'delta'];
const shown = computed((): QuantityName[] => (solutions.some(hasMeanFlow) ? [...USUAL, 'mean-flow', 'drift'] : USUAL));
const isAlone = computed(() => solutions.length === 1);
const current = computed(() => solutions[solutions.length - 1]);

function textOf(name: QuantityName, solution: Solution): string {
  if (name === 'nu' && isAlone.value) return formatToError(solution.nu, solution.nuError);
  return typesetNumber(QUANTITIES[name].value(solution), isAlone.value ? 6 : 4);
}
</script>

<template>
  <section class="stack padded">
    <table>
      <thead>
        <tr>
          <th><h3>Solution</h3></th>
          <td v-for="({ id }, k) in solutions" :key="k" class="muted">{{ isAlone ? '' : `(${'ab'[k]})` }} #{{ id }}</td>
        </tr>
      </thead>
      <tbody>
        <tr v-for="name in shown" :key="name" :title="QUANTITIES[name].label">
          <th scope="row" class="muted">{{ QUANTITIES[name].symbol }}</th>
          <td v-for="(solution, k) in solutions" :key="k">{{ textOf(name, solution) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="!isRoll(current.symmetry)">{{ describeSymmetry(current.symmetry) }}</p>
    <StateNotes :solution="current" />
    <button type="button" @click="workbench.continueFrom(current)">
      Continue from {{ isAlone ? 'here' : '(b)' }}…
    </button>
    <slot />
  </section>
</template>

<style scoped>
table {
  border-collapse: collapse;
  white-space: nowrap;
}

th {
  padding: 0;
  font-weight: inherit;
  text-align: left;
}

td {
  padding: 1px 0;
  text-align: right;
}
</style>
