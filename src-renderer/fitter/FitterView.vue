<script setup lang="ts">
import { computed, ref } from 'vue';
import type { PickedPoint } from '../../src-shared/figures/figure.ts';
import { FIT_PLOTS } from '../../src-shared/figures/document/layers.ts';
import { fitDocument, type FitPlot } from '../../src-shared/figures/document/templates.ts';
import { backdropOf } from '../../src-shared/figures/layers/fits.ts';
import type { Fit } from '../../src-shared/fitting/fit.ts';
import { datasetOverlay } from '../../src-shared/literature/catalogue.ts';
import EmptyState from '../components/EmptyState.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import ExportButton from '../figure/ExportButton.vue';
import FigureView from '../figure/FigureView.vue';
import { useDocument } from '../figure/use-document.ts';
import OverlayPicker from '../overlays/OverlayPicker.vue';
import { useOverlays } from '../overlays/overlays.ts';
import { useDatasets } from '../stores/datasets.ts';
import { useLibrary } from '../stores/library.ts';
import { useRuns } from '../stores/runs.ts';
import { useViewKeys, useWorkbench } from '../stores/workbench.ts';
import DataChooser from './DataChooser.vue';
import FitFacts from './FitFacts.vue';
import LawChooser from './LawChooser.vue';
import LawHeadline from './LawHeadline.vue';
import { useQuestion } from './question.ts';
import RangeBar from './RangeBar.vue';
import RangeSensitivity from './RangeSensitivity.vue';
import { useSavedFits } from './saved-fits.ts';
import SavedFits from './SavedFits.vue';

const PLOTS = [
  { value: 'all', label: 'All four' },
  { value: 'law', label: 'Data and law' },
  { value: 'residuals', label: 'Residuals' },
  { value: 'local-exponent', label: 'Local exponent' },
  { value: 'compensated', label: 'Compensated' },
] as const;
/** A dragged end is no more exact than this many digits. */
const DRAG_DIGITS = 3;

const workbench = useWorkbench();
const library = useLibrary();
const runs = useRuns();
const question = useQuestion();
const saved = useSavedFits();
const [overlays, datasets] = [useOverlays(), useDatasets()];
const plot = ref<FitPlot | 'all'>('all');
const fit = computed(() => question.outcome.fit);
const shown = useDocument(
  () => {
    const fitted = question.dataset && datasetOverlay(question.dataset);
    const others = overlays.shownIn('fitter').flatMap(({ id }) => (id === fitted?.id ? [] : id));
    return fit.value && fitDocument(fit.value, plot.value === 'all' ? FIT_PLOTS : [plot.value], others);
  },
  () => ({ fit: (): Fit => fit.value as Fit }),
);
const isEmpty = computed(() => question.everything.length + datasets.all.length + saved.all.length === 0);

function dragRange(range: number[]): void {
  const [from, to] = range.map((end) => Number(end.toPrecision(DRAG_DIGITS))).sort((a, b) => a - b);
  question.change({ from, to });
}

function selectPoint({ id }: PickedPoint): void {
  if (id === null) return;
  const { source } = question.request;
  workbench.solution = id;
  workbench.branch = source.kind === 'branch' ? source.branch : null;
}

function openPoint(point: PickedPoint): void {
  selectPoint(point);
  if (point.id !== null) workbench.show('viewer');
}

function showNextPlot(): void {
  plot.value = PLOTS[(PLOTS.findIndex(({ value }) => value === plot.value) + 1) % PLOTS.length].value;
}

useViewKeys('fitter', [
  { key: 's', label: 'Save the fit', run: saved.save },
  { key: 'p', label: 'Next plot', run: showNextPlot },
]);
</script>

<template>
  <div v-if="!library.isLoaded" class="view"><div class="panel" /></div>
  <EmptyState v-else-if="isEmpty" title="Nothing to fit yet">
    A scaling law needs three solutions along Ra or Pr. Start a sweep, and the fit follows its points as they arrive.
    <template #actions><button type="button" class="primary" @click="runs.compose()">New run</button></template>
  </EmptyState>
  <div v-else class="view fitter">
    <div class="panel padded choices"><DataChooser /><LawChooser /></div>
    <SavedFits class="saved" />

    <header class="panel padded">
      <LawHeadline v-if="fit" class="grow" :fit />
      <h2 v-else class="grow muted">No fit</h2>
      <OverlayPicker v-if="fit" view="fitter" :backdrop="backdropOf(fit)" />
      <button type="button" class="primary" :disabled="!fit || question.opened !== null" @click="saved.save">
        {{ question.opened ? 'Saved' : 'Save fit' }}
      </button>
    </header>

    <div class="panel plots">
      <RangeBar />
      <template v-if="shown.figure">
        <div class="grow" data-testid="fit-plots">
          <FigureView
            v-model:zoom="shown.zoom"
            :figure="shown.figure"
            drag="range"
            :selected="workbench.solution"
            @range="dragRange"
            @pick="selectPoint"
            @open="openPoint"
          />
        </div>
        <footer class="toolbar">
          <SegmentedControl v-model="plot" label="Plot" :options="PLOTS" />
          <span class="grow truncate muted small">Drag on a plot for a range</span>
          <ExportButton view="fitter" :document="shown.zoomed" />
        </footer>
      </template>
      <EmptyState v-else title="These points cannot be fitted" role="status">{{
        question.outcome.problem ?? shown.problem
      }}</EmptyState>
    </div>

    <aside class="panel padded scroll">
      <template v-if="fit">
        <FitFacts :fit />
        <RangeSensitivity :fit @choose="({ from, to }) => question.change({ from, to })" />
      </template>
    </aside>
  </div>
</template>

<style scoped>
.fitter {
  grid-template:
    'choices law law' clamp(68px, 8vh, 88px)
    'choices plots details' auto
    'saved plots details' minmax(0, 1fr)
    / clamp(256px, 17vw, 320px) minmax(0, 1fr) clamp(256px, 16vw, 310px);
}

.choices {
  grid-area: choices;
  gap: 16px;
}

.saved {
  grid-area: saved;
}

header {
  grid-area: law;
  flex-direction: row;
  gap: var(--gap);
  align-items: center;
  padding-left: 20px;
}

.plots {
  grid-area: plots;
}

footer {
  border-top: 1px solid var(--line);
  border-bottom: 0;
}

aside {
  grid-area: details;
  gap: 20px;
}
</style>
