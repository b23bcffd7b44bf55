<script setup lang="ts">
import { typesetLaw } from '../../src-shared/fitting/typeset.ts';
import type { Fit } from '../../src-shared/fitting/fit.ts';
import TypesetText from '../figure/TypesetText.vue';

defineProps<{ fit: Fit }>();
</script>

<template>
  <span class="typeset"><TypesetText :text="typesetLaw(fit)" /></span>
</template>

<style scoped>
.typeset {
  font-family: var(--font-math);
  white-space: nowrap;
}

.typeset :deep(sup) {
  font-size: 0.66em;
  line-height: 0;
}
</style>
