<!-- Starts a solve from the fields in an HDF5 file. -->
<script setup lang="ts">
import { reactive, ref, shallowRef } from 'vue';
import type { StartSummary } from '../../src-shared/api/exchange.ts';
import { parseNumber } from '../../src-shared/notation/numbers.ts';
import { toPrandtl } from '../../src-shared/notation/prandtl.ts';
import { parseWidth } from '../../src-shared/notation/wavenumber.ts';
import FormDialog from '../components/FormDialog.vue';
import NoteList from '../components/NoteList.vue';
import { host } from '../host/index.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';
import type { FileContents } from './file-contents.ts';

const SYMBOLS = { ra: 'Ra', pr: 'Pr', alpha: 'α' };

const { file } = defineProps<{ file: FileContents }>();
const emit = defineEmits<{ close: [] }>();
const workbench = useWorkbench();
const runs = useRuns();

const contents = { base64: file.contents, file: file.name };
const summary = shallowRef<StartSummary>();
const texts = reactive({ ra: '', pr: '', alpha: '' });
const failure = ref<string>();
const isBusy = ref(false);

void attempt(() => preview());

/** What the user has typed stays, but another write may have other rolls. */
async function preview(write?: number): Promise<void> {
  summary.value = await host.api.exchange.previewStart({ ...contents, write });
  const { ra, pr, alpha } = summary.value;
  texts.ra ||= ra?.toExponential().replace('+', '') ?? '';
  texts.pr ||= String(pr ?? '');
  texts.alpha = String(alpha);
}

function chooseWrite({ target }: Event): void {
  void attempt(() => preview(Number((target as HTMLSelectElement).value)));
}

async function attempt(work: () => Promise<void>): Promise<void> {
  isBusy.value = true;
  failure.value = undefined;
  await work().catch((error: unknown) => (failure.value = (error as Error).message));
  isBusy.value = false;
}

function valueOf(name: keyof typeof SYMBOLS): number {
  const value = name === 'alpha' ? parseWidth(texts.alpha) : parseNumber(texts[name], { allowInfinity: name === 'pr' });
  if (value === undefined) throw new Error(`${SYMBOLS[name]} must be a number.`);
  return value;
}

async function solve(): Promise<void> {
  const point = { ra: valueOf('ra'), pr: toPrandtl(valueOf('pr')), alpha: valueOf('alpha') };
  const { run } = await host.api.exchange.importStart({ ...contents, ...point, write: summary.value?.write });
  runs.selected = run.id;
  workbench.show('runs');
  emit('close');
}
</script>

<template>
  <FormDialog
    title="Import a starting state"
    action="Solve"
    :width="460"
    :failure="failure"
    :disabled="isBusy || !summary"
    @submit="attempt(solve)"
    @close="emit('close')"
  >
    <template v-if="summary">
      <p>
        {{ file.name }} has {{ summary.nx }} × {{ summary.ny }} points
        {{ summary.layout === 'dedalus' ? 'from Dedalus' : `in ${summary.units} units` }}, with
        {{ summary.walls }} walls. A solve starts from these fields, and its result is saved once it converges.
      </p>
      <NoteList :notes="summary.notes" />
      <label v-if="summary.writes && summary.writes.length > 1" class="field">
        <span>Write</span>
        <select :value="summary.write" @change="chooseWrite">
          <option v-for="write in summary.writes" :key="write">{{ write }}</option>
        </select>
      </label>
      <div class="row">
        <label v-for="(symbol, name) in SYMBOLS" :key="name" class="field grow">
          <span>{{ symbol }}</span>
          <input v-model="texts[name]" />
        </label>
      </div>
    </template>
  </FormDialog>
</template>
