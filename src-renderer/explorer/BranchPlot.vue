<script setup lang="ts">
import { computed, watch } from 'vue';
import type { FigureDocument } from '../../src-shared/figures/document/document.ts';
import { branchDocument, withZoom } from '../../src-shared/figures/document/templates.ts';
import type { PickedPoint } from '../../src-shared/figures/figure.ts';
import { hasStability, testedOn } from '../../src-shared/figures/layers/branches.ts';
import { QUANTITIES } from '../../src-shared/figures/quantities.ts';
import { PERTURBATIONS } from '../../src-shared/results/stability.ts';
import EmptyState from '../components/EmptyState.vue';
import DataExportButton from '../exchange/DataExportButton.vue';
import ExportButton from '../figure/ExportButton.vue';
import FigureView from '../figure/FigureView.vue';
import { useDocument } from '../figure/use-document.ts';
import OverlayPicker from '../overlays/OverlayPicker.vue';
import { useOverlays } from '../overlays/overlays.ts';
import { useRuns } from '../stores/runs.ts';
import { useActions } from './actions.ts';
import { useExplorer } from './explorer.ts';
import { holdsFixed } from './listing.ts';
import PlotControls from './PlotControls.vue';
import { LONGEST_LEGEND, plotOf } from './settings.ts';
import SliceChooser from './SliceChooser.vue';

const [explorer, actions, runs, overlays] = [useExplorer(), useActions(), useRuns(), useOverlays()];
const xSymbol = computed(() => QUANTITIES[explorer.settings.x].symbol);
const fixed = computed(() => explorer.visible.filter((curve) => holdsFixed(curve, explorer.settings.x)));
const backdrop = computed(() => ({
  ...plotOf(explorer.settings),
  data: explorer.plotted.flatMap(({ solutions }) => solutions),
}));
const selection = computed(() => ({
  branches: explorer.plotted.flatMap(({ branch }) => branch?.id ?? []),
  solutions: explorer.plotted.flatMap(({ branch, solutions }) => (branch ? [] : solutions.map(({ id }) => id))),
}));
const tested = computed(() => PERTURBATIONS[testedOn(explorer.plotted)].full);
const isStabilityKnown = computed(() => explorer.plotted.some((curve) => curve.branch && hasStability(curve)));

function documentWith(legend: boolean, shown = overlays.shownIn('explorer')): FigureDocument {
  const { settings, plotted } = explorer;
  const branches = fixed.value.flatMap(({ branch }) => branch?.id ?? []);
  const slice = settings.slice === null || branches.length === 0 ? undefined : { branches, at: settings.slice };
  return branchDocument(plotted, {
    ...plotOf(settings),
    legend,
    slice,
    neutral: true,
    overlays: shown.map(({ id }) => id),
  });
}
const plot = useDocument(() => documentWith(explorer.settings.legend && explorer.plotted.length <= LONGEST_LEGEND));
const hasPoints = computed(() => Boolean(plot.figure?.panels[0].series.length));

/** With its whole legend, and without the overlays that are not on this plot. */
function exported(): FigureDocument {
  const drawn = new Set(plot.figure?.panels[0].series.map(({ source }) => source?.layer));
  const ids = plot.document?.panels[0].layers.flatMap((layer, at) =>
    layer.kind === 'overlay' && drawn.has(at) ? layer.overlay : [],
  );
  return withZoom(
    documentWith(
      explorer.settings.legend,
      overlays.shownIn('explorer').filter(({ id }) => ids?.includes(id)),
    ),
    plot.zoom,
  );
}

/** The figure's first series are the plotted curves. A point of an envelope or a slice lies on some branch too. */
function pick({ series, id, isEvent, isOrbit }: PickedPoint): boolean {
  const [picked, orbit] = [explorer.plotted.at(series), explorer.orbits.find((row) => isOrbit && row.orbit.id === id)];
  if (picked?.followed) explorer.selectCurve(picked);
  if (orbit) explorer.selectOrbit(orbit.orbit);
  if (isOrbit) return true;
  if (isEvent) explorer.eventId = id;
  for (const curve of isEvent ? [] : [...explorer.plotted.slice(series, series + 1), ...explorer.visible]) {
    const solution = curve.solutions.find((each) => each.id === id);
    if (!solution) continue;
    explorer.select({ curve, solution });
    return true;
  }
  return false;
}

function open(point: PickedPoint): void {
  if (pick(point)) actions.seeFields();
}

watch(
  () => JSON.stringify(plotOf({ ...explorer.settings, events: true, stability: true, envelope: false, maxima: false })),
  () => (plot.zoom = new Map()),
);
</script>

<template>
  <section class="panel" aria-label="Plot">
    <PlotControls>
      <OverlayPicker view="explorer" :backdrop />
      <ExportButton view="explorer" :document="exported" :disabled="!hasPoints" />
      <DataExportButton v-bind="selection" />
    </PlotControls>
    <div v-if="plot.figure && hasPoints" class="grow">
      <FigureView
        v-model:zoom="plot.zoom"
        :figure="plot.figure"
        :selected="explorer.solution?.id"
        :selected-event="explorer.event?.event.id"
        :selected-orbit="explorer.orbit?.id"
        @pick="pick"
        @open="open"
      />
    </div>
    <EmptyState v-else-if="explorer.visible.length > 0" :title="`No branch here varies in ${xSymbol}`">
      Sweep over a range of {{ xSymbol }}, slice across the branches below, or continue from a point of another plot.
      <template #actions><button type="button" @click="runs.compose">New run</button></template>
    </EmptyState>
    <EmptyState v-else title="Nothing is plotted">
      Every branch is hidden, filtered out or deleted.
      <template v-if="explorer.curves.length > 0" #actions>
        <button type="button" @click="explorer.showAll">Show all</button>
      </template>
    </EmptyState>
    <label v-if="isStabilityKnown" class="note row muted small">
      <input v-model="explorer.settings.stability" type="checkbox" />
      Solid where stable and dashed where unstable to {{ tested }}; faint where not computed.
    </label>
    <SliceChooser v-if="fixed.length > 0" :fixed />
  </section>
</template>

<style scoped>
.note {
  padding: 0 var(--pad) 6px;
}

.note input {
  flex: none;
}
</style>
