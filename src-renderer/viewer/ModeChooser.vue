<script setup lang="ts">
import { computed } from 'vue';
import { isRoll, STATE_NAMES } from '../../src-shared/results/symmetry.ts';
import { typesetEigenvalue } from '../../src-shared/results/words.ts';
import { useStability } from '../stability/store.ts';
import { useViewKeys } from '../stores/workbench.ts';
import { useViewer } from './store.ts';

const [viewer, stability] = [useViewer(), useStability()];

/** 0 is the roll itself. */
const choice = computed({
  get: () => viewer.mode?.mode ?? 0,
  set(mode) {
    if (mode > 0) stability.mode = mode;
    viewer.showMode(mode > 0);
  },
});

useViewKeys('viewer', [{ key: 'o', label: 'The roll or its mode', run: (): void => viewer.showMode(!viewer.mode) }]);
</script>

<template>
  <select v-if="stability.spectrum?.hasModes" v-model="choice" aria-label="Roll or mode">
    <option :value="0">
      The
      {{ viewer.solution && !isRoll(viewer.solution.symmetry) ? STATE_NAMES[viewer.solution.symmetry] : 'steady roll' }}
    </option>
    <option v-for="(eigenvalue, index) in stability.spectrum.eigenvalues" :key="index" :value="index + 1">
      Mode {{ index + 1 }}: {{ typesetEigenvalue(eigenvalue, 3) }}
    </option>
  </select>
</template>
