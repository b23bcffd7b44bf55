<!-- Changes the branch along which a view of one solution steps. -->
<script setup lang="ts">
import { computed } from 'vue';
import { useLibrary } from '../stores/library.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { useTrack } from './track.ts';

const [library, workbench] = [useLibrary(), useWorkbench()];
const { branch, switchTo } = useTrack();
const choices = computed(() =>
  library.branches.filter(
    ({ solutions, orbits }) => solutions.length > 0 || (workbench.view === 'viewer' && orbits?.length),
  ),
);
const chosen = computed({ get: () => branch.value?.id ?? null, set: switchTo });
</script>

<template>
  <select v-model="chosen" class="truncate" aria-label="Branch">
    <option v-for="each in choices" :key="each.id" :value="each.id">{{ library.labelsOf(each).label }}</option>
    <option v-if="!branch || library.looseSolutions.length > 0" :value="null">Solutions on no branch</option>
  </select>
</template>
