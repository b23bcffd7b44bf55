<script setup lang="ts">
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue';
import { DEFAULTS, LIMITS } from '../../src-shared/requests/limits.ts';
import { formatScientific, counted } from '../../src-shared/notation/numbers.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import SegmentedControl from '../components/SegmentedControl.vue';
import { useLibrary } from '../stores/library.ts';
import { remembered } from '../stores/remembered.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';
import {
  type Continuation,
  DIAGRAM_POINTS,
  FIRST_DRAFT,
  type TextField,
  continuing,
  canStop,
  countsPoints,
  hasRange,
  readDraft,
  sweepsWidth,
  withGoal,
} from './draft.ts';
import GridFields from './GridFields.vue';
import OnsetMap from './OnsetMap.vue';
import StartingPoint from './StartingPoint.vue';
import StudyButtons from './StudyButtons.vue';
import { draftOfRequest } from './study-draft.ts';
import { useVerdict } from './verdict.ts';

const GOALS = [
  { value: 'maxima', label: 'Best width', title: 'The maxima of Nu over α' },
  { value: 'fixed', label: 'Given width' },
  { value: 'diagram', label: 'Diagram', title: 'The rolls of one width, and the branches that bifurcate from them' },
] as const;
const STOPS = {
  fold: 'Stop at a fold',
  hopf: 'Stop at a Hopf point',
  'branch-point': 'Stop at a branch point',
  any: 'Stop at any event',
};
const TRACKS = [
  { value: 'first', label: 'First', title: 'The wide maximum, at the smaller α' },
  { value: 'second', label: 'Second', title: 'The narrow maximum, at the larger α' },
  { value: 'all', label: 'All' },
] as const;
const NOTATIONS = [
  { value: 'alpha', label: 'α', title: 'Wavenumber on the half-height' },
  { value: 'k', label: 'k', title: 'Wavenumber on the full height, 2α' },
  { value: 'gamma', label: 'Γ', title: 'Aspect ratio, π/α' },
] as const;
const METHODS = [
  { value: 'direct', label: 'Direct', title: 'Spectral elements, and Newton with the exact Jacobian' },
  { value: 'flowmap', label: 'Flow map', title: "The paper's method: Newton-GMRES on a time stepper" },
] as const;

const workbench = useWorkbench();
const runs = useRuns();
const form = useTemplateRef<HTMLFormElement>('form');
const draft = remembered('run-form', { ...FIRST_DRAFT });
// A draft remembered by another version may lack a field.
draft.value = { ...FIRST_DRAFT, ...draft.value };
const isDiagram = computed(() => draft.value.goal === 'diagram');
const isFlowMap = computed(() => draft.value.method === 'flowmap' && !isDiagram.value);
const usualTolerance = computed(() => DEFAULTS[isFlowMap.value ? 'flowMapTolerance' : 'tolerance']);
const usualDensity = computed(() =>
  isDiagram.value ? DIAGRAM_POINTS : sweepsWidth(draft.value) ? DEFAULTS.points : DEFAULTS.perDecade,
);
const start = shallowRef<Solution | null>(null);
const reading = computed(() => readDraft(draft.value, start.value?.id));
const verdict = useVerdict(reading);
const isWrong = (field: TextField): boolean => reading.value.mistake?.field === field;

async function focus(field: TextField): Promise<void> {
  await nextTick();
  const input = form.value?.querySelector<HTMLInputElement>(`[name=${field}]`);
  input?.focus();
  input?.setSelectionRange(input.value.indexOf(':') + 1, input.value.length);
}

function continueIn(along: Continuation): void {
  if (start.value) draft.value = continuing(draft.value, start.value, along);
  void focus(({ ra: 'ra', maximum: 'ra', alpha: 'width', pr: 'pr' } as const)[along]);
}

function answerOtherViews(): void {
  if (workbench.startingPoint) {
    start.value = workbench.startingPoint;
    continueIn('ra');
  } else if (runs.repeated) {
    draft.value = draftOfRequest(runs.repeated);
    start.value = useLibrary().solution('from' in runs.repeated ? (runs.repeated.from ?? null) : null) ?? null;
    void focus('ra');
  } else if (runs.wantsForm) void focus('ra');
  runs.repeated = null;
  workbench.startingPoint = null;
  runs.wantsForm = false;
}

watch(() => [workbench.startingPoint, runs.wantsForm, runs.repeated], answerOtherViews, {
  immediate: true,
  flush: 'post',
});

async function submit(): Promise<void> {
  const { request } = reading.value;
  if (!request) return;
  await workbench.attempt(async () => {
    await runs.submit(request);
    start.value = null;
  });
}
</script>

