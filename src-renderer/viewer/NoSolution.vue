<!-- The slot says what the view would show. -->
<script setup lang="ts">
import EmptyState from '../components/EmptyState.vue';
import { useLibrary } from '../stores/library.ts';
import { useWorkbench } from '../stores/workbench.ts';

const [workbench, library] = [useWorkbench(), useLibrary()];
</script>

<template>
  <EmptyState v-if="library.isLoaded" title="No solution to show">
    <slot />
    <template #actions>
      <button type="button" class="primary" @click="workbench.show('runs')">Go to runs</button>
    </template>
  </EmptyState>
</template>
