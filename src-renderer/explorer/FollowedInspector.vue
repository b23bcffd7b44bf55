<!-- An event that was followed in two parameters. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { EventCurve } from '../../src-shared/api/bifurcations.ts';
import { describePoint } from '../runs/words.ts';
import { useRuns } from '../stores/runs.ts';
import type { Curve } from './curves.ts';
import { useExplorer } from './explorer.ts';

const { followed } = defineProps<{ curve: Curve; followed: EventCurve }>();
const [explorer, runs] = [useExplorer(), useRuns()];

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
  </section>
</template>
