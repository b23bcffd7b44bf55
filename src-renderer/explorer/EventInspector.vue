<script setup lang="ts">
import { least } from 'd3-array';
import { computed } from 'vue';
import { QUANTITIES } from '../../src-shared/figures/quantities.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import { EVENT_NAMES } from '../../src-shared/results/words.ts';
import { useExplorer } from './explorer.ts';
import type { EventRow } from './rows.ts';

const { row } = defineProps<{ row: EventRow }>();
const explorer = useExplorer();

const facts = computed(() => {
  const { maximum, frequency, symmetry, walls } = row.event;
  const quantities = (['ra', 'pr', 'alpha', 'k', 'gamma', 'nu'] as const).map((name) => QUANTITIES[name]);
  return [
    ...quantities.map(({ symbol, value }) => [symbol, typesetNumber(value(row.event), 6)]),
    ...(maximum ? [['Maximum', `${maximum}`]] : []),
    ...(frequency ? [['Frequency', typesetNumber(frequency, 6)]] : []),
    ...(symmetry ? [['Half-turn', `the mode ${symmetry} it`]] : []),
    ['Walls', walls],
  ];
});

function selectNearest(): void {
  const { curve, event } = row;
  const { value } = QUANTITIES[curve.branch?.along ?? 'ra'];
  const solution = least(curve.solutions, (each) =>
    Math.hypot(Math.log(value(each) / value(event)), Math.log(each.nu / event.nu)),
  );
  if (solution) explorer.select({ curve, solution });
}
</script>

<template>
  <section class="stack padded" aria-label="Selected event">
    <h2>{{ EVENT_NAMES[row.event.type] }}</h2>
    <p class="muted">Event {{ row.event.id }}, on {{ row.curve.label }}</p>
    <dl class="facts">
      <template v-for="[name, text] in facts" :key="name">
        <dt>{{ name }}</dt>
        <dd>{{ text }}</dd>
      </template>
    </dl>
    <button type="button" @click="selectNearest">Select the nearest solution</button>
  </section>
</template>
