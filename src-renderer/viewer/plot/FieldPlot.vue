<!--
  Draws a field panel, whatever the source of its samples, and asks for other windows through v-model.
  `data-drawn` appears once the current request is on the page.
-->
<script setup lang="ts">
import { computed, onMounted, onUnmounted, shallowRef, useTemplateRef } from 'vue';
import { FIELD_NAMES, fieldLabel, type FieldPanel } from '../../../src-shared/figures/field/panel.ts';
import { extentOf, type FieldWindow, valueAt, WHOLE_PERIOD } from '../../../src-shared/figures/field/samples.ts';
import type { FieldGeometry } from '../../../src-shared/figures/field/shapes.ts';
import { typesetNumber } from '../../../src-shared/notation/numbers.ts';
import type { Pair } from '../navigation.ts';
import { drawField } from './drawing.ts';
import FieldFrame from './FieldFrame.vue';
import { across, upward } from './marks.ts';
import SvgMarks from './SvgMarks.vue';

const { panel, geometry } = defineProps<{ panel: FieldPanel; geometry: FieldGeometry; isPending?: boolean }>();
const window = defineModel<FieldWindow>('window', { required: true });

const MARGIN = 14;
const root = useTemplateRef('root');
const size = shallowRef<DOMRectReadOnly | null>(null);
const pointer = shallowRef<{ frame: number; at: Pair } | null>(null);

// A hidden view has no size, and keeps its drawing.
const observer = new ResizeObserver(([{ contentRect }]) => contentRect.width > 0 && (size.value = contentRect));
onMounted(() => root.value && observer.observe(root.value));
onUnmounted(() => observer.disconnect());

const drawing = computed(() => {
  if (!size.value) return null;
  const { width, height } = size.value;
  const box = { x: MARGIN, y: MARGIN, width: width - 2 * MARGIN, height: height - 2 * MARGIN };
  const ink = { text: 'var(--text)', muted: 'var(--muted)', fontSize: width > 1300 ? 14.5 : 12.5 };
  return drawField(panel, geometry, box, ink);
});

/** The place under the pointer, and the same place in the other frame. */
const probes = computed(() => {
  if (!pointer.value || !drawing.value) return [];
  const { at, frame } = pointer.value;
  return drawing.value.frames.map(({ box }, k) => {
    const { grid } = geometry.frames[k];
    const [x, y] = [extentOf(grid.x), extentOf(grid.y)].map(([from, to], axis) => ({
      value: from + at[axis] * (to - from),
      decimals: Math.ceil(3 - Math.log10(to - from)),
    }));
    const [xText, yText] = [x, y].map(({ value, decimals }) => value.toFixed(decimals).replace('-', '−'));
    const { symbol } = FIELD_NAMES[panel.frames[k].samples.quantity];
    return {
      left: across(box, [0, 1])(at[0]),
      top: upward(box, [0, 1])(at[1]),
      isEcho: k !== frame,
      // The label keeps to the inside of the frame.
      translate: [at[0] > 0.6, at[1] < 0.25].map((isFlipped) => (isFlipped ? 'calc(-100% - 12px)' : '12px')).join(' '),
      value: `${symbol} = ${typesetNumber(valueAt(grid, grid.values, x.value, y.value), 3)}`,
      place: `x = ${xText}, y = ${yText}`,
    };
  });
});
</script>

<template>
  <div ref="root" class="plot" :data-drawn="drawing && !isPending ? '' : undefined">
    <svg
      v-if="drawing"
      role="img"
      :aria-label="`${fieldLabel(panel.frames[0].samples)}: ${panel.frames.map(({ title }) => title[0]).join('; ')}`"
      @dblclick="window = WHOLE_PERIOD"
    >
      <FieldFrame
        v-for="({ box, content }, frame) in drawing.frames"
        :key="frame"
        v-model:window="window"
        :box
        :content
        :samples="panel.frames[frame].samples"
        @point="(at) => (pointer = at && { frame, at })"
      />
      <g class="passive">
        <SvgMarks :marks="drawing.furniture" />
        <template v-for="({ left, top, isEcho }, index) in probes" :key="index">
          <circle v-if="isEcho" :cx="left" :cy="top" r="3.5" />
          <path
            v-else-if="drawing.profile"
            class="level"
            :d="`M${drawing.profile.x} ${top}h${drawing.profile.width}`"
          />
        </template>
      </g>
    </svg>
    <output
      v-for="({ left, top, translate, value, place }, index) in probes"
      :key="index"
      class="passive"
      :style="{ left: `${left}px`, top: `${top}px`, translate }"
      aria-live="off"
    >
      <strong>{{ value }}</strong>
      <span class="muted small">{{ place }}</span>
    </output>
  </div>
</template>

<style scoped>
.plot {
  position: relative;
  overflow: hidden;
  user-select: none;
}

.plot > svg {
  position: absolute;
  width: 100%;
  height: 100%;
}

.passive {
  pointer-events: none;
}

circle {
  fill: var(--surface);
  stroke: var(--text);
}

.level {
  stroke: var(--accent);
}

output {
  position: absolute;
  display: grid;
  padding: 3px 8px;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--raised);
  white-space: nowrap;
}
</style>
