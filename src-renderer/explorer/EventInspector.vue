<script setup lang="ts">
import { least } from 'd3-array';
import { computed } from 'vue';
import { QUANTITIES, type Plotted } from '../../src-shared/figures/quantities.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import { classOf } from '../../src-shared/results/stability.ts';
import { EVENT_NAMES } from '../../src-shared/results/words.ts';
import EventActions from '../bifurcations/EventActions.vue';
import { useExplorer } from './explorer.ts';
import type { EventRow } from './rows.ts';

const { row } = defineProps<{ row: EventRow }>();
const explorer = useExplorer();
const along = computed(() => row.curve.branch?.along ?? 'ra');

const facts = computed(() => {
  const { maximum, frequency, period, stateSymmetry, repeats, walls } = row.event;
  const { symmetry, mirror } = classOf(row.event, { stateSymmetry });
  const quantities = (['ra', 'pr', 'alpha', 'k', 'gamma', 'nu'] as const).map((name) => QUANTITIES[name]);
  return [
    ...quantities.map(({ symbol, value }) => [symbol, typesetNumber(value(row.event), 6)]),
    ...(maximum ? [['Maximum', `${maximum}`]] : []),
    ...(frequency ? [['Frequency', typesetNumber(frequency, 6)]] : []),
    ...(period ? [['Period', typesetNumber(period, 6)]] : []),
    ...(stateSymmetry ? [['Symmetry', stateSymmetry]] : []),
    ...(symmetry ? [[stateSymmetry === 'glide' ? 'Glide' : 'Half-turn', `the mode ${symmetry} it`]] : []),
    ...(mirror ? [['Mirror', `the mode ${mirror} it`]] : []),
    ...(repeats ? [['Meets', `${repeats > 1 ? `${repeats} pairs` : 'two layers'} of rolls`]] : []),
    ['Walls', walls],
  ];
});

function selectNearest(): void {
  const { curve, event } = row;
  const { value } = QUANTITIES[along.value];
  const distance = (each: Plotted): number =>
    Math.hypot(Math.log(value(each) / value(event)), Math.log(QUANTITIES.nu.value(each) / event.nu));
  const [solution, orbit] = [least(curve.solutions, distance), least(curve.orbits ?? [], distance)];
  if (solution) explorer.select({ curve, solution });
  else if (orbit) explorer.selectOrbit(orbit);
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
    <EventActions :event="row.event" :found-along="along" />
    <button type="button" @click="selectNearest">
      Select the nearest {{ row.event.period ? 'orbit' : 'solution' }}
    </button>
  </section>
</template>
