<script setup lang="ts">
import { least } from 'd3-array';
import { computed, shallowRef } from 'vue';
import { QUANTITIES, type Plotted } from '../../src-shared/figures/quantities.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import { classOf } from '../../src-shared/results/stability.ts';
import { EVENT_NAMES } from '../../src-shared/results/words.ts';
import { canFollow, canSwitch, firstDraft, namesOfOthers, type EventDraft } from '../bifurcations/draft.ts';
import EventDialog from '../bifurcations/EventDialog.vue';
import { useExplorer } from './explorer.ts';
import type { EventRow } from './rows.ts';

const { row } = defineProps<{ row: EventRow }>();
const explorer = useExplorer();
const draft = shallowRef<EventDraft>();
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
    ...(repeats ? [['Meets', `${repeats} pairs of rolls`]] : []),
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
    <button
      v-if="canSwitch(row.event)"
      type="button"
      class="primary"
      @click="draft = firstDraft('switch', row.event, along)"
    >
      Follow the new branch…
    </button>
    <button v-if="canFollow(row.event)" type="button" @click="draft = firstDraft('follow', row.event, along)">
      Trace in {{ namesOfOthers(row.event, along) }}…
    </button>
    <p v-if="!row.event.hasState" class="muted small">
      Its state was not saved. Sweep across it again to go on from it.
    </p>
    <button type="button" @click="selectNearest">
      Select the nearest {{ row.event.period ? 'orbit' : 'solution' }}
    </button>
    <EventDialog v-if="draft" :first="draft" @close="draft = undefined" />
  </section>
</template>
