<script setup lang="ts">
import { computed, ref } from 'vue';
import { ORBIT_FRAMES } from '../../src-shared/api/fields.ts';
import type { Motion } from '../../src-shared/api/figures.ts';
import OrbitFacts from '../bifurcations/OrbitFacts.vue';
import ExportButton from '../figure/ExportButton.vue';
import PhaseBar from '../stability/PhaseBar.vue';
import BranchScrubber from './BranchScrubber.vue';
import CutControls from './CutControls.vue';
import FieldPlot from './FieldPlot.vue';
import FieldsDialog from './FieldsDialog.vue';
import LookControls from './LookControls.vue';
import ModeChooser from './ModeChooser.vue';
import NoSolution from './NoSolution.vue';
import OrbitPlayer from './OrbitPlayer.vue';
import SolutionFacts from './SolutionFacts.vue';
import { useViewer } from './store.ts';
import { useDefaultSelection, useTrack } from './track.ts';
import ViewerToolbar from './ViewerToolbar.vue';

const viewer = useViewer();
const { branch } = useTrack();
const isExporting = ref(false);
useDefaultSelection('viewer');

const subject = computed(() => {
  if (viewer.orbit) return { orbit: viewer.orbit.id, phase: (360 * viewer.instant) / ORBIT_FRAMES };
  return viewer.solution && { solution: viewer.solution.id };
});
const motion = computed((): Motion | undefined => {
  if (viewer.orbit) return { orbit: viewer.orbit.id };
  if (viewer.mode) return 'mode';
  const isPair = viewer.solutions.length > 1 && !viewer.subtracts;
  return branch.value && branch.value.solutions.length > 1 && !isPair ? { branch: branch.value.id } : undefined;
});
</script>

<template>
  <div v-if="subject" class="view viewer">
    <section class="panel">
      <ViewerToolbar>
        <button type="button" title="Save the fields as HDF5 or VTK" @click="isExporting = true">Fields…</button>
        <ExportButton
          view="viewer"
          :document="() => viewer.documentFor('print')"
          :motion
          :disabled="!viewer.shown.figure"
        />
      </ViewerToolbar>
      <FieldsDialog v-if="isExporting" :subject @close="isExporting = false" />
      <FieldPlot :shown="viewer.shown" :window="viewer.window" @update:window="viewer.zoom = $event" />
      <OrbitPlayer v-if="viewer.orbit" :orbit="viewer.orbit" :is-held="isExporting" />
      <PhaseBar v-else-if="viewer.mode" view="viewer" :is-pending="viewer.shown.isPending" />
      <BranchScrubber v-else />
    </section>
    <aside class="panel scroll">
      <OrbitFacts v-if="viewer.orbit" :orbit="viewer.orbit" />
      <SolutionFacts v-else :solutions="viewer.solutions"><ModeChooser /></SolutionFacts>
      <LookControls class="ruled" />
      <CutControls class="ruled" />
      <p class="grow padded muted small hint">
        Scroll to zoom: with Shift in y only, with Alt in x only. Drag to pan, Shift-drag to frame a part, double-click
        for the whole period.
      </p>
    </aside>
  </div>
  <NoSolution v-else>Its temperature, flow and heat flux appear here as soon as a run has found one.</NoSolution>
</template>

<style scoped>
.viewer {
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 252px;
}

.ruled {
  border-top: 1px solid var(--line);
}

.hint {
  align-content: end;
  min-height: auto;
  padding-top: 0;
}
</style>
