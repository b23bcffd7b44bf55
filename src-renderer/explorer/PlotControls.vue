<script setup lang="ts">
import { computed } from 'vue';
import { QUANTITIES, QUANTITY_NAMES, WIDTHS, type QuantityName } from '../../src-shared/figures/quantities.ts';
import SegmentedControl from '../components/SegmentedControl.vue';
import { useViewKeys } from '../stores/workbench.ts';
import { useExplorer } from './explorer.ts';
import { LONGEST_LEGEND, parsePrefactor, parseRatio, PRESETS, titleOf } from './settings.ts';

type Switch = 'logX' | 'logY' | 'logCompensated' | 'isCompensated' | 'legend' | 'events' | 'table';

const explorer = useExplorer();
const presets = PRESETS.map((preset, value) => ({ value, label: titleOf(preset) }));
const logSwitch = computed(
  () => ({ x: 'logX', y: explorer.settings.isCompensated ? 'logCompensated' : 'logY' }) as const,
);
const isLegendTooLong = computed(() => explorer.plotted.length > LONGEST_LEGEND);
const isBadPrefactor = computed(() => parsePrefactor(explorer.settings.prefactor) === undefined);
const isBadExponent = computed(() => parseRatio(explorer.settings.exponent) === undefined);

function toggle(name: Switch): void {
  explorer.settings[name] = !explorer.settings[name];
}

function chooseQuantity(axis: 'x' | 'y', { target }: Event): void {
  const name = (target as HTMLSelectElement).value as QuantityName;
  explorer.settings[axis] = name;
  explorer.settings[axis === 'x' ? 'logX' : 'logY'] = QUANTITIES[name].scale === 'log';
}

useViewKeys('explorer', [
  { key: 'p', label: 'Next preset', run: (): void => explorer.choosePreset(explorer.preset + 1) },
  { key: 'x', label: 'Log or linear x', run: (): void => toggle(logSwitch.value.x) },
  { key: 'y', label: 'Log or linear y', run: (): void => toggle(logSwitch.value.y) },
  { key: 'c', label: 'Compensate', run: (): void => toggle('isCompensated') },
  { key: 'l', label: 'Legend', run: (): void => toggle('legend') },
  { key: 'b', label: 'Table', run: (): void => toggle('table') },
]);
</script>

<template>
  <div class="toolbar">
    <SegmentedControl
      label="Preset"
      :options="presets"
      :model-value="explorer.preset"
      @update:model-value="explorer.choosePreset($event ?? 0)"
    />
    <span class="grow" />
    <label
      class="inline"
      :title="isLegendTooLong ? `On screen it is drawn for up to ${LONGEST_LEGEND} branches` : undefined"
    >
      <input v-model="explorer.settings.legend" type="checkbox" />Legend
    </label>
    <label class="inline" title="Mark folds, bifurcations, crossovers, and where maxima appear and vanish">
      <input v-model="explorer.settings.events" type="checkbox" />Events
    </label>
    <label class="inline"><input v-model="explorer.settings.table" type="checkbox" />Table</label>
    <slot />
  </div>
  <div class="toolbar">
    <template v-for="axis in ['y', 'x'] as const" :key="axis">
      <span v-if="axis === 'x'" class="muted">against</span>
      <span class="inline">
        <select
          :aria-label="`${axis} quantity`"
          :title="QUANTITIES[explorer.settings[axis]].label"
          :value="explorer.settings[axis]"
          @change="chooseQuantity(axis, $event)"
        >
          <option v-for="name in QUANTITY_NAMES" :key="name" :value="name" :title="QUANTITIES[name].label">
            {{ QUANTITIES[name].symbol }}
          </option>
        </select>
        <button
          type="button"
          :aria-label="`Logarithmic ${axis}`"
          :aria-pressed="explorer.settings[logSwitch[axis]]"
          @click="toggle(logSwitch[axis])"
        >
          log
        </button>
      </span>
    </template>
    <label class="inline" title="The highest Nu of the plotted branches, at each Ra and Pr">
      <input v-model="explorer.settings.envelope" type="checkbox" />Envelope
    </label>
    <label v-if="WIDTHS.includes(explorer.settings.x)" class="inline" title="Mark the maxima of Nu(α)">
      <input v-model="explorer.settings.maxima" type="checkbox" />Maxima
    </label>
    <span class="grow" />
    <span v-if="explorer.settings.isCompensated" class="inline">
      ÷
      <input
        v-model="explorer.settings.prefactor"
        class="number"
        aria-label="Prefactor"
        :aria-invalid="isBadPrefactor"
      />
      {{ QUANTITIES[explorer.settings.x].symbol }} ^
      <input v-model="explorer.settings.exponent" class="number" aria-label="Exponent" :aria-invalid="isBadExponent" />
    </span>
    <button type="button" :aria-pressed="explorer.settings.isCompensated" @click="toggle('isCompensated')">
      Compensate
    </button>
    <p
      v-if="explorer.settings.isCompensated && (isBadPrefactor || isBadExponent)"
      class="mistake error small"
      role="alert"
    >
      {{
        isBadPrefactor
          ? 'The prefactor must be a positive number.'
          : 'The exponent must be a number, such as 0.31 or 1/3.'
      }}
    </p>
  </div>
</template>

<style scoped>
select {
  min-width: 60px;
  field-sizing: content;
}

.number {
  width: 58px;
}

.mistake {
  width: 100%;
  text-align: right;
}
</style>
