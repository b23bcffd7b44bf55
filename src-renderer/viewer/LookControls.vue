<script setup lang="ts">
import { COLOUR_MAPS, DEFAULT_LOOK } from '../../src-shared/figures/field/look.ts';
import SegmentedControl from '../components/SegmentedControl.vue';
import { checkedField, COLOR_LIMITS, LEVELS } from '../editor/layer-settings.ts';
import SettingField from '../editor/SettingField.vue';
import { useViewKeys } from '../stores/workbench.ts';
import { useViewer } from './store.ts';

const CONTOURS = [
  { value: 'filled', label: 'Filled' },
  { value: 'lines', label: 'Isolines' },
  { value: 'both', label: 'Both' },
] as const;
const RANGES = [
  { value: 'auto', label: 'Auto', title: 'Full, unless that would leave the interior blank' },
  { value: 'full', label: 'Full', title: 'From the least to the greatest value in view' },
  { value: 'bulk', label: 'Bulk', title: 'Let thin layers saturate, to bring out the interior' },
] as const;
const ASPECTS = [
  { value: 'auto', label: 'Auto', title: 'True, unless that would leave a sliver' },
  { value: 'true', label: 'True' },
  { value: 'stretched', label: 'Stretched' },
] as const;

const viewer = useViewer();

function setLevels(levels: unknown): void {
  viewer.look.levels = checkedField({ levels }).levels ?? DEFAULT_LOOK.levels;
}

function setLimits(limits: unknown): void {
  const { range } = checkedField({ range: limits });
  if (typeof range === 'object' && range[0] >= range[1]) throw new Error('The limits must ascend.');
  viewer.heldRange = typeof range === 'object' ? range : null;
}

function mapName(map: string): string {
  return map[0].toUpperCase() + map.slice(1).replace('-', '–');
}

useViewKeys('viewer', [
  { key: 's', label: 'Streamlines', run: (): boolean => (viewer.streamlines = !viewer.streamlines) },
  { key: 'm', label: 'Mesh', run: (): boolean => (viewer.look.mesh = !viewer.look.mesh) },
  { key: 'p', label: 'Mean temperature profile', run: (): boolean => (viewer.look.profile = !viewer.look.profile) },
]);
</script>

<template>
  <section class="stack padded">
    <h3>Contours</h3>
    <SegmentedControl v-model="viewer.look.contours" label="Contours" :options="CONTOURS" />
    <div class="pair">
      <label class="field">
        <span>Colour map</span>
        <select v-model="viewer.look.colourMap">
          <option value="auto">To suit the field</option>
          <option v-for="map in COLOUR_MAPS" :key="map" :value="map">{{ mapName(map) }}</option>
        </select>
      </label>
      <SettingField :setting="LEVELS" :value="viewer.look.levels" :change="setLevels" />
    </div>
    <h3>Colour range</h3>
    <div class="pair">
      <SegmentedControl
        :model-value="typeof viewer.look.range === 'string' ? viewer.look.range : undefined"
        label="Colour range"
        :options="RANGES"
        @update:model-value="(range) => ([viewer.look.range, viewer.heldRange] = [range ?? 'auto', null])"
      />
      <button
        type="button"
        title="Keep these limits while zooming or moving along the branch"
        :aria-pressed="viewer.heldRange !== null"
        @click="viewer.toggleHold"
      >
        Hold
      </button>
    </div>
    <SettingField :setting="COLOR_LIMITS" :value="viewer.heldRange ?? undefined" :change="setLimits" />
    <h3>Aspect</h3>
    <SegmentedControl v-model="viewer.look.aspect" label="Aspect" :options="ASPECTS" />
    <h3>Show</h3>
    <label class="inline" title="Dashed where the roll turns clockwise">
      <input v-model="viewer.streamlines" type="checkbox" />Streamlines
    </label>
    <label class="inline"><input v-model="viewer.look.mesh" type="checkbox" />Mesh</label>
    <label class="inline"><input v-model="viewer.look.profile" type="checkbox" />Mean temperature</label>
  </section>
</template>

<style scoped>
.stack {
  gap: 6px;
}

h3:not(:first-child) {
  margin-top: 6px;
}

.pair {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 76px;
  gap: var(--gap);
}
</style>
