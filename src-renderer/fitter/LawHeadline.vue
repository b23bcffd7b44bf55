<script setup lang="ts">
import type { Fit } from '../../src-shared/fitting/fit.ts';
import { formatExponent, formatWithError } from '../../src-shared/fitting/wording.ts';
import TypesetLaw from './TypesetLaw.vue';

defineProps<{ fit: Fit }>();
</script>

<template>
  <div class="headline">
    <TypesetLaw class="law" data-testid="law" :fit />
    <dl class="facts" title="With their standard errors">
      <dt>Prefactor</dt>
      <dd>{{ formatWithError(fit.prefactor, fit.prefactorError) }}</dd>
      <dt>Exponent</dt>
      <dd v-if="fit.exponentError === null">{{ formatExponent(fit) }}, fixed</dd>
      <dd v-else>{{ formatWithError(fit.exponent, fit.exponentError) }}</dd>
    </dl>
  </div>
</template>

<style scoped>
.headline {
  display: flex;
  flex-wrap: wrap;
  gap: 0 32px;
  align-items: center;
}

.law {
  font-size: clamp(24px, 2.3vw, 40px);
}

.facts dd {
  text-align: left;
}
</style>
