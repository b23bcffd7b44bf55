<script setup lang="ts">
import { computed } from 'vue';
import { FIELD_NAMES } from '../../src-shared/figures/field/look.ts';
import { FIELD_QUANTITIES, WHOLE_PERIOD } from '../../src-shared/figures/field/samples.ts';
import IconButton from '../components/IconButton.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { useViewKeys } from '../stores/workbench.ts';
import { anchorOf, isWhole, type Pair, panned, zoomed } from './navigation.ts';
import { useViewer } from './store.ts';

const [ZOOM_STEP, PAN_STEP] = [Math.SQRT2, 0.15];
const QUANTITY_OPTIONS = FIELD_QUANTITIES.map((value) => {
  const { symbol, name } = FIELD_NAMES[value];
  return { value, label: value === 'flux' ? 'Heat flux' : symbol, title: name };
});

const viewer = useViewer();
const options = computed(() => QUANTITY_OPTIONS.filter(({ value }) => value !== 'flux' || !viewer.mode));

function zoom(factor: number): void {
  viewer.zoom = zoomed(viewer.window, [factor, factor], anchorOf(viewer.window));
}

function pan(...[right, up]: Pair): void {
  viewer.zoom = panned(viewer.window, [PAN_STEP * right, PAN_STEP * up]);
}

function showWhole(): void {
  viewer.zoom = WHOLE_PERIOD;
}

function nextQuantity(): void {
  const names = options.value.map(({ value }) => value);
  viewer.quantity = names[(names.indexOf(viewer.quantity) + 1) % names.length];
}

useViewKeys('viewer', [
  { key: 'f', label: 'Next field', run: nextQuantity },
  { key: 'b', label: 'Boundary layer', run: viewer.toggleLayer },
  { key: 'c', label: 'Compare side by side', run: viewer.togglePin },
  { key: '+', label: 'Zoom in', run: (): void => zoom(ZOOM_STEP) },
  { key: '-', label: 'Zoom out', run: (): void => zoom(1 / ZOOM_STEP) },
  { key: '0', label: 'Whole period', run: showWhole },
  { key: 'ArrowLeft', label: 'Pan left', run: (): void => pan(-1, 0) },
  { key: 'ArrowRight', label: 'Pan right', run: (): void => pan(1, 0) },
  { key: 'ArrowUp', label: 'Pan up', run: (): void => pan(0, 1) },
  { key: 'ArrowDown', label: 'Pan down', run: (): void => pan(0, -1) },
]);
</script>

<template>
  <div class="toolbar">
    <SegmentedControl v-model="viewer.quantity" label="Field" :options />
    <span class="grow" />
    <IconButton icon="minus" label="Zoom out" :disabled="isWhole(viewer.window)" @click="zoom(1 / ZOOM_STEP)" />
    <IconButton icon="plus" label="Zoom in" @click="zoom(ZOOM_STEP)" />
    <IconButton icon="fit" label="Whole period" :disabled="isWhole(viewer.window)" @click="showWhole" />
    <button
      type="button"
      title="Close in on the hot plate, and follow its layer along the branch (B)"
      :aria-pressed="viewer.zoom === 'layer'"
      @click="viewer.toggleLayer"
    >
      Boundary layer
    </button>
    <button
      v-if="!viewer.orbit"
      type="button"
      title="Keep this solution on the left, and choose another for the right (C)"
      :aria-pressed="viewer.pinned !== null"
      @click="viewer.togglePin"
    >
      Compare
    </button>
    <button
      v-if="viewer.pinned !== null && !viewer.orbit"
      type="button"
      title="Show (b) minus (a)"
      :aria-pressed="viewer.subtracts"
      @click="viewer.subtracts = !viewer.subtracts"
    >
      Difference
    </button>
    <slot />
  </div>
</template>
