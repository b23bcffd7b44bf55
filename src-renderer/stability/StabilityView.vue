<script setup lang="ts">
import { computed, watch } from 'vue';
import { isActive } from '../../src-shared/results/records.ts';
import type { Perturbations, Spectrum } from '../../src-shared/api/stability.ts';
import { spectrumDocument } from '../../src-shared/figures/document/templates.ts';
import { DEFAULTS, LIMITS } from '../../src-shared/requests/limits.ts';
import EmptyState from '../components/EmptyState.vue';
import { useEvolution } from '../evolution/store.ts';
import ExportButton from '../figure/ExportButton.vue';
import FigureView from '../figure/FigureView.vue';
import { useDocument } from '../figure/use-document.ts';
import RunStatus from '../runs/RunStatus.vue';
import { useViewKeys, useWorkbench } from '../stores/workbench.ts';
import FieldPane from '../viewer/FieldPane.vue';
import NoSolution from '../viewer/NoSolution.vue';
import SolutionChooser from '../viewer/SolutionChooser.vue';
import { useViewer } from '../viewer/store.ts';
import { useDefaultSelection } from '../viewer/track.ts';
import EigenvalueTable from './EigenvalueTable.vue';
import GrowthMap from './GrowthMap.vue';
import GrowthPlot from './GrowthPlot.vue';
import { flowOfMode, MODE_RANGE } from './mode.ts';
import PhaseBar from './PhaseBar.vue';
import SpectrumVerdict from './SpectrumVerdict.vue';
import { useStability } from './store.ts';
import WavePane from './WavePane.vue';

const SCOPES: Record<Perturbations, string> = {
  planar: 'All 2D perturbations of its period',
  mirror: 'Mirror-symmetric ones only',
  wave: 'One Bloch and spanwise wave',
  all: 'Every perturbation, in 2D and 3D',
};
const COUNTS = [3, DEFAULTS.eigenvalues, 12, 20, LIMITS.maxEigenvalues];

const [workbench, stability, evolution] = [useWorkbench(), useStability(), useEvolution()];
useDefaultSelection('stability');

const isComputing = computed(() => stability.run !== undefined && isActive(stability.run));
const plot = useDocument(
  () => (stability.spectrum ? spectrumDocument(stability.spectrum.solution, stability.spectrum.run) : undefined),
  () => ({ spectrum: (): Spectrum => stability.spectrum as Spectrum }),
);
watch([(): unknown => workbench.solution], () => (plot.zoom = new Map()));

async function evolveMode(): Promise<void> {
  if (!stability.shown || stability.shown.isWave) return;
  evolution.draft.mode = stability.mode;
  evolution.draft.breaksMirror = stability.spectrum?.perturbations === 'planar';
  workbench.show('evolution');
  await evolution.start();
}

function showContours(): void {
  if (!stability.shown) return;
  workbench.show('viewer');
  useViewer().showMode(true);
}

useViewKeys('stability', [
  { key: 'c', label: 'Compute the spectrum', run: stability.compute },
  { key: 'ArrowUp', label: 'Previous mode', run: (): void => stability.stepMode(-1) },
  { key: 'ArrowDown', label: 'Next mode', run: (): void => stability.stepMode(1) },
  { key: 'Enter', label: 'Open the mode in Contours', run: showContours },
  { key: 'v', label: 'Evolve this mode', run: evolveMode },
]);
</script>

<template>
  <div v-if="stability.solution" class="view stability">
    <aside class="panel tall">
      <SolutionChooser view="stability" :solution="stability.solution" />
      <div class="stack padded">
        <SpectrumVerdict v-if="stability.spectrum" :spectrum="stability.spectrum" />
        <p v-if="stability.error" class="error" role="alert">{{ stability.error }}</p>
        <select v-model="stability.asked.perturbations" aria-label="Perturbations">
          <option v-for="(name, kind) in SCOPES" :key="kind" :value="kind">{{ name }}</option>
        </select>
        <div v-if="stability.asked.perturbations === 'wave'" class="row">
          <label class="field grow"><span>Bloch</span><input v-model="stability.asked.bloch" /></label>
          <label class="field grow"><span>Spanwise</span><input v-model="stability.asked.spanwise" /></label>
        </div>
        <div class="row">
          <select v-model="stability.count" class="grow" aria-label="Eigenvalues of each symmetry">
            <option v-for="count in COUNTS" :key="count" :value="count">{{ count }} of each symmetry</option>
          </select>
          <button
            type="button"
            :class="{ primary: !stability.shown }"
            :disabled="isComputing"
            @click="stability.compute"
          >
            Compute
          </button>
        </div>
        <RunStatus v-if="stability.run" :run="stability.run" />
      </div>
      <div class="grow scroll">
        <EigenvalueTable v-if="stability.spectrum" v-model="stability.mode" :spectrum="stability.spectrum" />
      </div>
    </aside>
    <section class="panel" :class="{ tall: !stability.spectrum?.survey }" aria-label="Spectrum">
      <div class="toolbar">
        <h2 class="grow">Spectrum</h2>
        <ExportButton view="stability" :document="plot.zoomed" :disabled="!plot.figure" />
      </div>
      <div v-if="plot.figure" class="grow">
        <FigureView
          v-model:zoom="plot.zoom"
          :figure="plot.figure"
          :selected="stability.mode"
          @pick="({ id }) => (stability.mode = id ?? 1)"
          @open="showContours"
        />
      </div>
      <EmptyState v-else-if="!stability.isPending" :title="isComputing ? 'Finding the eigenvalues' : 'No spectrum yet'">
        The leading eigenvalues λ say whether a small perturbation of this roll grows, as exp(λt).
      </EmptyState>
    </section>
    <WavePane v-if="stability.shown?.isWave" class="tall" :mode="stability.shown" />
    <FieldPane
      v-else-if="stability.shown"
      view="stability"
      :name="`Mode ${stability.mode} of solution ${stability.solution.id}`"
      :flow="flowOfMode(stability.shown)"
      :alpha="stability.solution.alpha"
      :temperature-range="MODE_RANGE"
    >
      <template #actions>
        <button type="button" @click="showContours">Open in Contours</button>
        <button type="button" class="primary" @click="evolveMode">Evolve this mode</button>
      </template>
      <template #default="{ isPending }"><PhaseBar view="stability" :is-pending /></template>
    </FieldPane>
    <EmptyState v-else :title="isComputing ? 'Finding the modes' : 'No modes yet'">
      {{ stability.spectrum ? 'A sweep keeps only eigenvalues.' : '' }}
      Compute this solution's spectrum (<kbd>c</kbd>) to see its modes.
    </EmptyState>
    <GrowthMap v-if="stability.spectrum?.survey" :spectrum="stability.spectrum" />
    <GrowthPlot v-else-if="!stability.shown?.isWave" />
  </div>
  <NoSolution v-else>Its eigenvalues and modes can be computed here as soon as a run has found one.</NoSolution>
</template>

<style scoped>
.stability {
  grid-template: minmax(0, 3fr) minmax(0, 2fr) / clamp(350px, 21vw, 400px) minmax(0, 2fr) minmax(0, 3fr);
}

.tall {
  grid-row: span 2;
}

select.grow {
  min-height: var(--control-height);
}
</style>
