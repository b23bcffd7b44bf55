<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { judgeEvolution } from '../../src-shared/results/evolution.ts';
import { isActive } from '../../src-shared/results/records.ts';
import type { EvolutionDetail } from '../../src-shared/api/evolutions.ts';
import type { FigureDocument } from '../../src-shared/figures/document/document.ts';
import { evolutionDocument, withZoom } from '../../src-shared/figures/document/templates.ts';
import EmptyState from '../components/EmptyState.vue';
import NoteList from '../components/NoteList.vue';
import ExportButton from '../figure/ExportButton.vue';
import FigureView from '../figure/FigureView.vue';
import { useDocument } from '../figure/use-document.ts';
import ExtendDialog from '../runs/ExtendDialog.vue';
import RunStatus from '../runs/RunStatus.vue';
import { useStability } from '../stability/store.ts';
import { useRuns } from '../stores/runs.ts';
import { useViewKeys } from '../stores/workbench.ts';
import NoSolution from '../viewer/NoSolution.vue';
import SolutionChooser from '../viewer/SolutionChooser.vue';
import { useDefaultSelection } from '../viewer/track.ts';
import EvolutionFacts from './EvolutionFacts.vue';
import EvolutionForm from './EvolutionForm.vue';
import EvolutionList from './EvolutionList.vue';
import SnapshotPane from './SnapshotPane.vue';
import { useEvolution } from './store.ts';

const [runs, stability, evolution] = [useRuns(), useStability(), useEvolution()];
useDefaultSelection('evolution');

/** The one that should show in the evolution: out of noise, the leading one emerges. */
const mode = computed(() => {
  const perturbation = evolution.run?.request.perturbation;
  return perturbation?.kind === 'mode' ? perturbation.mode : 1;
});
const perturbations = computed(() => evolution.run?.request.perturbations ?? 'mirror');
const eigenvalue = computed(() => {
  const own = stability.spectrum?.perturbations === perturbations.value ? stability.spectrum : undefined;
  return evolution.detail?.summary?.eigenvalue ?? own?.eigenvalues.at(mode.value - 1);
});
const notes = computed(() => {
  const { samples, summary, run } = evolution.detail ?? {};
  return samples && summary && run && !isActive(run) ? judgeEvolution(samples, summary, run.request).notes : [];
});
const isExtending = ref(false);
const cursor = computed(() => evolution.detail?.snapshotTimes[evolution.replayed ?? -1]);

function documentAt(time?: number): FigureDocument | undefined {
  if (!evolution.detail?.summary) return undefined;
  const document = evolutionDocument(evolution.detail.run.id, eigenvalue.value?.re, perturbations.value === 'planar');
  if (time !== undefined) for (const { layers } of document.panels) layers.push({ kind: 'guide', x: time });
  return document;
}
const plot = useDocument(
  () => documentAt(cursor.value),
  () => ({ evolution: (): EvolutionDetail => evolution.detail as EvolutionDetail }),
);
watch([(): unknown => evolution.run?.id], () => (plot.zoom = new Map()));

/** The cursor belongs to the screen. */
function exported(): FigureDocument | undefined {
  const document = documentAt();
  return document && withZoom(document, plot.zoom);
}

async function pauseOrResume(): Promise<void> {
  if (evolution.run && evolution.run.state !== 'done') await runs.pauseOrResume(evolution.run);
}

useViewKeys('evolution', [
  { key: 'v', label: 'Evolve', run: evolution.start },
  { key: 'p', label: 'Pause or resume the run', run: pauseOrResume },
  { key: 'ArrowUp', label: 'Later evolution', run: (): void => evolution.step(-1) },
  { key: 'ArrowDown', label: 'Earlier evolution', run: (): void => evolution.step(1) },
]);
</script>

<template>
  <div v-if="stability.solution" class="view evolution">
    <aside class="panel">
      <SolutionChooser view="evolution" :solution="stability.solution" />
      <EvolutionForm />
      <EvolutionList class="grow" />
    </aside>
    <template v-if="evolution.run">
      <section class="panel" aria-label="History">
        <div class="toolbar">
          <h2 class="grow">Run {{ evolution.run.id }}</h2>
          <button v-if="evolution.run.state === 'done'" type="button" @click="isExtending = true">Extend…</button>
          <ExportButton view="evolution" :document="exported" :disabled="!plot.figure" />
        </div>
        <RunStatus class="status" :run="evolution.run" />
        <p v-if="evolution.error" class="status error" role="alert">{{ evolution.error }}</p>
        <NoteList class="status" :notes />
        <ExtendDialog
          v-if="isExtending"
          :id="evolution.run.id"
          name="time"
          :range="{ from: 0, to: evolution.run.request.duration }"
          @close="isExtending = false"
        />
        <div v-if="plot.figure" class="grow"><FigureView v-model:zoom="plot.zoom" :figure="plot.figure" /></div>
        <EmptyState v-else-if="isActive(evolution.run)" title="Preparing the roll">
          Its history is plotted here as it is stepped.
        </EmptyState>
      </section>
      <div v-if="evolution.detail?.summary" class="view state">
        <SnapshotPane :detail="evolution.detail" :solution="stability.solution" />
        <EvolutionFacts :summary="evolution.detail.summary" :eigenvalue :mode />
      </div>
      <div v-else class="panel" />
    </template>
    <EmptyState v-else class="rest" title="This roll has not been evolved">
      Perturb it by noise or by one of its eigenmodes, and watch whether it returns, oscillates or turns into another
      flow. The evolution is two-dimensional, and keeps the roll's period.
    </EmptyState>
  </div>
  <NoSolution v-else>It can be perturbed and stepped in time here as soon as a run has found one.</NoSolution>
</template>

<style scoped>
.evolution {
  grid-template: minmax(0, 1fr) / clamp(310px, 19vw, 360px) repeat(2, minmax(0, 1fr));
}

.state {
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}

.status {
  padding: var(--gap) var(--pad) 0;
}

.rest {
  grid-column: span 2;
}
</style>
