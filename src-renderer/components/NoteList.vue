<!-- Doubts about a result, which stand beside it. -->
<script setup lang="ts">
defineProps<{ notes: readonly string[] }>();
</script>

<template>
  <ul v-if="notes.length > 0" class="small" aria-label="Notes">
    <li v-for="note in notes" :key="note">{{ note }}</li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  flex: none;
  gap: 4px;
  max-height: 12em;
  margin: 0;
  overflow-y: auto;
  list-style: none;
}

li {
  padding-left: 8px;
  border-left: 3px solid var(--warning);
  overflow-wrap: anywhere;
}
</style>
