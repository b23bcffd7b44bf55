<script setup lang="ts">
import { computed } from 'vue';
import { isActive } from '../../src-shared/results/records.ts';
import { useRuns } from '../stores/runs.ts';
import ProgressBar from './ProgressBar.vue';
import { describeProgress } from './words.ts';

const runs = useRuns();
const active = computed(() => runs.queue.filter(isActive));
const first = computed(() => active.value.at(0));
</script>

<template>
  <button v-if="first" type="button" class="quiet muted" title="Show the run" @click="runs.reveal(first.id)">
    <ProgressBar class="bar" :run="first" />
    {{ describeProgress(first, runs.progress.get(first.id)) }}
    <span v-if="active.length > 1">+ {{ active.length - 1 }} more</span>
  </button>
</template>

<style scoped>
.bar {
  width: 80px;
}
</style>
