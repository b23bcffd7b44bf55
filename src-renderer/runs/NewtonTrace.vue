<!-- The size of recent Newton corrections, on a logarithmic scale. A line joins the iterations of one solve. -->
<script setup lang="ts">
import { computed } from 'vue';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import type { NewtonStep } from '../../src-shared/api/service-events.ts';
import { describePoint } from './words.ts';

const { steps } = defineProps<{ steps: NewtonStep[] }>();

const DECADES = 12;
const y = (residual: number): number => 6 + 88 * Math.min(1, Math.max(0, -Math.log10(residual) / DECADES));
const place = ({ residual }: NewtonStep, index: number): string => `${38 + 4 * index} ${y(residual)}`;
const last = computed(() => steps.at(-1));
const dots = computed(() => steps.map((step, index) => `M${place(step, index)}h0`).join(''));
const lines = computed(() =>
  steps.map(
    (step, index) => `${index && step.iteration > steps[index - 1].iteration ? 'L' : 'M'}${place(step, index)}`,
  ),
);
</script>

<template>
  <section class="panel padded">
    <h3>Newton corrections</h3>
    <svg
      v-if="last"
      class="grow"
      viewBox="0 0 400 100"
      preserveAspectRatio="xMinYMid"
      role="img"
      aria-label="Newton corrections"
    >
      <g v-for="level in [1, 1e-4, 1e-8, 1e-12]" :key="level">
        <path class="grid" :d="`M34 ${y(level)}H400`" />
        <text x="30" :y="y(level) + 3">{{ typesetNumber(level) }}</text>
      </g>
      <path class="lines" :d="lines.join('')" />
      <path class="dots" :d="dots" />
    </svg>
    <p class="muted small truncate">
      {{
        last
          ? [last.activity, describePoint(last), `${last.unknowns.toLocaleString('en')} unknowns`]
              .filter(Boolean)
              .join(' · ')
          : 'They show while the run computes.'
      }}
    </p>
  </section>
</template>

<style scoped>
section {
  gap: 4px;
}

svg {
  fill: none;
}

text {
  fill: var(--muted);
  font-size: 10px;
  text-anchor: end;
}

.grid {
  stroke: var(--line);
}

.lines,
.dots {
  stroke: var(--accent);
}

.dots {
  stroke-linecap: round;
  stroke-width: 3;
}
</style>
