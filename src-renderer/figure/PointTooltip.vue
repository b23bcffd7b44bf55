<!-- Opens towards the middle of the figure, where there is room. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Size } from '../../src-shared/figures/draw/marks.ts';
import type { Panel, PickedPoint } from '../../src-shared/figures/figure.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import type { Pixel } from './points.ts';
import TypesetText from './TypesetText.vue';

const { panel, point, at, within } = defineProps<{ panel: Panel; point: PickedPoint; at: Pixel; within: Size }>();
const series = computed(() => panel.series[point.series]);
const position = computed(() => ({
  ...(at.x < within.width / 2 ? { left: `${at.x}px` } : { right: `${within.width - at.x}px` }),
  ...(at.y < within.height / 2 ? { top: `${at.y}px` } : { bottom: `${within.height - at.y}px` }),
}));
</script>

<template>
  <div class="tooltip" role="tooltip" :style="position">
    <strong v-if="series.name"><TypesetText :text="series.name" /></strong>
    <dl class="facts">
      <template v-for="axis in ['x', 'y'] as const" :key="axis">
        <dt><TypesetText :text="panel[axis].label ?? axis" /></dt>
        <dd>{{ typesetNumber(point[axis], 7) }}</dd>
      </template>
    </dl>
    <p v-if="series.notes" class="muted">{{ series.notes[point.index] }}</p>
  </div>
</template>

<style scoped>
.tooltip {
  position: absolute;
  max-width: 340px;
  margin: 10px;
  padding: 6px 9px;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--raised);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
  pointer-events: none;
}
</style>
