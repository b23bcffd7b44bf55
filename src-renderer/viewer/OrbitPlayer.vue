<!-- Plays an orbit round its period, under a plot of its Nu, and steps along its branch. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Orbit } from '../../src-shared/api/bifurcations.ts';
import { ORBIT_FRAMES, type Cycle } from '../../src-shared/api/fields.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import IconButton from '../components/IconButton.vue';
import PlayBar from '../components/PlayBar.vue';
import FigureView from '../figure/FigureView.vue';
import { useDocument } from '../figure/use-document.ts';
import { host } from '../host/index.ts';
import { useLatest } from '../stores/latest.ts';
import { useLibrary } from '../stores/library.ts';
import { useViewKeys, useWorkbench } from '../stores/workbench.ts';
import BranchSelect from './BranchSelect.vue';
import { useViewer } from './store.ts';

/** `isHeld` keeps it at its instant, while that is being saved. */
const { orbit } = defineProps<{ orbit: Orbit; isHeld: boolean }>();
const [viewer, library, workbench] = [useViewer(), useLibrary(), useWorkbench()];

const time = computed(() => (orbit.period * viewer.instant) / ORBIT_FRAMES);
const { result: cycle } = useLatest(
  () => ({ orbit: orbit.id }),
  (asked) => host.api.fields.cycle(asked),
);
const plot = useDocument(
  () =>
    cycle.value
      ? {
          panels: [
            {
              layers: [
                { kind: 'cycle', orbit: orbit.id },
                { kind: 'guide', x: time.value, color: 'red', weight: 1 },
              ],
            },
          ],
        }
      : undefined,
  () => ({ cycle: (): Cycle => cycle.value as Cycle }),
);

function neighbour(by: number): Orbit | undefined {
  const orbits = library.branch(orbit.branch)?.orbits ?? [];
  return orbits[orbits.findIndex(({ id }) => id === orbit.id) + by];
}

function step(by: number): void {
  workbench.selectOrbit(neighbour(by) ?? orbit);
}

useViewKeys('viewer', [
  { key: '[', label: 'Previous orbit on the branch', run: (): void => step(-1) },
  { key: ']', label: 'Next orbit on the branch', run: (): void => step(1) },
]);
</script>

<template>
  <div class="cycle"><FigureView v-if="plot.figure" :figure="plot.figure" /></div>
  <PlayBar
    v-model="viewer.instant"
    view="viewer"
    label="Time in the period"
    :text="`t = ${typesetNumber(time, 3)}`"
    :last="ORBIT_FRAMES - 1"
    :is-pending="viewer.shown.isPending || isHeld"
    :frame-ms="50"
    loops
    starts
  >
    <template #before>
      <BranchSelect class="branch" />
      <IconButton icon="down" label="Previous orbit" :disabled="!neighbour(-1)" @click="step(-1)" />
      <IconButton icon="up" label="Next orbit" :disabled="!neighbour(1)" @click="step(1)" />
    </template>
  </PlayBar>
</template>

<style scoped>
.cycle {
  flex: none;
  height: clamp(120px, 20vh, 200px);
}

.branch {
  width: 28%;
  max-width: 340px;
}
</style>
