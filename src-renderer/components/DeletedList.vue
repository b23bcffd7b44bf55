<!-- What was deleted, folded away at the foot of a list, each with a button that brings it back. -->
<script setup lang="ts">
import { counted } from '../../src-shared/notation/numbers.ts';
import IconButton from './IconButton.vue';

defineProps<{ items: readonly { id: number; name: string }[]; one: string; many: string }>();
defineEmits<{ restore: [id: number] }>();
</script>

<template>
  <details v-if="items.length > 0">
    <summary class="muted">{{ counted(items.length, `deleted ${one}`, `deleted ${many}`) }}</summary>
    <ul class="scroll">
      <li v-for="{ id, name } in items" :key="id" class="row">
        <span class="grow truncate" :title="name">{{ name }}</span>
        <IconButton icon="undo" :label="`Restore ${name}`" @click="$emit('restore', id)" />
      </li>
    </ul>
  </details>
</template>

<style scoped>
details {
  border-top: 1px solid var(--line);
}

summary {
  padding: 6px var(--pad);
  cursor: pointer;
}

ul {
  max-height: 25vh;
  padding: 0 6px 6px var(--pad);
}
</style>
