<!-- What the evolution measures, beside what the steady roll and its spectrum predict. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { EvolutionSummary } from '../../src-shared/api/evolutions.ts';
import type { Eigenvalue } from '../../src-shared/api/stability.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import { useStability } from '../stability/store.ts';

const { summary, eigenvalue, mode } = defineProps<{
  summary: EvolutionSummary;
  eigenvalue: Eigenvalue | undefined;
  mode: number;
}>();
const PERCENT = new Intl.NumberFormat('en', { style: 'percent', minimumFractionDigits: 3, signDisplay: 'exceptZero' });

const stability = useStability();

function row(name: string, measured: number | null, source: string, expected: number | undefined): string[] {
  const text = (value: number | null = null): string => (value === null ? '–' : typesetNumber(value, 6));
  const percent = measured !== null && expected ? PERCENT.format(measured / expected - 1).replace('-', '−') : '';
  return [name, text(measured), source, text(expected), percent];
}

const rows = computed(() => {
  const source = mode === 1 ? 'Leading' : `Mode ${mode},`;
  return [
    row('Time-averaged Nu', summary.meanNu, 'Steady Nu', summary.steadyNu),
    row('Growth rate', summary.growthRate, `${source} Re λ`, eigenvalue?.re),
    row('Frequency', summary.frequency, `${source} Im λ`, eigenvalue?.im),
  ];
});
</script>

<template>
  <section class="panel padded" aria-label="Measurements">
    <table>
      <tbody>
        <tr v-for="[name, measured, source, expected, percent] in rows" :key="name">
          <th scope="row" class="muted">{{ name }}</th>
          <td>{{ measured }}</td>
          <th class="muted">{{ source }}</th>
          <td>{{ expected }}</td>
          <td class="muted" title="Relative difference">{{ percent }}</td>
        </tr>
      </tbody>
    </table>
    <div class="row">
      <p class="grow muted small">
        On {{ summary.grid.nx }} × {{ summary.grid.ny }} points, stencil {{ summary.grid.stencil }}. Nu is averaged over
        the later half; the rates are fitted while the perturbation is small.
      </p>
      <button v-if="!stability.spectrum" type="button" @click="stability.compute">Compute λ</button>
    </div>
  </section>
</template>

<style scoped>
section {
  gap: var(--gap);
}

table {
  border-spacing: 0;
  white-space: nowrap;
}

th {
  font-weight: inherit;
  text-align: left;
}

td + th {
  padding-left: 24px;
}

td {
  text-align: right;
}
</style>
