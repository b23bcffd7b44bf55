<script setup lang="ts">
import { reactive } from 'vue';
import { fromBase64 } from '../../src-shared/transport/base64.ts';
import { GRID_LIMITS, type FieldFormat, type FieldUnits, type GridSpacing } from '../../src-shared/api/exchange.ts';
import { DEFAULTS } from '../../src-shared/requests/limits.ts';
import FormDialog from '../components/FormDialog.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { useSubmit } from '../components/use-submit.ts';
import { host } from '../host/index.ts';
import { useWorkbench } from '../stores/workbench.ts';

const FORMATS = [
  { value: 'h5', label: 'HDF5' },
  { value: 'dedalus', label: 'Dedalus', title: 'A checkpoint for load_state in its Rayleigh-Bénard example' },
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

const { subject } = defineProps<{ subject: { solution: number } | { orbit: number; phase: number } }>();
const [[kind, id]] = Object.entries(subject);
const emit = defineEmits<{ close: [] }>();
const workbench = useWorkbench();

const choice = reactive<{ format: FieldFormat | 'dedalus'; units: FieldUnits; spacing: GridSpacing }>({
  format: 'h5',
  units: 'half-height',
  spacing: 'chebyshev',
});
const counts = reactive<Record<'x' | 'y', number | ''>>({ x: '', y: '' });
const extras = reactive<Record<'mode' | 'amplitude' | 'pairs', number | ''>>({ mode: '', amplitude: '', pairs: '' });

const saving = useSubmit(
  async () => {
    const grid = { nx: counts.x || undefined, ny: counts.y || undefined };
    const added = extras.mode ? { mode: extras.mode, amplitude: extras.amplitude || undefined } : {};
    const { format } = choice;
    const file =
      format === 'dedalus'
        ? ({ format: 'h5', layout: format, pairs: extras.pairs || undefined } as const)
        : { ...choice, format };
    const {
      base64,
      nx,
      ny,
      nuError,
      notes = [],
    } = await host.api.exchange.exportFields({ ...subject, ...file, ...grid, ...added });
    const isSaved = await host.saveFile(`${kind}-${id}.${file.format}`, fromBase64(base64));
    const accuracy = `On the ${nx} × ${ny} grid, Nu is within ${nuError.toExponential(1)} of the ${kind}’s.`;
    if (isSaved) workbench.notify([accuracy, ...notes].join(' '));
    return isSaved;
  },
  () => emit('close'),
);
</script>

<template>
  <FormDialog
    :title="`Export the fields of ${kind} ${id}`"
    action="Save"
    :width="440"
    :failure="saving.failure"
    :disabled="saving.isBusy"
    @submit="saving.submit"
    @close="emit('close')"
  >
    <SegmentedControl v-model="choice.format" label="Format" :options="FORMATS" />
    <label v-if="choice.format === 'dedalus'" class="field">
      <span>Pairs of rolls in the box</span>
      <input v-model="extras.pairs" type="number" min="1" placeholder="1" />
    </label>
    <template v-else>
      <SegmentedControl v-model="choice.units" label="Units" :options="UNITS" />
      <SegmentedControl v-model="choice.spacing" label="Spacing" :options="SPACINGS" />
    </template>
    <div class="row">
      <label v-for="axis in ['x', 'y'] as const" :key="axis" class="field grow">
        <span>Points in {{ axis }}</span>
        <input v-model="counts[axis]" type="number" :min="GRID_LIMITS.minSide" placeholder="chosen to fit" />
      </label>
    </div>
    <div v-if="kind === 'solution'" class="row">
      <label class="field grow">
        <span>Add the mode</span>
        <input v-model="extras.mode" type="number" min="1" placeholder="none" />
      </label>
      <label class="field grow">
        <span>With the amplitude</span>
        <input
          v-model="extras.amplitude"
          type="number"
          step="any"
          :disabled="!extras.mode"
          :placeholder="String(DEFAULTS.amplitude)"
        />
      </label>
    </div>
  </FormDialog>
</template>
