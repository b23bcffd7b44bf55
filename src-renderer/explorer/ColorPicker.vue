<script setup lang="ts">
import { PALETTE } from '../../src-shared/figures/document/styles.ts';
import { cssColor } from '../figure/screen-look.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { useCurves, type Curve } from './curves.ts';

defineProps<{ curve: Curve }>();
const [workbench, curves] = [useWorkbench(), useCurves()];
</script>

<template>
  <div class="row" role="radiogroup" aria-label="Colour">
    <input
      v-for="(color, index) in [...PALETTE, 'black']"
      :key="color"
      type="radio"
      name="curve-color"
      :aria-label="`Colour ${index + 1}, ${color}`"
      :title="color"
      :checked="curve.style.color === color"
      :style="{ color: cssColor(color, workbench.theme === 'dark') }"
      @change="curves.setLook(curve, { color })"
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
