<!-- Draws a Figure in the current theme, and fills its parent. Give it a new Figure object for each change. -->
<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue';
import { contains } from '../../src-shared/figures/draw/marks.ts';
import type { Figure, PickedPoint, Range, Zoom } from '../../src-shared/figures/figure.ts';
import FieldProbes from './FieldProbes.vue';
import { nearestPoint, pixelOf, pointAt, pointsWithId, type Pixel } from './points.ts';
import PointTooltip from './PointTooltip.vue';
import { useChart } from './use-chart.ts';
import { useDrag, type Press } from './use-drag.ts';
import { scaledAbout, useZoom, viewOf } from './use-zoom.ts';
import { describeAxes, describeHeadings } from './words.ts';

const {
  figure,
  selected = null,
  selectedEvent = null,
  selectedOrbit = null,
  drag = 'zoom',
} = defineProps<{
  figure: Figure;
  /** The id of the point to highlight. An event's or an orbit's takes the place of a solution's. */
  selected?: number | null;
  selectedEvent?: number | null;
  selectedOrbit?: number | null;
  /** What a drag does: zoom to a box, pan, or choose a range of x. With Shift it pans, or else zooms. */
  drag?: Press['action'];
}>();
const views = defineModel<Zoom>('zoom', { default: (): Zoom => new Map() });
const emit = defineEmits<{
  pick: [point: PickedPoint];
  /** A click in a panel, on no point. */
  place: [x: number, y: number];
  /** A double click, or Enter. */
  open: [point: PickedPoint];
  /** At the end of a drag. */
  range: [range: Range, panel: number];
}>();

/** Wheel travel, in pixels, that doubles the magnification; and the pixels in a line of travel. */
const [DOUBLING, LINE] = [350, 33];

const canvas = useTemplateRef<HTMLElement>('canvas');
const zoom = useZoom(() => figure, views);
const scene = useChart(canvas, () => figure, views);
const { press, swept, moveTo } = useDrag();
/** A field has no points to step through, and its view has keys of its own. */
const hasField = computed(() => figure.panels.some(({ field }) => field));

const pointer = shallowRef<Pixel | null>(null);
const frames = computed(() => scene.value?.frames ?? []);
const panel = computed(() =>
  frames.value.findIndex(({ box }) => pointer.value && contains(box, pointer.value.x, pointer.value.y)),
);
const hovered = computed(() =>
  pointer.value && panel.value >= 0 && !press.value?.to
    ? nearestPoint(figure, panel.value, frames.value[panel.value], pointer.value)
    : null,
);
const hoveredPixel = computed(() => hovered.value && pixelOf(hovered.value, frames.value));
const chosen = computed(() => {
  const id = selectedEvent ?? selectedOrbit ?? selected;
  const of = selectedEvent !== null ? 'event' : selectedOrbit !== null ? 'orbit' : 'other';
  return id === null || !scene.value ? [] : pointsWithId(figure, id, of);
});
const rings = computed(() => chosen.value.flatMap((point) => pixelOf(point, frames.value) ?? []));

function track(event: MouseEvent): Pixel {
  const { left = 0, top = 0 } = canvas.value?.getBoundingClientRect() ?? {};
  return (pointer.value = { x: event.clientX - left, y: event.clientY - top });
}

function onPress(event: PointerEvent): void {
  const from = track(event);
  if (panel.value < 0 || event.button > 1) return;
  canvas.value?.setPointerCapture(event.pointerId);
  const action = event.button === 1 ? 'pan' : !event.shiftKey ? drag : drag === 'pan' ? 'zoom' : 'pan';
  press.value = { action, panel: panel.value, frame: frames.value[panel.value], from };
}

function onMove(event: PointerEvent): void {
  moveTo(track(event));
  if (press.value?.action !== 'pan' || !press.value.to) return;
  const { frame, from, to } = press.value;
  zoom.show(press.value.panel, frame, { ...frame.box, x: frame.box.x + from.x - to.x, y: frame.box.y + from.y - to.y });
}

