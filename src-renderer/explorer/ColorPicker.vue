<script setup lang="ts">
import { paletteColor } from '../../src-shared/figures/draw/look.ts';
import { useWorkbench } from '../stores/workbench.ts';
import type { Curve } from './curves.ts';
import { useExplorer } from './explorer.ts';

const PALETTE_SIZE = 8;

defineProps<{ curve: Curve }>();
const workbench = useWorkbench();
const explorer = useExplorer();
</script>

<template>
  <div class="row" role="radiogroup" aria-label="Colour">
    <input
      v-for="(number, color) in PALETTE_SIZE"
      :key="color"
      type="radio"
      name="curve-color"
      :aria-label="`Colour ${number}`"
      :checked="curve.color % PALETTE_SIZE === color"
      :style="{ color: paletteColor(color, workbench.theme === 'dark') }"
      @change="explorer.setLook(curve, { color })"
    />
  </div>
</template>

<style scoped>
.row {
  justify-content: space-between;
  padding: 3px;
}

input {
  width: 14px;
  height: 14px;
  border: 0;
  border-radius: 50%;
  background: currentcolor;
  cursor: pointer;
  appearance: none;
}

input:checked {
  box-shadow:
    0 0 0 2px var(--surface),
    0 0 0 3.5px currentcolor;
}

input:focus-visible {
  outline-offset: 4px;
}
</style>
