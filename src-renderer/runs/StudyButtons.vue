<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { counted } from '../../src-shared/notation/numbers.ts';
import { formatStudy, parseStudy } from '../../src-shared/requests/study.ts';
import { type Sweep, curvesOf, sweepRequest } from '../../src-shared/requests/sweep.ts';
import IconButton from '../components/IconButton.vue';
import { host } from '../host/index.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';
import type { Draft } from './draft.ts';
import { draftOf } from './study-draft.ts';

const { sweep } = defineProps<{ sweep: Sweep | undefined }>();
const emit = defineEmits<{ load: [draft: Draft] }>();
const workbench = useWorkbench();
const runs = useRuns();
const chooser = useTemplateRef<HTMLInputElement>('chooser');

async function start(sweeps: Sweep[]): Promise<void> {
  for (const each of sweeps) await host.api.runs.check({ request: sweepRequest(each) });
  for (const curve of sweeps.flatMap(curvesOf)) await runs.submit(sweepRequest(curve));
}

async function load(): Promise<void> {
  const file = chooser.value?.files?.item(0);
  if (!file || !chooser.value) return;
  const bytes = new Uint8Array(await file.arrayBuffer());
  chooser.value.value = '';
  const sweeps = parseStudy(bytes, file.name);
  const draft = sweeps.length === 1 ? draftOf(sweeps[0]) : null;
  if (draft) emit('load', draft);
  else
    workbench.notify(`${file.name} holds ${counted(sweeps.length, 'sweep')}.`, {
      label: 'Start',
      run: () => start(sweeps),
    });
}

async function save(): Promise<void> {
  if (sweep) await host.saveFile('study.toml', formatStudy(sweep));
}
</script>

<template>
  <IconButton icon="upload" label="Load a study" @click="chooser?.click()" />
  <IconButton icon="download" label="Save as a study" :disabled="!sweep" @click="workbench.attempt(save)" />
  <input ref="chooser" type="file" accept=".toml" hidden @change="workbench.attempt(load)" />
</template>