function onRelease(): void {
  const [ended, box, point] = [press.value, swept.value, hovered.value];
  press.value = null;
  if (!ended) return;
  if (box && ended.action === 'range') emit('range', viewOf(ended.frame, box).x, ended.panel);
  else if (box) zoom.show(ended.panel, ended.frame, box);
  else if (point) emit('pick', point);
  else if (!ended.to) emit('place', ended.frame.x.valueAt(ended.from.x), ended.frame.y.valueAt(ended.from.y));
}

function onWheel(event: WheelEvent): void {
  const centre = track(event);
  if (panel.value < 0) return;
  event.preventDefault();
  const frame = frames.value[panel.value];
  // With Shift, some systems turn the wheel's travel sideways.
  const factor = 2 ** (((event.deltaY || event.deltaX) * (event.deltaMode ? LINE : 1)) / DOUBLING);
  zoom.show(panel.value, frame, scaledAbout(frame.box, centre, event.shiftKey ? 1 : factor, event.altKey ? 1 : factor));
}

function onDoubleClick(): void {
  if (hovered.value) emit('open', hovered.value);
  else zoom.reset();
}

/** About the selected point, where it shows. */
function magnify(factor: number): void {
  for (const [index, frame] of frames.value.entries()) {
    const { x, y, width, height } = frame.box;
    const centre = rings.value.find((ring) => contains(frame.box, ring.x, ring.y));
    zoom.show(index, frame, scaledAbout(frame.box, centre ?? { x: x + width / 2, y: y + height / 2 }, 1 / factor));
  }
}

function step(by: number): void {
  const first = figure.panels[0].series.findIndex(({ ids }) => ids?.length);
  const from = chosen.value.at(0) ?? { panel: 0, series: first, index: -by };
  const point = pointAt(figure, from.panel, from.series, from.index + by);
  if (point) emit('pick', point);
}

const KEYS: Partial<Record<string, () => void>> = {
  '+': () => magnify(1.5),
  '=': () => magnify(1.5),
  '-': () => magnify(1 / 1.5),
  '0': zoom.reset,
  Escape: () => (press.value = null),
  ArrowLeft: () => step(-1),
  ArrowRight: () => step(1),
  Enter: () => chosen.value.slice(0, 1).forEach((point) => emit('open', point)),
};

function onKey(event: KeyboardEvent): void {
  const run = KEYS[event.key];
  if (!run || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  run();
}
</script>

<template>
  <div class="figure" :class="{ pointing: hovered }">
    <div
      ref="canvas"
      class="layer"
      role="img"
      :tabindex="hasField ? undefined : 0"
      :aria-label="describeAxes(figure)"
      @pointerdown="onPress"
      @pointermove="onMove"
      @pointerup="onRelease"
      @pointercancel="press = null"
      @pointerleave="pointer = null"
      @dblclick="onDoubleClick"
      @wheel="onWheel"
      @keydown="onKey"
    />
    <div class="layer overlay">
      <svg aria-hidden="true">
        <rect v-if="swept" v-bind="swept" />
        <circle v-for="(ring, index) in rings" :key="index" class="selected" :cx="ring.x" :cy="ring.y" r="8" />
        <circle v-if="hoveredPixel" :cx="hoveredPixel.x" :cy="hoveredPixel.y" r="7" />
      </svg>
      <FieldProbes v-if="scene && hasField" :figure :frames :pointer="press?.to ? null : pointer" />
      <PointTooltip
        v-if="scene && hovered && hoveredPixel"
        :panel="figure.panels[hovered.panel]"
        :point="hovered"
        :at="hoveredPixel"
        :within="scene"
      />
    </div>
    <p class="unseen">{{ describeHeadings(figure) }}</p>
    <button v-if="views.size > 0" type="button" title="Reset zoom (0)" @click="zoom.reset">Reset zoom</button>
  </div>
</template>

<style scoped src="./figure-view.css" />
