<!-- One contour plot with its own zoom and export. The slot is told while a frame is awaited. -->
<script setup lang="ts">
import { ref, shallowRef } from 'vue';
import type { FigureDocument } from '../../src-shared/figures/document/document.ts';
import { fieldDocument, motionOf } from '../../src-shared/figures/document/field-template.ts';
import type { FlowChoice } from '../../src-shared/figures/field/flow.ts';
import { FIELD_NAMES } from '../../src-shared/figures/field/look.ts';
import { type FieldQuantity, type Interval, WHOLE_PERIOD } from '../../src-shared/figures/field/samples.ts';
import type { ViewName } from '../../src-shared/transport/host.ts';
import SegmentedControl from '../components/SegmentedControl.vue';
import ExportButton from '../figure/ExportButton.vue';
import { useFieldDocument } from '../figure/use-field-document.ts';
import { useViewKeys } from '../stores/workbench.ts';
import FieldPlot from './FieldPlot.vue';
import { limitsOf } from './navigation.ts';

const props = defineProps<{
  view: ViewName;
  name: string;
  flow: FlowChoice;
  alpha: number;
  /** Colour limits that hold still from frame to frame. */
  temperatureRange: Interval;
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

function documentWith(samples?: number): FigureDocument {
  const range = quantity.value === 'temperature' ? props.temperatureRange : undefined;
  const field = { ...props.flow, quantity: quantity.value, range, streamlines: true, samples };
  return fieldDocument(props.name, [{ ...limitsOf(window.value, props.alpha), field }]);
}
const shown = useFieldDocument(() => documentWith(SAMPLES));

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
      <ExportButton
        :view
        :document="documentWith"
        :motion="motionOf(documentWith())"
        :disabled="!shown.figure"
        :shortcut="{ key: 'E', label: 'Export the field or its movie' }"
      />
    </div>
    <FieldPlot v-model:window="window" :shown />
    <slot :is-pending="shown.isPending" />
  </section>
</template>
