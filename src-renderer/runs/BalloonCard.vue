<script setup lang="ts">
import { useBalloon } from '../balloon/store.ts';
import EmptyState from '../components/EmptyState.vue';
import { useViewKeys, useWorkbench } from '../stores/workbench.ts';

const { id } = defineProps<{ id: number }>();

function open(): void {
  useBalloon().chosen = id;
  useWorkbench().show('balloon');
}

useViewKeys('runs', [{ key: 'Enter', label: 'See the results', run: open }]);
</script>

<template>
  <EmptyState title="Busse balloon">
    Its edges are drawn as they are found.
    <template #actions><button type="button" class="primary" @click="open">See the balloon</button></template>
  </EmptyState>
</template>
