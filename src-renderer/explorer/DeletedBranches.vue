<script setup lang="ts">
import IconButton from '../components/IconButton.vue';
import { useLibrary } from '../stores/library.ts';
import { useActions } from './actions.ts';
import { countOf } from './curves.ts';

const library = useLibrary();
const actions = useActions();
</script>

<template>
  <details v-if="library.deletedBranches.length > 0">
    <summary class="muted">{{ countOf(library.deletedBranches.length, 'deleted branch', 'deleted branches') }}</summary>
    <ul class="scroll">
      <li v-for="{ id, name } in library.deletedBranches" :key="id" class="row">
        <span class="grow truncate" :title="name">{{ name }}</span>
        <IconButton icon="undo" :label="`Restore ${name}`" @click="actions.restore(id)" />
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
