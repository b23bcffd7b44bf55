<!-- Names the selected solution, and steps it along its branch. -->
<script setup lang="ts">
import type { ViewName } from '../../src-shared/transport/host.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import IconButton from '../components/IconButton.vue';
import { describePoint } from '../runs/words.ts';
import { useViewKeys } from '../stores/workbench.ts';
import BranchSelect from './BranchSelect.vue';
import { useTrack } from './track.ts';

const { view } = defineProps<{ view: ViewName; solution: Solution }>();
const { solutions, index, goTo } = useTrack();

useViewKeys(view, [
  { key: '[', label: 'Previous on the branch', run: (): void => goTo(index.value - 1) },
  { key: ']', label: 'Next on the branch', run: (): void => goTo(index.value + 1) },
]);
</script>

<template>
  <header class="toolbar">
    <h2 class="grow">Solution {{ solution.id }}</h2>
    <IconButton icon="left" label="Previous solution" :disabled="index <= 0" @click="goTo(index - 1)" />
    <IconButton icon="right" label="Next solution" :disabled="index >= solutions.length - 1" @click="goTo(index + 1)" />
  </header>
  <div class="stack padded">
    <BranchSelect />
    <p>{{ describePoint(solution) }}</p>
  </div>
</template>

<style scoped>
.stack {
  border-bottom: 1px solid var(--line);
}
</style>
