<script setup lang="ts">
defineProps<{ title: string }>();
</script>

<template>
  <div class="empty grow">
    <h2>{{ title }}</h2>
    <p class="muted"><slot /></p>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  gap: 10px;
  place-content: center;
  justify-items: center;
  height: 100%;
  padding: 24px;
  background: var(--surface);
  text-align: center;
}

p {
  max-width: 54ch;
}
</style>
