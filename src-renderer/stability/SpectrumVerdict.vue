<script setup lang="ts">
import { computed } from 'vue';
import type { Spectrum } from '../../src-shared/api/stability.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import { PERTURBATIONS_CONSIDERED, summariseStability } from '../../src-shared/results/stability.ts';

const { spectrum } = defineProps<{ spectrum: Spectrum }>();

const verdict = computed(() => {
  const [{ re, im, symmetry, error }] = spectrum.eigenvalues;
  const { unstable } = summariseStability(spectrum.eigenvalues);
  const motion = im === 0 ? 'does not oscillate' : `oscillates with period ${typesetNumber((2 * Math.PI) / im, 4)}`;
  const leader = `${symmetry} the half-turn and ${motion}.`;
  if (Math.abs(re) <= error) {
    return {
      word: 'Marginal',
      colour: 'warning',
      reason: `The leading mode is neutral within its error. It ${leader}`,
    };
  }
  const growing = unstable === 1 ? 'One mode grows. It' : `${unstable} modes grow. The fastest`;
  return unstable > 0
    ? { word: 'Unstable', colour: 'danger', reason: `${growing} ${leader}` }
    : { word: 'Stable', colour: 'good', reason: `Every mode found decays. The slowest ${leader}` };
});
</script>

<template>
  <section class="stack" aria-label="Verdict">
    <strong :style="{ color: `var(--${verdict.colour})` }">{{ verdict.word }}</strong>
    <p>{{ verdict.reason }}</p>
    <p class="muted small">Considered: {{ PERTURBATIONS_CONSIDERED }}. Others may grow.</p>
  </section>
</template>

<style scoped>
.stack {
  gap: 4px;
}

strong {
  font-size: 18px;
  font-weight: 600;
}
</style>
