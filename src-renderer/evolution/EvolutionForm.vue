<script setup lang="ts">
import { computed } from 'vue';
import { typesetEigenvalue } from '../../src-shared/results/words.ts';
import GridFields from '../runs/GridFields.vue';
import { useStability } from '../stability/store.ts';
import { useEvolution } from './store.ts';

const [evolution, stability] = [useEvolution(), useStability()];

/** A mode can be asked for before its eigenvalue is known. */
const modes = computed(() => {
  const eigenvalues =
    stability.spectrum?.perturbations === (evolution.draft.breaksMirror ? 'planar' : 'mirror')
      ? stability.spectrum.eigenvalues
      : [];
  return Array.from({ length: Math.max(eigenvalues.length, evolution.draft.mode ?? 1) }, (_, index) => {
    const eigenvalue = eigenvalues.at(index);
    return `Mode ${index + 1}${eigenvalue ? `: ${typesetEigenvalue(eigenvalue, 3)}` : ''}`;
  });
});
</script>

<template>
  <form
    class="padded"
    aria-label="New evolution"
    autocomplete="off"
    spellcheck="false"
    @submit.prevent="evolution.start"
  >
    <label class="field" :class="{ wide: evolution.draft.mode !== null }">
      <span>Perturb by</span>
      <select v-model="evolution.draft.mode">
        <option :value="null">Noise</option>
        <option v-for="(name, index) in modes" :key="index" :value="index + 1">{{ name }}</option>
      </select>
    </label>
    <label v-if="evolution.draft.mode === null" class="field" title="The same seed gives the same noise">
      <span>Seed</span>
      <input v-model="evolution.draft.seed" />
    </label>
    <label class="field" title="The perturbation's largest temperature">
      <span>Amplitude</span>
      <input v-model="evolution.draft.amplitude" />
    </label>
    <label class="field" title="In free-fall units">
      <span>Duration</span>
      <input v-model="evolution.draft.duration" />
    </label>
    <GridFields v-model:grid="evolution.draft.grid" v-model:stencil="evolution.draft.stencil" />
    <label class="wide row"
      ><input v-model="evolution.draft.breaksMirror" type="checkbox" />Let it tilt and drive a mean flow</label
    >
    <p v-if="evolution.complaint" class="wide error small" role="alert">{{ evolution.complaint }}</p>
    <button class="primary wide">Evolve</button>
  </form>
</template>

<style scoped>
form {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 10px;
  border-bottom: 1px solid var(--line);
}

.wide {
  grid-column: 1 / -1;
}
</style>
