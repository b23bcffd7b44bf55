<!-- A curve's line and marker, as its figure draws them. -->
<script setup lang="ts">
import { computed } from 'vue';
import { cssColor } from '../figure/screen-look.ts';
import { useWorkbench } from '../stores/workbench.ts';
import type { Curve } from './curves.ts';

const CIRCLE = 'M-3 0a3 3 0 106 0 3 3 0 10-6 0';
const OUTLINES: Partial<Record<string, string>> = {
  square: 'M-2.7-2.7h5.4v5.4h-5.4z',
  triangle: 'M0-4l3.5 6h-7z',
  diamond: 'M0-4l4 4-4 4-4-4z',
  'triangle-down': 'M0 4l3.5-6h-7z',
};

const { curve } = defineProps<{ curve: Curve }>();
const workbench = useWorkbench();
const color = computed(() => cssColor(curve.style.color ?? 'black', workbench.theme === 'dark'));
</script>

<template>
  <svg viewBox="-10 -5 20 10" width="20" height="10" aria-hidden="true" :style="{ stroke: color }">
    <path v-if="curve.branch ?? curve.followed" d="M-10 0h20" />
    <path
      v-if="!curve.followed"
      :d="OUTLINES[curve.style.marker ?? 'circle'] ?? CIRCLE"
      :style="{ fill: curve.branch?.maximum === 1 ? 'var(--surface)' : color }"
    />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  stroke-width: 1.3;
}
</style>
