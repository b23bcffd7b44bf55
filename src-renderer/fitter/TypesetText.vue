<script setup lang="ts">
import type { Span } from '../../src-shared/figures/text.ts';

defineProps<{ spans: Span[] }>();
</script>

<template>
  <span class="typeset">
    <component :is="span.script ?? (span.italic ? 'i' : 'span')" v-for="(span, index) in spans" :key="index">{{
      span.text
    }}</component>
  </span>
</template>

<style scoped>
.typeset {
  font-family: var(--font-math);
  white-space: pre;
}

sup {
  font-size: 0.66em;
  line-height: 0;
}
</style>
