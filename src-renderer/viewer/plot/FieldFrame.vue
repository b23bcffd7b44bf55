<!-- One frame's contours, and the gestures on them. Positions are fractions of the frame, from its lower left. -->
<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { extentOf, type FieldSamples, type FieldWindow } from '../../../src-shared/figures/field/samples.ts';
import { cropped, isWhole, type Pair, panned, zoomed } from '../navigation.ts';
import { across, type Box, type PathMark, upward } from './marks.ts';
import SvgMarks from './SvgMarks.vue';

const { box, samples, content } = defineProps<{ box: Box; samples: FieldSamples; content: PathMark[] }>();
const window = defineModel<FieldWindow>('window', { required: true });
const emit = defineEmits<{ point: [at: Pair | null] }>();

/** Wheel travel, in pixels, that doubles the magnification; and the pixels in a line of travel. */
const [DOUBLING, LINE] = [300, 33];
/** A smaller box, in fractions of the frame, is a slip of the hand. */
const SMALLEST_BOX = 0.01;

const drag = shallowRef<{ from: Pair; to: Pair; window: FieldWindow; isBox: boolean } | null>(null);

/** Until samples of a new window arrive, the old contours are moved to where they belong in it. */
const viewBox = computed(() => {
  const [left, right] = window.value.phase.map((phase) => across(box, extentOf(samples.x))(phase * samples.period));
  const [bottom, top] = window.value.y.map(upward(box, extentOf(samples.y)));
  return `${left} ${top} ${right - left} ${bottom - top}`;
});

const selection = computed((): Box | null => {
  if (!drag.value?.isBox) return null;
  const { from, to } = drag.value;
  const [width, height] = [Math.abs(to[0] - from[0]) * box.width, Math.abs(to[1] - from[1]) * box.height];
  const [x, y] = [across(box, [0, 1])(Math.min(from[0], to[0])), upward(box, [0, 1])(Math.max(from[1], to[1]))];
  return { x, y, width, height };
});

function positionOf({ currentTarget, clientX, clientY }: MouseEvent): Pair {
  const { left, bottom, width, height } = (currentTarget as Element).getBoundingClientRect();
  return [(clientX - left) / width, (bottom - clientY) / height];
}

function clamped(at: Pair): Pair {
  return at.map((fraction) => Math.min(Math.max(fraction, 0), 1)) as Pair;
}

function onWheel(event: WheelEvent): void {
  // With Shift, some systems turn the wheel's travel sideways.
  const factor = 2 ** ((-(event.deltaY || event.deltaX) * (event.deltaMode ? LINE : 1)) / DOUBLING);
  window.value = zoomed(window.value, [event.shiftKey ? 1 : factor, event.altKey ? 1 : factor], positionOf(event));
}

function onDown(event: PointerEvent): void {
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
  const from = positionOf(event);
  // The whole period has nowhere to pan to.
  const isBox = event.shiftKey || isWhole(window.value);
  drag.value = { from, to: from, window: window.value, isBox };
}

function onMove(event: PointerEvent): void {
  const at = positionOf(event);
  emit('point', drag.value ? null : clamped(at));
  if (!drag.value) return;
  const { from, isBox, window: start } = drag.value;
  if (isBox) drag.value = { ...drag.value, to: clamped(at) };
  else window.value = panned(start, [from[0] - at[0], from[1] - at[1]]);
}

function onUp(): void {
  if (drag.value?.isBox) {
    const { from, to } = drag.value;
    const isMeant = from.every((start, k) => Math.abs(to[k] - start) > SMALLEST_BOX);
    if (isMeant) window.value = cropped(window.value, from, to);
  }
  drag.value = null;
}
</script>

<template>
  <svg v-bind="box" :viewBox preserveAspectRatio="none" data-contours><SvgMarks :marks="content" /></svg>
  <rect v-if="selection" v-bind="selection" class="selection" />
  <rect
    v-bind="box"
    class="surface"
    :class="{ panning: drag && !drag.isBox }"
    data-frame
    @wheel.prevent="onWheel"
    @pointerdown.left="onDown"
    @pointermove="onMove"
    @pointerup="onUp"
    @pointercancel="drag = null"
    @pointerleave="emit('point', null)"
  />
</template>

<style scoped>
.surface {
  fill: transparent;
  cursor: crosshair;
  touch-action: none;
}

.panning {
  cursor: grabbing;
}

.selection {
  fill: var(--accent-soft);
  stroke: var(--accent);
  stroke-width: 1.5;
}
</style>
