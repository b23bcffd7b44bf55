<!-- Names the selected solution, and steps it along its branch. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { ViewName } from '../../src-shared/transport/host.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import IconButton from '../components/IconButton.vue';
import { describePoint } from '../runs/words.ts';
import { useLibrary } from '../stores/library.ts';
import { useViewKeys } from '../stores/workbench.ts';
import { useTrack } from './track.ts';

const { view } = defineProps<{ view: ViewName; solution: Solution }>();
const library = useLibrary();
const { branch, solutions, index, goTo, switchTo } = useTrack();
const choices = computed(() => library.branches.filter((each) => each.solutions.length > 0));
const chosen = computed({ get: () => branch.value?.id ?? null, set: switchTo });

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
    <select v-model="chosen" class="truncate" aria-label="Branch">
      <option v-for="{ id, name } in choices" :key="id" :value="id">{{ name }}</option>
      <option v-if="!branch || library.looseSolutions.length > 0" :value="null">Solutions on no branch</option>
    </select>
    <p>{{ describePoint(solution) }}</p>
  </div>
</template>

<style scoped>
.stack {
  border-bottom: 1px solid var(--line);
}
</style>
