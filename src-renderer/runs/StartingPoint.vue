<script setup lang="ts">
import type { Solution } from '../../src-shared/results/records.ts';
import IconButton from '../components/IconButton.vue';
import type { Continuation } from './draft.ts';
import { describePoint } from './words.ts';

defineProps<{ solution: Solution }>();
defineEmits<{ choose: [along: Continuation]; clear: [] }>();
</script>

<template>
  <section class="stack" aria-label="Starting point">
    <div class="row">
      <div class="grow">
        <strong>From solution {{ solution.id }}</strong>
        <p class="muted small">{{ describePoint(solution) }}</p>
      </div>
      <IconButton icon="close" label="Do not start from this solution" @click="$emit('clear')" />
    </div>
    <div class="row">
      <button type="button" @click="$emit('choose', 'ra')">In Ra</button>
      <button type="button" @click="$emit('choose', 'alpha')">In α</button>
      <button type="button" @click="$emit('choose', 'pr')">In Pr</button>
      <button v-if="solution.maximum" type="button" @click="$emit('choose', 'maximum')">As a maximum</button>
    </div>
  </section>
</template>

<style scoped>
section {
  padding: var(--gap);
  border-radius: var(--radius);
  background: var(--accent-soft);
}

.row {
  gap: 4px;
}
</style>
