<!-- Draws a Figure in the current theme, and fills its parent. Give it a new Figure object for each change. -->
<script setup lang="ts">
import type { Figure, PickedPoint, Range, View } from '../../src-shared/figures/figure.ts';

defineProps<{
  figure: Figure;
  /** The id of the point to highlight. */
  selected?: number | null;
  /** What a drag does: zoom to a box, or choose a range of x. */
  drag?: 'zoom' | 'range';
}>();
defineEmits<{
  pick: [point: PickedPoint];
  /** A double click, or Enter. */
  open: [point: PickedPoint];
  hover: [point: PickedPoint | null];
  /** At the end of a drag. */
  range: [range: Range, panel: number];
  /** Null when the zoom is reset. */
  zoom: [view: View | null, panel: number];
  cursor: [position: { panel: number; x: number; y: number } | null];
}>();
defineExpose({ resetZoom: (): void => undefined });
</script>

<template>
  <div class="figure" />
</template>
