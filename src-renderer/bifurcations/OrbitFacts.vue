<!-- An orbit's period, heat transport, errors and Floquet multipliers. The slot follows the heading. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Orbit } from '../../src-shared/api/bifurcations.ts';
import { QUANTITIES } from '../../src-shared/figures/quantities.ts';
import { formatToError, typesetNumber } from '../../src-shared/notation/numbers.ts';
import { modulusOf } from '../../src-shared/results/bifurcations.ts';
import { PERTURBATIONS } from '../../src-shared/results/stability.ts';
import { typesetEigenvalue } from '../../src-shared/results/words.ts';

const { orbit } = defineProps<{ orbit: Orbit }>();

const facts = computed(() => {
  const { period, periodError, meanNu, nuError, minNu, maxNu, symmetry, drift, grid, walls } = orbit;
  const parameters = (['ra', 'pr', 'alpha'] as const).map((name) => QUANTITIES[name]);
  return [
    ...parameters.map(({ symbol, label, value }) => [symbol, typesetNumber(value(orbit), 6), label]),
    ['Period', formatToError(period, periodError), 'In free-fall units'],
    ['Its error', typesetNumber(periodError, 2), 'Estimated, and relative'],
    ['Mean Nu', formatToError(meanNu, nuError), 'Over the period, and the two plates'],
    ['ΔNu/Nu', typesetNumber(nuError, 2), 'Estimated relative error of the mean'],
    ['Range of Nu', `${minNu.toPrecision(5)} – ${maxNu.toPrecision(5)}`, 'The least and the greatest in a period'],
    ['Symmetry', symmetry.replace('+', ', '), 'What it keeps at every instant'],
    ...(drift === 0 ? [] : [[QUANTITIES.drift.symbol, typesetNumber(drift, 5), 'Mean speed along the layer']]),
    ['Grid', `${grid.nx} × ${grid.ny}, ${grid.steps} steps`, 'Points in x and y, and time steps in a period'],
    ['Walls', walls, 'Boundary condition'],
  ];
});
const verdict = computed(() => {
  const { brief } = PERTURBATIONS[orbit.perturbations];
  if (orbit.verdict === 'stable') return `Stable to ${brief}.`;
  return `${orbit.verdict === 'unstable' ? 'Unstable' : 'Its stability is undecided'}. The multipliers are for ${brief}.`;
});
</script>

<template>
  <section class="stack padded" aria-label="Selected orbit">
    <h2>Orbit {{ orbit.id }}</h2>
    <slot />
    <p>{{ verdict }}</p>
    <dl class="facts">
      <template v-for="[name, text, hint] in facts" :key="name">
        <dt :title="hint">{{ name }}</dt>
        <dd>{{ text }}</dd>
      </template>
    </dl>
    <table class="small" aria-label="Floquet multipliers">
      <thead>
        <tr class="muted">
          <th title="Without those of a shift in time or along the layer">Floquet multiplier μ</th>
          <th>|μ|</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(each, index) in orbit.multipliers" :key="index" :title="`Within ${typesetNumber(each.error, 1)}`">
          <td>{{ typesetEigenvalue(each) }}</td>
          <td>{{ typesetNumber(modulusOf(each), 4) }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.facts {
  row-gap: 0;
}

table {
  border-spacing: 0;
  text-align: left;
}

tr > :last-child {
  text-align: right;
}
</style>
