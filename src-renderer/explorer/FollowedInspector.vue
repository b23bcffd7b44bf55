<!-- An event that was followed in two parameters. -->
<script setup lang="ts">
import { computed, ref } from 'vue';
import type { EventCurve } from '../../src-shared/api/bifurcations.ts';
import EventActions from '../bifurcations/EventActions.vue';
import { useRunResults } from '../runs/results.ts';
import { describePoint } from '../runs/words.ts';
import { useRuns } from '../stores/runs.ts';
import type { Curve } from './curves.ts';
import { useExplorer } from './explorer.ts';

const { followed } = defineProps<{ curve: Curve; followed: EventCurve }>();
const [explorer, runs] = [useExplorer(), useRuns()];

const results = useRunResults(() => followed.run);
const chosen = ref<number>();
const event = computed({
  get: () => results.value.events.find(({ id }) => id === chosen.value) ?? results.value.events.at(0),
  set: (each) => (chosen.value = each?.id),
});

const landmarks = computed(() =>
  followed.points.flatMap((point, index, { length }) => {
    const name = point.isTurn ? 'Turns at' : index === 0 ? 'From' : index === length - 1 && 'To';
    return name ? { name, text: describePoint(point) } : [];
  }),
);
</script>

<template>
  <section class="stack padded" aria-label="Selected curve">
    <p class="muted">Traced from event {{ followed.event.id }} by run {{ followed.run }}</p>
    <div class="row">
      <button v-if="explorer.isLeftOut(curve)" type="button" class="primary" @click="explorer.chooseAxesFor([curve])">
        Plot it
      </button>
      <button type="button" @click="runs.reveal(followed.run)">See the run</button>
    </div>
    <p v-for="({ name, text }, index) in landmarks" :key="index">
      <span class="muted">{{ name }}</span> {{ text }}
    </p>
    <template v-if="event">
      <select v-model="event" class="truncate" aria-label="Point of the curve">
        <option v-for="each in results.events" :key="each.id" :value="each">{{ describePoint(each) }}</option>
      </select>
      <EventActions :event :found-along="followed.free" />
    </template>
  </section>
</template>
