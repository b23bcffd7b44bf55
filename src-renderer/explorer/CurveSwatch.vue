<!-- A curve's line and marker, as its figure draws them. -->
<script setup lang="ts">
import { computed } from 'vue';
import { branchFigure } from '../../src-shared/figures/branch-figure.ts';
import { paletteColor } from '../../src-shared/figures/draw/look.ts';
import type { Marker } from '../../src-shared/figures/figure.ts';
import { useWorkbench } from '../stores/workbench.ts';
import type { Curve } from './curves.ts';

const CIRCLE = 'M-3 0a3 3 0 106 0 3 3 0 10-6 0';
const OUTLINES: Partial<Record<Marker, string>> = {
  square: 'M-2.7-2.7h5.4v5.4h-5.4z',
  triangle: 'M0-4l3.5 6h-7z',
  diamond: 'M0-4l4 4-4 4-4-4z',
  'triangle-down': 'M0 4l3.5-6h-7z',
};

const { curve } = defineProps<{ curve: Curve }>();
const workbench = useWorkbench();
const color = computed(() => paletteColor(curve.color, workbench.theme === 'dark'));
const series = computed(
  () => branchFigure([{ ...curve, solutions: [], events: [] }], { x: 'ra', y: 'nu' }).panels[0].series[0],
);
</script>

<template>
  <svg viewBox="-10 -5 20 10" width="20" height="10" aria-hidden="true" :stroke="color">
    <path v-if="series.line !== 'none'" d="M-10 0h20" />
    <path
      :d="OUTLINES[series.marker ?? 'circle'] ?? CIRCLE"
      :style="{ fill: series.open ? 'var(--surface)' : color }"
    />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  stroke-width: 1.3;
}
</style>
