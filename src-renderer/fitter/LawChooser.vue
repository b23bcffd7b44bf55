<script setup lang="ts">
import { computed } from 'vue';
import {
  LARGEST_EXPONENT,
  SYMBOLS,
  X_VARIABLES,
  Y_VARIABLES,
  type XVariable,
} from '../../src-shared/fitting/variables.ts';
import { formatFixedExponent, parseExponent } from '../../src-shared/fitting/wording.ts';
import SegmentedControl from '../components/SegmentedControl.vue';
import NumberInput from './NumberInput.vue';
import { useQuestion } from './question.ts';

const Y_OPTIONS = Y_VARIABLES.map((value) => ({ value, label: SYMBOLS[value] }));
const X_OPTIONS = X_VARIABLES.map((value) => ({ value, label: SYMBOLS[value] }));
const EXPONENT_RULE = `The exponent is a number or a fraction such as 1/3, within ±${LARGEST_EXPONENT}. Empty is free.`;

const question = useQuestion();

const sides = computed(() => {
  const counts = [...new Set(question.picked.map(({ folds }) => folds))].sort((a, b) => a - b);
  if (!counts.some((count) => count > 0)) return [];
  return counts.map((value) => ({ value, label: value === 0 ? 'Before the first fold' : `Beyond fold ${value}` }));
});
const folds = computed({
  get: () => question.request.folds,
  set: (value) => question.change({ folds: value }),
});
const weighted = computed({
  get: () => question.request.weighted === true,
  set: (value) => question.change({ weighted: value || undefined }),
});

/** A selection cannot go on holding the new x fixed. */
function chooseX(x: XVariable = 'ra'): void {
  const { source } = question.request;
  question.choose(source.kind === 'branch' ? source : { ...source, [x]: undefined }, x);
}
</script>

<template>
  <section class="stack">
    <select v-if="sides.length > 0" v-model="folds" aria-label="Part of the branch">
      <option :value="undefined">On both sides of folds</option>
      <option v-for="{ value, label } in sides" :key="value" :value>{{ label }}</option>
    </select>
    <h3>Fit</h3>
    <SegmentedControl
      label="Quantity to fit"
      :options="Y_OPTIONS"
      :model-value="question.request.y"
      @update:model-value="(y) => y && question.change({ y })"
    />
    <div class="pair">
      <div class="field">
        <span>Against</span>
        <SegmentedControl
          label="Against"
          :options="X_OPTIONS"
          :model-value="question.request.x"
          @update:model-value="chooseX"
        />
      </div>
      <label class="field">
        <span>Fixed exponent</span>
        <NumberInput
          placeholder="free, or 1/3"
          :value="question.request.exponent"
          :read="parseExponent"
          :format="formatFixedExponent"
          :rule="EXPONENT_RULE"
          @commit="(exponent) => question.change({ exponent })"
        />
      </label>
    </div>
    <label v-if="weighted || question.dataset?.points.some(({ errors }) => errors)" class="inline">
      <input v-model="weighted" type="checkbox" /> Weight by the errors
    </label>
  </section>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 2fr 3fr;
  gap: var(--gap);
}
</style>
