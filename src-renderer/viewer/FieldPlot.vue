<!--
  Shows a document with fields, and asks for other windows through v-model.
  `data-drawn` appears once the current request is on the page.
-->
<script setup lang="ts">
import { computed } from 'vue';
import { type FieldWindow, WHOLE_PERIOD } from '../../src-shared/figures/field/samples.ts';
import type { View, Zoom } from '../../src-shared/figures/figure.ts';
import EmptyState from '../components/EmptyState.vue';
import NoteList from '../components/NoteList.vue';
import FigureView from '../figure/FigureView.vue';
import type { ShownFields } from '../figure/use-field-document.ts';
import { cropped, isWhole, type Pair } from './navigation.ts';

const { shown } = defineProps<{ shown: ShownFields }>();
const window = defineModel<FieldWindow>('window', { required: true });

/** Until samples of a new window arrive, the old contours are moved to where they belong in it. */
const zoom = computed({
  get(): Zoom {
    const { phase, y } = window.value;
    const views = (shown.figure?.panels ?? []).flatMap(({ field }, index): [number, View][] =>
      field ? [[index, { x: [phase[0] * field.period, phase[1] * field.period], y }]] : [],
    );
    return new Map(isWhole(window.value) ? [] : views);
  },
  set(views): void {
    if (views.size === 0) window.value = WHOLE_PERIOD;
    for (const [index, view] of [...views].filter(([at, each]) => each !== zoom.value.get(at))) {
      const period = shown.figure?.panels[index].field?.period;
      const corner = (end: number): Pair => [view.x[end] / (period ?? 1), (view.y[end] + 1) / 2];
      if (period) window.value = cropped(WHOLE_PERIOD, corner(0), corner(1));
    }
  },
});
</script>

<template>
  <EmptyState v-if="shown.problem" title="This field cannot be drawn" role="alert">
    {{ shown.problem }}
    <template #actions><button type="button" @click="shown.retry">Try again</button></template>
  </EmptyState>
  <div v-else class="panel grow" :data-drawn="shown.figure && !shown.isPending ? '' : undefined">
    <div class="grow">
      <!-- The whole period has nowhere to pan to. -->
      <FigureView
        v-if="shown.figure"
        v-model:zoom="zoom"
        :figure="shown.figure"
        :drag="isWhole(window) ? 'zoom' : 'pan'"
      />
    </div>
    <NoteList class="padded" :notes="shown.notes" />
  </div>
</template>
