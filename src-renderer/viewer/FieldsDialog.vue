<script setup lang="ts">
import { reactive } from 'vue';
import { fromBase64 } from '../../src-shared/transport/base64.ts';
import { GRID_LIMITS, type FieldFormat, type FieldUnits, type GridSpacing } from '../../src-shared/api/exchange.ts';
import FormDialog from '../components/FormDialog.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { useSubmit } from '../components/use-submit.ts';
import { host } from '../host/index.ts';
import { useWorkbench } from '../stores/workbench.ts';

const FORMATS = [
  { value: 'h5', label: 'HDF5' },
  { value: 'vtr', label: 'VTK (XML)' },
  { value: 'vtk', label: 'VTK (legacy)' },
] as const;
const UNITS = [
  { value: 'half-height', label: 'Half-height units', title: 'y and T from −1 to 1' },
  { value: 'full-height', label: 'Full-height units', title: 'y and T from 0 to 1' },
] as const;
const SPACINGS = [
  { value: 'chebyshev', label: 'Chebyshev in y' },
  { value: 'uniform', label: 'Uniform' },
] as const;

const { solution } = defineProps<{ solution: number }>();
const emit = defineEmits<{ close: [] }>();
const workbench = useWorkbench();

const choice = reactive<{ format: FieldFormat; units: FieldUnits; spacing: GridSpacing }>({
  format: 'h5',
  units: 'half-height',
  spacing: 'chebyshev',
});
const counts = reactive<Record<'x' | 'y', number | ''>>({ x: '', y: '' });

const saving = useSubmit(
  async () => {
    const grid = { nx: counts.x || undefined, ny: counts.y || undefined };
    const { base64, nx, ny, nuError } = await host.api.exchange.exportFields({ solution, ...choice, ...grid });
    const isSaved = await host.saveFile(`solution-${solution}.${choice.format}`, fromBase64(base64));
    if (isSaved)
      workbench.notify(`On the ${nx} × ${ny} grid, Nu is within ${nuError.toExponential(1)} of the solution’s.`);
    return isSaved;
  },
  () => emit('close'),
);
</script>

<template>
  <FormDialog
    :title="`Export the fields of solution ${solution}`"
    action="Save"
    :width="360"
    :failure="saving.failure"
    :disabled="saving.isBusy"
    @submit="saving.submit"
    @close="emit('close')"
  >
    <SegmentedControl v-model="choice.format" label="Format" :options="FORMATS" />
    <SegmentedControl v-model="choice.units" label="Units" :options="UNITS" />
    <SegmentedControl v-model="choice.spacing" label="Spacing" :options="SPACINGS" />
    <div class="row">
      <label v-for="axis in ['x', 'y'] as const" :key="axis" class="field grow">
        <span>Points in {{ axis }}</span>
        <input v-model="counts[axis]" type="number" :min="GRID_LIMITS.minSide" placeholder="chosen to fit" />
      </label>
    </div>
  </FormDialog>
</template>
