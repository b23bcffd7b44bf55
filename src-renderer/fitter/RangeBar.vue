<!-- Two handles that step from point to point, between the ends as typed. -->
<script setup lang="ts">
import { computed } from 'vue';
import { fewestPoints } from '../../src-shared/fitting/power-law.ts';
import { SYMBOLS } from '../../src-shared/fitting/variables.ts';
import { formatX } from '../../src-shared/fitting/wording.ts';
import { parseNumber } from '../../src-shared/notation/numbers.ts';
import { useViewKeys } from '../stores/workbench.ts';
import NumberInput from './NumberInput.vue';
import { useQuestion, WHOLE_RANGE } from './question.ts';

type End = 'from' | 'to';

const ENDS = { from: 'Lower end', to: 'Upper end' } as const;

const question = useQuestion();
const last = computed(() => question.stops.length - 1);
const shading = computed(() => ({ '--from': question.ends.from / last.value, '--to': question.ends.to / last.value }));

const format = (value: number): string => formatX(question.request.x, value);
const textAt = (end: End): string => (last.value < 0 ? '' : format(question.stops[question.ends[end]]));

function readBound(text: string): number | undefined {
  const value = parseNumber(text) ?? 0;
  return value > 0 ? value : undefined;
}

/** The ends stay far enough apart for a fit. */
function move(end: End, index: number): void {
  const gap = fewestPoints(question.request.exponent) - 1;
  const { from, to } = question.ends;
  const allowed = end === 'from' ? Math.min(index, to - gap) : Math.max(index, from + gap);
  question.change({ [end]: question.stops[Math.min(Math.max(allowed, 0), last.value)] });
}

function slide(end: End, { target }: Event): void {
  const handle = target as HTMLInputElement;
  move(end, handle.valueAsNumber);
  handle.valueAsNumber = question.ends[end];
}

useViewKeys('fitter', [
  { key: '[', label: 'Lower end down', run: (): void => move('from', question.ends.from - 1) },
  { key: ']', label: 'Lower end up', run: (): void => move('from', question.ends.from + 1) },
  { key: '{', label: 'Upper end down', run: (): void => move('to', question.ends.to - 1) },
  { key: '}', label: 'Upper end up', run: (): void => move('to', question.ends.to + 1) },
  { key: 'a', label: 'Fit all points', run: (): void => question.change(WHOLE_RANGE) },
]);
</script>

<template>
  <div class="toolbar">
    <span class="muted">Range of {{ SYMBOLS[question.request.x] }}</span>
    <NumberInput
      v-for="(label, end) in ENDS"
      :key="end"
      :class="['bound', end]"
      :aria-label="`${label} of the range`"
      :placeholder="textAt(end)"
      :value="question.request[end]"
      :read="readBound"
      :format
      rule="An end of the range is a positive number such as 1e7. Empty is open."
      @commit="(value) => question.change({ [end]: value })"
    />
    <div class="slider grow" :style="last > 0 ? shading : undefined">
      <input
        v-for="(label, end) in ENDS"
        :key="end"
        type="range"
        :aria-label="label"
        :aria-valuetext="textAt(end)"
        :disabled="last < 1"
        :max="last"
        :value="question.ends[end]"
        @input="slide(end, $event)"
      />
    </div>
    <button class="to" type="button" @click="question.change(WHOLE_RANGE)">All points</button>
  </div>
</template>

<style scoped>
.bound {
  width: 88px;
}

.to {
  order: 1;
}

.slider {
  --handle: 14px;
  --start: calc(var(--handle) / 2 + var(--from, 0) * (100% - var(--handle)));
  --stop: calc(var(--handle) / 2 + var(--to, 0) * (100% - var(--handle)));

  display: grid;
  height: var(--control-height);
  background: linear-gradient(
      to right,
      var(--line-strong) var(--start),
      var(--accent) 0 var(--stop),
      var(--line-strong) 0
    )
    center / 100% 3px no-repeat;
}

/* The two inputs lie on each other, and only their handles take the pointer. */
.slider input {
  grid-area: 1 / 1;
  border: 0;
  outline: 0;
  background: none;
  appearance: none;
  pointer-events: none;
}

.slider input::-webkit-slider-thumb {
  width: var(--handle);
  height: var(--handle);
  border: 2px solid var(--accent);
  border-radius: 50%;
  background: var(--surface);
  appearance: none;
  cursor: ew-resize;
  pointer-events: auto;
}

.slider input::-moz-range-thumb {
  border: 2px solid var(--accent);
  background: var(--surface);
  pointer-events: auto;
}

.slider input:focus-visible::-webkit-slider-thumb {
  background: var(--accent);
  box-shadow: 0 0 0 4px var(--accent-soft);
}

.slider input:focus-visible::-moz-range-thumb {
  background: var(--accent);
}
</style>
