<!-- Two fields of a form. -->
<script setup lang="ts">
import { range } from 'd3-array';
import { LIMITS } from '../../src-shared/requests/limits.ts';
import { readGrid } from './grid-draft.ts';

const grid = defineModel<string>('grid', { required: true });
const stencil = defineModel<number | null>('stencil', { required: true });

const STENCILS = range(LIMITS.minStencil, LIMITS.maxStencil + 1, 2);
</script>

<template>
  <label class="field" title="Points over the period, and from plate to plate, as in 64x61">
    <span>Grid</span>
    <input v-model="grid" placeholder="automatic" :aria-invalid="!readGrid({ grid, stencil })" />
  </label>
  <label class="field" title="Points in the finite differences in y. The paper uses 3">
    <span>Stencil</span>
    <select v-model="stencil">
      <option :value="null">Automatic</option>
      <option v-for="points in STENCILS" :key="points" :value="points">{{ points }} points</option>
    </select>
  </label>
</template>
