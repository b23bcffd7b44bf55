<script setup lang="ts">
import { ICONS, type IconName } from './icons.ts';

defineProps<{ icon: IconName; label: string }>();
</script>

<template>
  <button type="button" class="quiet" :aria-label="label" :title="label">
    <svg viewBox="0 0 16 16" aria-hidden="true"><path :d="ICONS[icon]" /></svg>
  </button>
</template>

<style scoped>
svg {
  width: 14px;
  height: 14px;
  fill: none;
  stroke: currentcolor;
  stroke-linecap: round;
  stroke-linejoin: round;
  stroke-width: 1.4;
}
</style>
