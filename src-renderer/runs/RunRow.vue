<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import type { Run } from '../../src-shared/results/records.ts';
import IconButton from '../components/IconButton.vue';
import { isUnfinished, useRuns } from '../stores/runs.ts';
import ProgressBar from './ProgressBar.vue';
import StateBadge from './StateBadge.vue';
import { describeProgress, titleOf } from './words.ts';

const { run } = defineProps<{ run: Run }>();
const runs = useRuns();
const row = useTemplateRef<HTMLElement>('row');
const isSelected = computed(() => runs.selected === run.id);
watch(isSelected, (now) => now && row.value?.scrollIntoView({ block: 'nearest' }));
</script>

<template>
  <li ref="row" class="selectable stack" :aria-current="isSelected" @click="runs.selected = run.id">
    <p class="truncate" :title="run.name">{{ titleOf(run) }}</p>
    <div class="row">
      <StateBadge :state="run.state" />
      <span class="grow truncate muted small">{{ describeProgress(run, runs.progress.get(run.id)) }}</span>
      <span v-if="isUnfinished(run) && runs.queue.length > 1" class="order">
        <IconButton icon="up" label="Earlier" :disabled="runs.queue[0] === run" @click="runs.move(run.id, -1)" />
        <IconButton icon="down" label="Later" :disabled="runs.queue.at(-1) === run" @click="runs.move(run.id, 1)" />
      </span>
      <span class="muted small">{{ run.id }}</span>
    </div>
    <ProgressBar v-if="isUnfinished(run)" :run="run" />
  </li>
</template>

<style scoped>
li {
  gap: 4px;
  padding: var(--gap) var(--pad);
  border-bottom: 1px solid var(--line);
}

.order {
  display: flex;
  margin: -6px 0;
}
</style>
