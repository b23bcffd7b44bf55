<script setup lang="ts">
import { computed, watch } from 'vue';
import type { Balloon } from '../../src-shared/api/stability.ts';
import type { FigureDocument } from '../../src-shared/figures/document/document.ts';
import { balloonDocument, withZoom } from '../../src-shared/figures/document/templates.ts';
import { describeBalloon } from '../../src-shared/results/balloon.ts';
import EmptyState from '../components/EmptyState.vue';
import NoteList from '../components/NoteList.vue';
import ExportButton from '../figure/ExportButton.vue';
import FigureView from '../figure/FigureView.vue';
import { useDocument } from '../figure/use-document.ts';
import RunStatus from '../runs/RunStatus.vue';
import StateBadge from '../runs/StateBadge.vue';
import { describePoint, titleOf } from '../runs/words.ts';
import { useLibrary } from '../stores/library.ts';
import { useWorkbench } from '../stores/workbench.ts';
import FieldPane from '../viewer/FieldPane.vue';
import BalloonForm from './BalloonForm.vue';
import { useBalloon } from './store.ts';

const [workbench, library, store] = [useWorkbench(), useLibrary(), useBalloon()];

/** The selected roll, if it lies in this balloon's plane. */
const roll = computed(() => {
  const solution = library.solution(workbench.solution);
  return solution?.pr === store.balloon?.pr && solution?.walls === store.balloon?.walls ? solution : undefined;
});

function documentOf(): FigureDocument | undefined {
  const document = store.balloon && balloonDocument(store.balloon);
  if (roll.value)
    document?.panels[0].layers.push({ kind: 'solutions', solutions: [roll.value.id], color: 'black', legend: false });
  return document;
}
const plot = useDocument(documentOf, () => ({ balloon: (): Balloon => store.balloon as Balloon }));
watch([(): unknown => store.run?.id], () => (plot.zoom = new Map()));

/** The selection belongs to the screen. */
const exported = (): FigureDocument | undefined => store.balloon && withZoom(balloonDocument(store.balloon), plot.zoom);

/** A click has about four digits. */
function getRoll(alpha: number, ra: number): void {
  void workbench.attempt(store.getRoll(Number(alpha.toPrecision(4)), Number(ra.toPrecision(4))));
}
</script>

<template>
  <div class="view balloon">
    <aside class="panel">
      <BalloonForm />
      <ol class="grow scroll" aria-label="Balloons">
        <li
          v-for="run in store.all"
          :key="run.id"
          class="selectable row"
          :aria-current="run.id === store.run?.id"
          @click="store.chosen = run.id"
        >
          <p class="grow truncate" :title="run.name">{{ titleOf(run) }}</p>
          <StateBadge :state="run.state" />
        </li>
      </ol>
    </aside>
    <section v-if="store.run" class="panel" aria-label="Busse balloon">
      <div class="toolbar">
        <h2 class="grow">Stable rolls</h2>
        <ExportButton view="balloon" :document="exported" :disabled="!plot.figure" />
      </div>
      <div class="stack padded">
        <RunStatus :run="store.run" />
        <p v-if="store.error" class="error" role="alert">{{ store.error }}</p>
        <p v-if="store.balloon">{{ describeBalloon(store.balloon).join(' ') }}</p>
        <NoteList :notes="store.notes" />
      </div>
      <div v-if="plot.figure" class="grow">
        <FigureView
          v-model:zoom="plot.zoom"
          :figure="plot.figure"
          :selected="roll?.id"
          @place="getRoll"
          @pick="({ x, y }) => getRoll(x, y)"
        />
      </div>
    </section>
    <EmptyState v-else title="No balloon yet">
      The Busse balloon is the region of α and Ra in which rolls are stable to every perturbation.
    </EmptyState>
    <FieldPane
      v-if="roll"
      view="balloon"
      :name="describePoint(roll)"
      :flow="{ solution: roll.id }"
      :alpha="roll.alpha"
      :temperature-range="[-1, 1]"
    >
      <template #actions>
        <button type="button" class="primary" @click="workbench.show('stability')">Its stability</button>
      </template>
    </FieldPane>
    <EmptyState v-else title="No roll chosen">Click a point above the neutral curve to get its roll.</EmptyState>
  </div>
</template>

<style scoped>
.balloon {
  grid-template: minmax(0, 1fr) / clamp(240px, 16vw, 320px) minmax(0, 3fr) minmax(0, 2fr);
}

li {
  padding: 6px var(--pad);
  border-top: 1px solid var(--line);
}
</style>
