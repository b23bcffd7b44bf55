<!-- The exponent, or with that fixed the prefactor, over shorter ranges. A line marks the present value. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Fit } from '../../src-shared/fitting/fit.ts';
import type { Window } from '../../src-shared/fitting/sensitivity.ts';
import { formatPrefactor } from '../../src-shared/fitting/wording.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';

const { fit } = defineProps<{ fit: Fit }>();
defineEmits<{ choose: [window: Window] }>();

const subject = computed(() => (fit.exponentError === null ? 'prefactor' : 'exponent'));
const extent = computed(() => fit.sensitivity?.[subject.value] ?? [0, 0]);
const groups = computed(() => [
  { title: 'Starting from', end: 'from' as const, windows: fit.sensitivity?.raisingFrom.slice(1) },
  { title: 'Ending at', end: 'to' as const, windows: fit.sensitivity?.loweringTo.slice(1) },
]);

function format(value: number): string {
  return subject.value === 'exponent' ? value.toFixed(4) : formatPrefactor(value);
}

function place(value: number): string {
  const [least, greatest] = extent.value;
  return `${greatest > least ? (100 * (value - least)) / (greatest - least) : 50}%`;
}
</script>

<template>
  <section class="stack">
    <h3>Sensitivity to the range</h3>
    <p v-if="!fit.sensitivity" class="muted">The range has no point to spare.</p>
    <template v-else>
      <p>
        With up to half the points left out, the {{ subject }} runs from <b>{{ format(extent[0]) }}</b> to
        <b>{{ format(extent[1]) }}</b>.
      </p>
      <div v-for="{ title, end, windows } in groups" :key="end">
        <p class="muted small">{{ title }}</p>
        <button
          v-for="(window, index) in windows"
          :key="index"
          type="button"
          class="quiet"
          :title="`Fit these ${window.points} points`"
          @click="$emit('choose', window)"
        >
          <span>{{ typesetNumber(window[end], 3) }}</span>
          <svg aria-hidden="true">
            <line :x1="place(fit[subject])" :x2="place(fit[subject])" y2="100%" />
            <line :x1="place(fit[subject])" :x2="place(window[subject])" y1="50%" y2="50%" />
            <circle :cx="place(window[subject])" cy="50%" r="3" />
          </svg>
          <span>{{ format(window[subject]) }}</span>
        </button>
      </div>
    </template>
  </section>
</template>

<style scoped>
button.quiet {
  display: grid;
  grid-template-columns: 64px minmax(0, 1fr) auto;
  gap: 12px;
  width: calc(100% + 8px);
  min-height: 0;
  margin: 0 -4px;
  padding: 0 4px;
  border: 0;
  text-align: left;
}

svg {
  width: 100%;
  height: 22px;
  overflow: visible;
}

line {
  stroke: var(--line-strong);
}

circle {
  fill: var(--accent);
}
</style>
