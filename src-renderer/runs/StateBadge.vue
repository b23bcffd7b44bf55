<script setup lang="ts">
import type { RunState } from '../../src-shared/results/records.ts';

defineProps<{ state: RunState }>();

const COLOURS: Record<RunState, string> = {
  queued: 'muted',
  running: 'accent',
  paused: 'warning',
  interrupted: 'warning',
  done: 'good',
  failed: 'danger',
  cancelled: 'muted',
};
</script>

<template>
  <span class="badge" :style="{ color: `var(--${COLOURS[state]})` }">{{ state }}</span>
</template>
