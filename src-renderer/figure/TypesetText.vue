<script setup lang="ts">
import { spansOf, type Text } from '../../src-shared/figures/text.ts';

defineProps<{ text: Text }>();
</script>

<template>
  <component :is="span.script ?? (span.italic ? 'i' : 'span')" v-for="(span, index) in spansOf(text)" :key="index">
    {{ span.text }}
  </component>
</template>
