<!-- A run's progress and controls, for the view that shows its results. Nothing once it is done. -->
<script setup lang="ts">
import { type Run, isActive } from '../../src-shared/results/records.ts';
import IconButton from '../components/IconButton.vue';
import { isUnfinished, useRuns } from '../stores/runs.ts';
import ProgressBar from './ProgressBar.vue';
import StateBadge from './StateBadge.vue';
import { describeProgress } from './words.ts';

defineProps<{ run: Run }>();
const runs = useRuns();
</script>

<template>
  <div v-if="run.state !== 'done'" class="stack">
    <div class="row">
      <StateBadge :state="run.state" />
      <span class="grow truncate muted small">{{ describeProgress(run, runs.progress.get(run.id)) }}</span>
      <IconButton
        :icon="isActive(run) ? 'pause' : 'play'"
        :label="isActive(run) ? 'Pause' : 'Resume'"
        @click="runs.pauseOrResume(run)"
      />
      <IconButton v-if="isUnfinished(run)" icon="stop" label="Cancel" @click="runs.control('cancel', run.id)" />
    </div>
    <ProgressBar v-if="isUnfinished(run)" :run />
    <p v-if="run.error" class="error" role="alert">Failed: {{ run.error }}</p>
  </div>
</template>
