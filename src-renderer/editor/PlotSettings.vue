<!-- The settings of one panel or inset. -->
<script setup lang="ts">
import type { PlotDocument } from '../../src-shared/figures/document/document.ts';
import type { Path } from './edits.ts';
import LayerList from './LayerList.vue';
import { axisSettings, INSET_SETTINGS, PANEL_SETTINGS } from './settings.ts';
import SettingsGroup from './SettingsGroup.vue';

defineProps<{ path: Path; plot: PlotDocument }>();
</script>

<template>
  <h3>Layers</h3>
  <LayerList :path :plot />
  <template v-for="axis in ['x', 'y'] as const" :key="axis">
    <h3>The {{ axis }} axis</h3>
    <SettingsGroup :label="`${axis} axis`" :path :settings="axisSettings(axis)" />
  </template>
  <h3>Title and place</h3>
  <SettingsGroup label="Title and place" :path :settings="path.includes('insets') ? INSET_SETTINGS : PANEL_SETTINGS" />
</template>

<style scoped>
h3 {
  padding-top: var(--gap);
  border-top: 1px solid var(--line);
}
</style>