<template>
  <form ref="form" class="panel" aria-label="New run" autocomplete="off" spellcheck="false" @submit.prevent="submit">
    <header class="toolbar">
      <h2 class="grow">New run</h2>
      <StudyButtons :job="reading.job" @load="draft = $event" />
    </header>
    <div class="fields grow scroll padded">
      <StartingPoint
        v-if="start && !isDiagram"
        class="wide"
        :solution="start"
        @choose="continueIn"
        @clear="start = null"
      />
      <SegmentedControl
        :model-value="draft.goal"
        class="wide"
        label="What to compute"
        :options="GOALS"
        @update:model-value="draft = withGoal(draft, $event ?? draft.goal)"
      />
      <label class="field" title="A value, a list A, B or a range FROM:TO">
        <span>Rayleigh number Ra</span>
        <input v-model="draft.ra" name="ra" placeholder="1e4:1e9" :aria-invalid="isWrong('ra')" />
      </label>
      <label class="field" title="A value or inf, a list A, B or a range FROM:TO">
        <span>Prandtl number Pr</span>
        <input v-model="draft.pr" name="pr" placeholder="1, 7, inf" :aria-invalid="isWrong('pr')" />
      </label>
      <div v-if="draft.goal === 'maxima'" class="field wide">
        <span>Maxima of Nu over α</span>
        <SegmentedControl v-model="draft.track" label="Track" :options="TRACKS" />
      </div>
      <template v-else>
        <label class="field">
          <span>Width</span>
          <input v-model="draft.width" name="width" placeholder="1:10" :aria-invalid="isWrong('width')" />
        </label>
        <div class="field">
          <span>Given as</span>
          <SegmentedControl v-model="draft.notation" label="Notation" :options="NOTATIONS" />
        </div>
      </template>
      <label class="field">
        <span>{{ countsPoints(draft) ? 'Points' : 'Points per decade' }}</span>
        <input
          v-model="draft.density"
          :placeholder="String(usualDensity)"
          :disabled="!hasRange(draft)"
          :aria-invalid="isWrong('density')"
        />
      </label>
      <label class="field">
        <span>Tolerance in Nu</span>
        <input
          v-model="draft.tolerance"
          :placeholder="formatScientific(usualTolerance)"
          :aria-invalid="isWrong('tolerance')"
        />
      </label>
      <label class="field">
        <span>Plates</span>
        <select v-model="draft.walls">
          <option value="no-slip">No-slip</option>
          <option value="free-slip">Free-slip</option>
        </select>
      </label>
      <label class="field">
        <span>Name</span>
        <input v-model="draft.name" placeholder="optional" />
      </label>
      <select
        v-if="isDiagram"
        v-model="draft.depth"
        aria-label="Depth"
        title="The most bifurcations between the rolls and a branch"
      >
        <option v-for="depth in LIMITS.maxDepth + 1" :key="depth" :value="depth - 1">To depth {{ depth - 1 }}</option>
      </select>
      <template v-else>
        <SegmentedControl v-model="draft.method" label="Method" :options="METHODS" />
        <label class="inline" title="Give every point its spectrum, and locate Hopf and branch points">
          <input v-model="draft.stability" type="checkbox" />Stability
        </label>
      </template>
      <select v-if="canStop(draft)" v-model="draft.stopAt" aria-label="Stop at">
        <option value="">Go on to the end</option>
        <option v-for="(name, kind) in STOPS" :key="kind" :value="kind">{{ name }}</option>
      </select>
      <select v-if="draft.stability || isDiagram" v-model="draft.perturbations" aria-label="Perturbations">
        <option value="planar">To all 2D perturbations</option>
        <option value="mirror">To mirror-symmetric ones</option>
      </select>
      <div v-if="isFlowMap" class="fields wide three">
        <GridFields v-model:grid="draft.grid" v-model:stencil="draft.stencil" />
        <label class="field" title="The time T of the flow map, in free-fall units">
          <span>Map time</span>
          <input v-model="draft.mapTime" placeholder="2" :aria-invalid="isWrong('mapTime')" />
        </label>
      </div>
      <OnsetMap class="wide" :request="reading.request" :walls="draft.walls" />
    </div>
    <footer class="row padded">
      <p class="grow" role="status" :class="verdict?.complaint ? 'error small' : 'muted'">
        {{ verdict?.complaint ?? (verdict && counted(verdict.points, 'point')) }}
        <span v-if="verdict?.notes" class="small"><br />{{ verdict.notes[0] }}</span>
      </p>
      <button class="primary" :disabled="Boolean(verdict?.complaint)">Start run</button>
    </footer>
  </form>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 10px;
  align-content: start;
}

.three {
  grid-template-columns: 4fr 4fr 3fr;
}

.wide {
  grid-column: 1 / -1;
}

footer {
  border-top: 1px solid var(--line);
}
</style>
