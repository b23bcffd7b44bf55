<script setup lang="ts">
import { ref } from 'vue';
import { fieldFigure } from '../../src-shared/figures/field/figure.ts';
import { FIELD_NAMES } from '../../src-shared/figures/field/panel.ts';
import type { Figure } from '../../src-shared/figures/figure.ts';
import EmptyState from '../components/EmptyState.vue';
import ExportButton from '../figure/ExportButton.vue';
import PhaseBar from '../stability/PhaseBar.vue';
import BranchScrubber from './BranchScrubber.vue';
import FieldsDialog from './FieldsDialog.vue';
import LookControls from './LookControls.vue';
import ModeChooser from './ModeChooser.vue';
import NoSolution from './NoSolution.vue';
import FieldPlot from './plot/FieldPlot.vue';
import SolutionFacts from './SolutionFacts.vue';
import { useViewer } from './store.ts';
import { useDefaultSelection } from './track.ts';
import ViewerToolbar from './ViewerToolbar.vue';

const viewer = useViewer();
const isExporting = ref(false);
useDefaultSelection('viewer');

function figure(): Figure {
  if (!viewer.panel) throw new Error('There is no field to export.');
  const ids = viewer.solutions.map(({ id }) => id).join(' and ');
  const mode = viewer.mode ? `mode ${viewer.mode.mode} of ` : '';
  return fieldFigure(viewer.panel, `${FIELD_NAMES[viewer.quantity].name} of ${mode}solution ${ids}`);
}
</script>

<template>
  <div v-if="viewer.solution" class="view viewer">
    <section class="panel">
      <ViewerToolbar>
        <button type="button" title="Save the steady fields as HDF5 or VTK" @click="isExporting = true">Fields…</button>
        <ExportButton view="viewer" :figure :disabled="!viewer.panel" />
      </ViewerToolbar>
      <FieldsDialog v-if="isExporting" :solution="viewer.solution.id" @close="isExporting = false" />
      <EmptyState v-if="viewer.error" title="This field cannot be drawn" role="alert">
        {{ viewer.error }}
        <template #actions><button type="button" @click="viewer.retry">Try again</button></template>
      </EmptyState>
      <FieldPlot
        v-else-if="viewer.panel && viewer.geometry"
        class="grow"
        :panel="viewer.panel"
        :geometry="viewer.geometry"
        :window="viewer.window"
        :is-pending="viewer.isPending"
        @update:window="viewer.zoom = $event"
      />
      <div v-else class="grow" />
      <PhaseBar v-if="viewer.mode" view="viewer" :is-pending="viewer.isPending" />
      <BranchScrubber v-else />
    </section>
    <aside class="panel scroll">
      <SolutionFacts :solutions="viewer.solutions"><ModeChooser /></SolutionFacts>
      <LookControls class="ruled" />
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
