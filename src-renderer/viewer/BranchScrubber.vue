<script setup lang="ts">
import { computed } from 'vue';
import { QUANTITIES } from '../../src-shared/figures/quantities.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import PlayBar from '../components/PlayBar.vue';
import BranchSelect from './BranchSelect.vue';
import { useViewer } from './store.ts';
import { useTrack } from './track.ts';

const viewer = useViewer();
const { branch, solutions, index, goTo } = useTrack();
const position = computed(() => {
  const { symbol, value } = QUANTITIES[branch.value?.along ?? 'ra'];
  const place = index.value < 0 ? '' : ` · ${index.value + 1} of ${solutions.value.length}`;
  return viewer.solution ? `${symbol} = ${typesetNumber(value(viewer.solution), 3)}${place}` : '';
});
</script>

<template>
  <PlayBar
    :model-value="index"
    view="viewer"
    label="Position on the branch"
    :text="position"
    :text-width="15.5"
    :last="solutions.length - 1"
    :is-pending="viewer.shown.isPending"
    :frame-ms="180"
    :keys="['[', ']']"
    @update:model-value="goTo"
  >
    <template #before><BranchSelect class="branch" /></template>
  </PlayBar>
</template>

<style scoped>
.branch {
  width: 28%;
  max-width: 340px;
}
</style>
