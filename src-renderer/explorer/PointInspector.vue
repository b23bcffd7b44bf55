<script setup lang="ts">
import { computed } from 'vue';
import { hasMeanFlow } from '../../src-shared/figures/field/states.ts';
import { QUANTITIES, type QuantityName } from '../../src-shared/figures/quantities.ts';
import { formatToError, typesetNumber } from '../../src-shared/notation/numbers.ts';
import { describeOrigin } from '../../src-shared/results/notes.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import { PERTURBATIONS } from '../../src-shared/results/stability.ts';
import { isRoll } from '../../src-shared/results/symmetry.ts';
import { describeSymmetry } from '../bifurcations/words.ts';
import { describeStability } from '../stability/words.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { useActions } from './actions.ts';
import CrossCheck from './CrossCheck.vue';
import { formatQuantity } from './rows.ts';
import StateNotes from './StateNotes.vue';

interface Fact {
  name: string;
  hint: string;
  text: string;
}

const { solution } = defineProps<{ solution: Solution }>();
const [workbench, actions] = [useWorkbench(), useActions()];

function quantities(...names: QuantityName[]): Fact[] {
  return names.map((name) => {
    const { symbol, label } = QUANTITIES[name];
    return { name: symbol, hint: label, text: formatQuantity(name, solution) };
  });
}

const results = computed(() => [
  ...quantities('ra', 'pr', 'alpha', 'k', 'gamma', 'nu', 'nu-error', 're', 'pe', 'delta'),
  ...(hasMeanFlow(solution) ? quantities('mean-flow', 'drift') : []),
]);
const diagnostics = computed((): Fact[] => {
  const { nuWall, nuViscous, nuThermal, nuError, unknowns, folds, walls, method, lineage, version } = solution;
  return [
    ...quantities('local-exponent', 'dnu-dalpha'),
    { name: 'Nu, wall', hint: 'From the gradient at the wall', text: formatToError(nuWall, nuError) },
    { name: 'Nu, viscous', hint: 'From the viscous dissipation', text: formatToError(nuViscous, nuError) },
    { name: 'Nu, thermal', hint: 'From the thermal dissipation', text: formatToError(nuThermal, nuError) },
    { name: 'Unknowns', hint: 'Of the discretisation', text: unknowns.toLocaleString('en') },
    { name: 'Folds', hint: 'That its branch had rounded', text: `${folds}` },
    { name: 'Walls', hint: 'Boundary condition', text: walls },
    { name: 'Start', hint: 'What it was continued from', text: describeOrigin(solution) },
    { name: 'Standard', hint: 'Whether a plain solve gives this state', text: lineage.standard ? 'yes' : 'not known' },
    { name: 'Symmetry', hint: 'Of the state', text: solution.symmetry.replace('+', ', ') },
    { name: 'Method', hint: 'And the version of the program', text: `${method}, ${version}` },
  ];
});
const gridChecks = computed((): Fact[] => {
  if (!solution.gridChecks) return [];
  const { nx, ny, stencil, boundaryLayerPoints, spectralTail, doublingChange } = solution.gridChecks;
  return [
    { name: 'Grid', hint: 'Points over the period, and from plate to plate', text: `${nx} × ${ny}` },
    { name: 'Stencil', hint: 'Points in the finite differences in y', text: `${stencil}` },
    { name: 'Points in δ', hint: 'Grid points in the boundary layer', text: `${boundaryLayerPoints}` },
    {
      name: 'Spectral tail',
      hint: 'Energy of the last Fourier mode over the greatest',
      text: typesetNumber(spectralTail, 2),
    },
    { name: 'On doubling', hint: 'Relative change in Nu on a doubled grid', text: typesetNumber(doublingChange, 2) },
  ];
});
const sections = computed(() =>
  Object.entries({ 'Grid checks': gridChecks.value, Diagnostics: diagnostics.value }).filter(
    ([, { length }]) => length,
  ),
);
</script>

<template>
  <section class="stack padded" aria-label="Selected solution">
    <div class="row">
      <h2 class="grow truncate">Solution {{ solution.id }}</h2>
      <span
        v-if="solution.maximum"
        class="badge muted"
        :title="solution.optimal ? 'No other maximum of Nu over α is higher here' : 'A local maximum of Nu over α'"
      >
        {{ solution.optimal ? '★ ' : '' }}maximum {{ solution.maximum }}
      </span>
    </div>
    <div class="row">
      <button type="button" class="primary grow" @click="actions.seeFields">See fields</button>
      <button type="button" class="grow" title="Start a run from this solution" @click="actions.continueFrom">
        Continue…
      </button>
    </div>
    <div class="row">
      <button type="button" class="grow" @click="workbench.show('stability')">Spectrum…</button>
      <button type="button" class="grow" @click="workbench.show('evolution')">Evolve…</button>
    </div>
    <p v-if="!isRoll(solution.symmetry)">{{ describeSymmetry(solution.symmetry) }}</p>
    <StateNotes :solution />
    <CrossCheck v-if="isRoll(solution.symmetry)" :solution />
    <p v-if="solution.stability" :title="`To ${PERTURBATIONS[solution.stability.perturbations ?? 'mirror'].full}`">
      {{ describeStability(solution.stability) }}
    </p>
    <dl class="facts">
      <template v-for="{ name, hint, text } in results" :key="name">
        <dt :title="hint">{{ name }}</dt>
        <dd>{{ text }}</dd>
      </template>
    </dl>
    <template v-for="[title, facts] in sections" :key="title">
      <h3>{{ title }}</h3>
      <dl class="facts small">
        <template v-for="{ name, hint, text } in facts" :key="name">
          <dt :title="hint">{{ name }}</dt>
          <dd>{{ text }}</dd>
        </template>
      </dl></template
    >
  </section>
</template>

<style scoped>
button.grow {
  flex: 1;
  min-height: var(--control-height);
}

.facts {
  row-gap: 0;
}
</style>
