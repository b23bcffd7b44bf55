<!-- What can be done with a run: control it, go on to its results, and keep the list tidy. -->
<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { LIMITS } from '../../src-shared/requests/limits.ts';
import { extentOf, type Extent } from '../../src-shared/requests/spans.ts';
import { type Run, isActive } from '../../src-shared/results/records.ts';
import FormDialog from '../components/FormDialog.vue';
import IconButton from '../components/IconButton.vue';
import { useSubmit } from '../components/use-submit.ts';
import { formatSpan } from '../../src-shared/requests/study.ts';
import { useBalloon } from '../balloon/store.ts';
import { draftOfRepeat, type EventDraft } from '../bifurcations/draft.ts';
import EventDialog from '../bifurcations/EventDialog.vue';
import { draftOfEvolution } from '../evolution/draft.ts';
import { useEvolution } from '../evolution/store.ts';
import { host } from '../host/index.ts';
import { useLibrary } from '../stores/library.ts';
import { isUnfinished, useRuns } from '../stores/runs.ts';
import { useViewKeys, useWorkbench } from '../stores/workbench.ts';
import ExtendDialog from './ExtendDialog.vue';

const { run } = defineProps<{ run: Run }>();
const [runs, workbench] = [useRuns(), useWorkbench()];
const extensible = computed(() => (run.state === 'done' ? extentOf(run.request) : undefined));
/** Kept apart from the run, which is no longer done once the dialog has done its work. */
const extending = shallowRef<Extent & { id: number }>();
const repeating = shallowRef<EventDraft>();
const newName = ref<string>();

const renaming = useSubmit(
  () => host.api.runs.rename({ id: run.id, name: newName.value?.trim() ?? '' }),
  () => (newName.value = undefined),
);

function extend(): void {
  extending.value = extensible.value && { id: run.id, ...extensible.value };
}

function rename(): void {
  newName.value = run.request.name ?? '';
}

function repeat(): void {
  const { request } = run;
  if (request.kind === 'balloon') {
    const ra = request.ra ? formatSpan(request.ra) : '';
    Object.assign(useBalloon().draft, { pr: String(request.pr), ra, walls: request.walls });
    workbench.show('balloon');
    return;
  }
  if ('event' in request) {
    const branch = useLibrary().everyBranch.find(({ events }) => events.some(({ id }) => id === request.event));
    const event = branch?.events.find(({ id }) => id === request.event);
    if (branch && event) repeating.value = draftOfRepeat(request, event, branch.along);
    else workbench.notify(`Event ${request.event} lies on no branch of this library.`);
    return;
  }
  if (!('solution' in request)) {
    runs.repeated = request;
    return;
  }
  if (request.kind === 'evolve') Object.assign(useEvolution().draft, draftOfEvolution(request));
  workbench.select(request.solution);
  workbench.show(request.kind === 'evolve' ? 'evolution' : 'stability');
}

const pauseOrResume = (): Promise<void> => runs.pauseOrResume(run);
const remove = (): Promise<unknown> => workbench.attempt(runs.remove(run.id));

useViewKeys('runs', [
  { key: 'p', label: 'Pause or resume the run', run: pauseOrResume },
  { key: 'x', label: 'Extend the run', run: extend },
  { key: 'r', label: 'Repeat the run with changes', run: repeat },
  { key: 'F2', label: 'Rename the run', run: rename },
  { key: 'Delete', label: 'Delete the run', run: remove },
  { key: '[', label: 'Earlier in the queue', run: (): Promise<void> => runs.move(run.id, -1) },
  { key: ']', label: 'Later in the queue', run: (): Promise<void> => runs.move(run.id, 1) },
]);
</script>

<template>
  <button v-if="run.state !== 'done'" type="button" :class="{ primary: !isActive(run) }" @click="pauseOrResume">
    {{ isActive(run) ? 'Pause' : 'Resume' }}
  </button>
  <button v-if="isUnfinished(run)" type="button" class="danger" @click="runs.control('cancel', run.id)">Cancel</button>
  <button v-if="extensible" type="button" @click="extend">Extend…</button>
  <IconButton icon="copy" label="Repeat with changes" @click="repeat" />
  <IconButton icon="edit" label="Rename run" @click="rename" />
  <IconButton icon="trash" label="Delete run" @click="remove" />
  <ExtendDialog v-if="extending" v-bind="extending" @close="extending = undefined" />
  <EventDialog v-if="repeating" :first="repeating" @close="repeating = undefined" />
  <FormDialog
    v-if="newName !== undefined"
    :title="`Rename run ${run.id}`"
    action="Rename"
    :width="380"
    :failure="renaming.failure"
    :disabled="renaming.isBusy"
    @submit="renaming.submit"
    @close="newName = undefined"
  >
    <input v-model="newName" aria-label="Name of the run" autofocus required :maxlength="LIMITS.maxNameLength" />
  </FormDialog>
</template>
