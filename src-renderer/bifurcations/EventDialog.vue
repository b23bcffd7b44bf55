<!-- Starts a run from an event: along the branch that is born there, or along the event itself in a second parameter. -->
<script setup lang="ts">
import { computed, reactive, toRaw } from 'vue';
import { QUANTITIES } from '../../src-shared/figures/quantities.ts';
import { counted } from '../../src-shared/notation/numbers.ts';
import { EVENT_NAMES } from '../../src-shared/results/words.ts';
import FormDialog from '../components/FormDialog.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { useSubmit } from '../components/use-submit.ts';
import { host } from '../host/index.ts';
import { describePoint } from '../runs/words.ts';
import { useLatest } from '../stores/latest.ts';
import { useRuns } from '../stores/runs.ts';
import { othersOf, requestOf, usualRange, type EventDraft, type Parameter } from './draft.ts';

const { first } = defineProps<{ first: EventDraft }>();
const emit = defineEmits<{ close: [] }>();
const runs = useRuns();
const draft = reactive({ ...first });

const isSwitch = first.kind === 'switch';
const choices = (isSwitch ? (['ra', 'pr', 'alpha'] as const) : othersOf(first.event, first.free)).map((value) => ({
  value,
  label: QUANTITIES[value].symbol,
}));
const about = computed(() => {
  const [along, free] = [draft.along, draft.free].map((name) => QUANTITIES[name].symbol);
  if (!isSwitch) return `The run finds the ${free} at which it happens for each ${along}.`;
  return `The run follows the ${first.event.type === 'hopf' ? 'periodic orbits' : 'steady states'} that are born there.`;
});
const verdict = useLatest(
  () => draft,
  () => host.api.runs.check({ request: requestOf(toRaw(draft)) }),
);

function choose(along: Parameter | undefined): void {
  if (along) Object.assign(draft, { along, values: usualRange(draft.kind, draft.event, along) });
}

const start = useSubmit(
  async () => runs.reveal((await runs.submit(requestOf(toRaw(draft)))).id),
  () => emit('close'),
);
</script>

<template>
  <FormDialog
    :title="isSwitch ? 'Follow the new branch' : 'Trace the event'"
    action="Start run"
    :width="420"
    :failure="verdict.error.value ?? start.failure"
    :disabled="start.isBusy || verdict.error.value !== null"
    @submit="start.submit"
    @close="emit('close')"
  >
    <p class="muted">{{ EVENT_NAMES[first.event.type] }} at {{ describePoint(first.event) }}. {{ about }}</p>
    <SegmentedControl
      v-if="choices.length > 1"
      :model-value="draft.along"
      label="Along"
      :options="choices"
      @update:model-value="choose"
    />
    <div class="row">
      <label class="field grow" title="A value, a list A, B or a range FROM:TO">
        <span>Values of {{ QUANTITIES[draft.along].symbol }}</span>
        <input v-model="draft.values" autofocus spellcheck="false" @input="start.failure = undefined" />
      </label>
      <label class="field">
        <span>Points</span>
        <input v-model="draft.points" placeholder="the usual" :disabled="!draft.values.includes(':')" />
      </label>
    </div>
    <label
      v-if="isSwitch && first.event.type !== 'hopf'"
      class="inline"
      title="Give every point its spectrum, and locate Hopf and branch points"
    >
      <input v-model="draft.stability" type="checkbox" />Stability
    </label>
    <p v-if="verdict.result.value" class="muted" role="status">
      {{ counted(verdict.result.value.points, 'point') }}. {{ verdict.result.value.notes?.[0] }}
    </p>
  </FormDialog>
</template>
