<script setup lang="ts">
import { computed } from 'vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import SettingField from '../editor/SettingField.vue';
import { numberSetting } from '../editor/settings.ts';
import { useViewer } from './store.ts';

const DIRECTIONS = [
  { value: 'none', label: 'None' },
  { value: 'y', label: 'Along x', title: 'At y = −1 the heat flux is that through the hot plate' },
  { value: 'x', label: 'Along y' },
] as const;

const viewer = useViewer();
/** The coordinate that is held. */
const held = computed({
  get: () => (viewer.cut ? ('x' in viewer.cut ? 'x' : 'y') : 'none'),
  set: (axis) => (viewer.cut = { none: undefined, x: { x: 0 }, y: { y: viewer.quantity === 'flux' ? -1 : 0 } }[axis]),
});

function moveTo(at: unknown): void {
  if (typeof at !== 'number' || (held.value === 'y' && Math.abs(at) > 1)) {
    throw new Error(held.value === 'y' ? 'y must be from −1 to 1.' : 'x must be a number.');
  }
  viewer.cut = held.value === 'x' ? { x: at } : { y: at };
}
</script>

<template>
  <section class="stack padded">
    <h3>Line cut</h3>
    <SegmentedControl v-model="held" label="Line cut" :options="DIRECTIONS" />
    <SettingField
      v-if="viewer.cut"
      :key="held"
      :setting="numberSetting(held, `At ${held} =`)"
      :value="Object.values(viewer.cut)[0]"
      :change="moveTo"
    />
  </section>
</template>
