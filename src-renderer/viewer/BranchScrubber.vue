<script setup lang="ts">
import { computed, onDeactivated, ref, watch } from 'vue';
import { QUANTITIES } from '../../src-shared/figures/quantities.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import IconButton from '../components/IconButton.vue';
import { useLibrary } from '../stores/library.ts';
import { useViewKeys } from '../stores/workbench.ts';
import { useViewer } from './store.ts';
import { useTrack } from './track.ts';

/** How long each solution shows while the branch plays. */
const FRAME_MS = 180;

const [library, viewer] = [useLibrary(), useViewer()];
const { branch, solutions, index, goTo, switchTo } = useTrack();
const last = computed(() => solutions.value.length - 1);
const choices = computed(() => library.branches.filter((each) => each.solutions.length > 0));
const chosen = computed({ get: () => branch.value?.id ?? null, set: switchTo });
const position = computed(() => {
  const { symbol, value } = QUANTITIES[branch.value?.along ?? 'ra'];
  return viewer.solution ? `${symbol} = ${typesetNumber(value(viewer.solution), 3)}` : '';
});

const isPlaying = ref(false);
onDeactivated(() => (isPlaying.value = false));
watch([isPlaying, index, (): boolean => viewer.isPending], (_now, _before, onCleanup) => {
  if (!isPlaying.value || viewer.isPending) return;
  const timer = setTimeout(() => (index.value < last.value ? goTo(index.value + 1) : togglePlay()), FRAME_MS);
  onCleanup(() => clearTimeout(timer));
});

function togglePlay(): void {
  isPlaying.value = !isPlaying.value;
  if (isPlaying.value && index.value === last.value) goTo(0);
}

useViewKeys('viewer', [
  { key: '[', label: 'Previous on the branch', run: (): void => goTo(index.value - 1) },
  { key: ']', label: 'Next on the branch', run: (): void => goTo(index.value + 1) },
  { key: ' ', label: 'Play the branch', run: togglePlay },
]);
</script>

<template>
  <div class="toolbar">
    <select v-model="chosen" class="truncate" aria-label="Branch">
      <option v-for="{ id, name } in choices" :key="id" :value="id">{{ name }}</option>
      <option v-if="!branch || library.looseSolutions.length > 0" :value="null">Solutions on no branch</option>
    </select>
    <IconButton icon="left" label="Previous solution" :disabled="index <= 0" @click="goTo(index - 1)" />
    <IconButton
      :icon="isPlaying ? 'pause' : 'play'"
      :label="isPlaying ? 'Stop playing' : 'Play the branch'"
      :disabled="last < 1"
      @click="togglePlay"
    />
    <IconButton icon="right" label="Next solution" :disabled="index >= last" @click="goTo(index + 1)" />
    <input
      class="grow"
      type="range"
      aria-label="Position on the branch"
      :aria-valuetext="position"
      :max="Math.max(last, 0)"
      :value="index"
      :disabled="last < 1"
      @input="goTo(($event.target as HTMLInputElement).valueAsNumber)"
    />
    <span class="position">
      {{ position }} <span v-if="index >= 0" class="muted">· {{ index + 1 }} of {{ last + 1 }}</span>
    </span>
  </div>
</template>

<style scoped>
.toolbar {
  flex-wrap: nowrap;
  border-top: 1px solid var(--line);
  border-bottom: 0;
}

select {
  width: 28%;
  max-width: 340px;
}

/* A fixed width, so that the slider holds still under the hand. */
.position {
  width: 15.5em;
  text-align: right;
  white-space: nowrap;
}
</style>
