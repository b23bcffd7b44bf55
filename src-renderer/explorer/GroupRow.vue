<!-- The heading of a run's branches. -->
<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../src-shared/notation/numbers.ts';
import IconButton from '../components/IconButton.vue';
import { titleOf } from '../runs/words.ts';
import { useRuns } from '../stores/runs.ts';
import type { Curve } from './curves.ts';
import { useExplorer } from './explorer.ts';
import type { Group } from './listing.ts';

const { group } = defineProps<{ group: Group<Curve>; isFolded: boolean }>();
defineEmits<{ fold: [] }>();
const [explorer, runs] = [useExplorer(), useRuns()];

const title = computed(() => {
  const run = runs.byId.get(group.runs[0]);
  return group.runName ?? (run ? titleOf(run) : 'Run');
});
const shown = computed(() => group.curves.filter(explorer.isVisible).length);
</script>

<template>
  <li class="row selectable" role="heading" aria-level="3" :title @dblclick="explorer.showOnly(group.curves)">
    <input
      type="checkbox"
      tabindex="-1"
      :aria-label="`Show the branches of ${title}`"
      :checked="shown === group.curves.length"
      :indeterminate="shown > 0 && shown < group.curves.length"
      @click.stop
      @dblclick.stop
      @change="explorer.setVisible(group.curves, shown < group.curves.length)"
    />
    <div class="grow">
      <p class="truncate">{{ title }}</p>
      <p class="truncate muted small">
        {{ group.runs.length > 1 ? counted(group.runs.length, 'run') : `Run ${group.runs[0]}` }},
        {{ counted(group.curves.length, 'branch', 'branches') }}
      </p>
    </div>
    <IconButton
      :icon="isFolded ? 'right' : 'down'"
      :label="isFolded ? 'Unfold' : 'Fold'"
      @click.stop="$emit('fold')"
      @dblclick.stop
    />
  </li>
</template>

<style scoped>
li {
  border-top: 1px solid var(--line);
}

p:first-child {
  font-weight: 600;
}
</style>
