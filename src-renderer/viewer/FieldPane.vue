<!-- One contour plot with its own zoom and export, in the viewer's look. The slot is told while a frame is awaited. -->
<script setup lang="ts" generic="Subject">
import { computed, ref, shallowRef } from 'vue';
import { fieldFigure } from '../../src-shared/figures/field/figure.ts';
import { DEFAULT_LOOK, FIELD_NAMES, type FieldFrame, type FieldLook } from '../../src-shared/figures/field/panel.ts';
import { type FieldQuantity, WHOLE_PERIOD } from '../../src-shared/figures/field/samples.ts';
import { fieldGeometry } from '../../src-shared/figures/field/shapes.ts';
import type { Figure } from '../../src-shared/figures/figure.ts';
import type { ViewName } from '../../src-shared/transport/host.ts';
import EmptyState from '../components/EmptyState.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import ExportButton from '../figure/ExportButton.vue';
import { useViewKeys } from '../stores/workbench.ts';
import { useLatest } from './latest.ts';
import FieldPlot from './plot/FieldPlot.vue';
import type { Sampling } from './sampling.ts';

const props = defineProps<{
  view: ViewName;
  name: string;
  /** Plain JSON. The frame is loaded again when it changes. */
  subject: Subject;
  load: (subject: Subject, sampling: Sampling) => Promise<FieldFrame>;
  /** Colour limits that hold still from frame to frame. */
  temperatureRange: FieldLook['range'];
}>();

const QUANTITIES: FieldQuantity[] = ['temperature', 'psi', 'omega', 'u', 'v'];
const OPTIONS = QUANTITIES.map((value) => ({
  value,
  label: FIELD_NAMES[value].symbol,
  title: FIELD_NAMES[value].name,
}));
/** Few enough to animate. */
const SAMPLES = 141;

const quantity = ref<FieldQuantity>('temperature');
const window = shallowRef(WHOLE_PERIOD);
const { result, error, isPending, retry } = useLatest(
  () => ({ subject: props.subject, quantity: quantity.value, window: window.value }),
  ({ subject, ...sampling }) =>
    props.load(subject, { ...sampling, columns: SAMPLES, rows: SAMPLES, streamlines: true }),
);
const panel = computed(() => {
  if (!result.value) return null;
  const range = result.value.samples.quantity === 'temperature' ? props.temperatureRange : 'auto';
  return { frames: [result.value], look: { ...DEFAULT_LOOK, profile: false, range } };
});
const geometry = computed(() => panel.value && fieldGeometry(panel.value));

function figure(): Figure {
  if (!panel.value) throw new Error('There is no field to export.');
  return fieldFigure(panel.value, props.name);
}

function nextQuantity(): void {
  quantity.value = QUANTITIES[(QUANTITIES.indexOf(quantity.value) + 1) % QUANTITIES.length];
}

useViewKeys(props.view, [{ key: 'f', label: 'Next field', run: nextQuantity }]);
</script>

<template>
  <section class="panel" :aria-label="name">
    <div class="toolbar">
      <SegmentedControl v-model="quantity" label="Field" :options="OPTIONS" />
      <span class="grow" />
      <slot name="actions" />
      <ExportButton :view :figure :disabled="!panel" :shortcut="{ key: 'E', label: 'Export the field' }" />
    </div>
    <EmptyState v-if="error" title="This field cannot be drawn" role="alert">
      {{ error }}
      <template #actions><button type="button" @click="retry">Try again</button></template>
    </EmptyState>
    <FieldPlot v-else-if="panel && geometry" v-model:window="window" class="grow" :panel :geometry :is-pending />
    <div v-else class="grow" />
    <slot :is-pending />
  </section>
</template>
