<!-- A slider over frames 0 to `last` that can play itself. It waits for each frame to be drawn. -->
<script setup lang="ts">
import { onActivated, onDeactivated, onMounted, ref, watch } from 'vue';
import type { ViewName } from '../../src-shared/transport/host.ts';
import { useViewKeys } from '../stores/workbench.ts';
import IconButton from './IconButton.vue';

const props = withDefaults(
  defineProps<{
    view: ViewName;
    /** What the slider sets, and its present value in words. */
    label: string;
    text: string;
    last: number;
    isPending: boolean;
    loops?: boolean;
    /** It plays as soon as it shows, unless the user has asked for less motion. */
    starts?: boolean;
    /** In ems. It is fixed, so that the slider holds still under the hand. */
    textWidth?: number;
    /** How long each frame shows. */
    frameMs?: number;
    /** Those that step back and forward. */
    keys?: [string, string];
  }>(),
  { textWidth: 7, frameMs: 80, keys: () => [',', '.'] },
);
const frame = defineModel<number>({ required: true });

const playsAtOnce = (): boolean => props.starts && !matchMedia('(prefers-reduced-motion: reduce)').matches;
const isPlaying = ref(false);
for (const onShown of [onMounted, onActivated]) onShown(() => (isPlaying.value = playsAtOnce()));
onDeactivated(() => (isPlaying.value = false));
watch([isPlaying, frame, (): boolean => props.isPending], (_now, _before, onCleanup) => {
  if (!isPlaying.value || props.isPending) return;
  const timer = setTimeout(() => (props.loops || frame.value < props.last ? step(1) : togglePlay()), props.frameMs);
  onCleanup(() => clearTimeout(timer));
});

function step(by: number): void {
  const [next, count] = [frame.value + by, props.last + 1];
  frame.value = props.loops ? (next + count) % count : Math.max(Math.min(next, props.last), 0);
}

function togglePlay(): void {
  isPlaying.value = !isPlaying.value && props.last > 0;
  if (isPlaying.value && frame.value === props.last) frame.value = 0;
}

useViewKeys(props.view, [
  { key: props.keys[0], label: `${props.label}: back`, run: (): void => step(-1) },
  { key: props.keys[1], label: `${props.label}: forward`, run: (): void => step(1) },
  { key: ' ', label: `${props.label}: play`, run: togglePlay },
]);
</script>

<template>
  <div class="toolbar">
    <slot name="before" />
    <IconButton icon="left" :label="`${label}: back`" :disabled="frame <= 0 && !loops" @click="step(-1)" />
    <IconButton
      :icon="isPlaying ? 'pause' : 'play'"
      :label="isPlaying ? 'Stop playing' : 'Play'"
      :disabled="last < 1"
      @click="togglePlay"
    />
    <IconButton icon="right" :label="`${label}: forward`" :disabled="frame >= last && !loops" @click="step(1)" />
    <input
      class="grow"
      type="range"
      :aria-label="label"
      :aria-valuetext="text"
      :max="Math.max(last, 0)"
      :value="frame"
      :disabled="last < 1"
      @input="frame = ($event.target as HTMLInputElement).valueAsNumber"
    />
    <span class="position" :style="{ width: `${textWidth}em` }">{{ text }}</span>
    <slot />
  </div>
</template>

<style scoped>
.toolbar {
  flex-wrap: nowrap;
  border-top: 1px solid var(--line);
  border-bottom: 0;
}

.position {
  text-align: right;
  white-space: nowrap;
}
</style>
