<!-- Takes effect on Enter or on leaving. Empty means undefined; text that cannot be read changes nothing. -->
<script setup lang="ts">
import { ref, watch } from 'vue';
import { useWorkbench } from '../stores/workbench.ts';

const props = defineProps<{
  value: number | undefined;
  read: (text: string) => number | undefined;
  format: (value: number) => string;
  /** Says what is expected. */
  rule: string;
}>();
const emit = defineEmits<{ commit: [value: number | undefined] }>();
const workbench = useWorkbench();
const text = ref('');
const isInvalid = ref(false);

function reset(): void {
  text.value = props.value === undefined ? '' : props.format(props.value);
  isInvalid.value = false;
}

function commit(): void {
  const value = props.read(text.value);
  isInvalid.value = value === undefined && text.value.trim() !== '';
  if (isInvalid.value) workbench.notify(props.rule);
  else emit('commit', value);
}

watch(() => props.value, reset, { immediate: true });
</script>

<template>
  <input
    v-model="text"
    :aria-invalid="isInvalid"
    :title="rule"
    spellcheck="false"
    @change="commit"
    @keydown.esc="reset"
  />
</template>
