<script setup lang="ts">
import { computed } from 'vue';
import type { Spectrum } from '../../src-shared/api/stability.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import { describeClass, describeVerdict, summariseStability } from '../../src-shared/results/stability.ts';
import NoteList from '../components/NoteList.vue';

const { spectrum } = defineProps<{ spectrum: Spectrum }>();

const LOOKS = {
  stable: { word: 'Stable to those tested', colour: 'good' },
  unstable: { word: 'Unstable', colour: 'danger' },
  undecided: { word: 'Undecided', colour: 'warning' },
};

const look = computed(() => LOOKS[summariseStability(spectrum).verdict]);
const leader = computed(() => {
  const [{ im, ...modes }] = spectrum.eigenvalues;
  const motion = im === 0 ? 'does not oscillate' : `oscillates with period ${typesetNumber((2 * Math.PI) / im, 4)}`;
  if (spectrum.stateSymmetry === 'none') return `The leading mode ${motion}.`;
  return `The leading mode ${describeClass(modes, spectrum)} and ${motion}.`;
});
</script>

<template>
  <section class="stack" aria-label="Verdict">
    <strong :style="{ color: `var(--${look.colour})` }">{{ look.word }}</strong>
    <p>{{ describeVerdict(spectrum) }}</p>
    <p class="muted small">{{ leader }}</p>
    <NoteList :notes="spectrum.notes" />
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
