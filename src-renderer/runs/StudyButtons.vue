<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { counted } from '../../src-shared/notation/numbers.ts';
import { type Job, partsToCheck, requestOf, runsOf } from '../../src-shared/requests/bifurcations.ts';
import { formatStudy, parseJobs } from '../../src-shared/requests/study.ts';
import IconButton from '../components/IconButton.vue';
import { host } from '../host/index.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';
import type { Draft } from './draft.ts';
import { draftOf } from './study-draft.ts';

const { job } = defineProps<{ job: Job | undefined }>();
const emit = defineEmits<{ load: [draft: Draft] }>();
const workbench = useWorkbench();
const runs = useRuns();
const chooser = useTemplateRef<HTMLInputElement>('chooser');

async function start(jobs: Job[]): Promise<void> {
  for (const part of jobs.flatMap(partsToCheck)) await host.api.runs.check({ request: requestOf(part) });
  for (const run of jobs.flatMap(runsOf)) await runs.submit(requestOf(run));
}

function offer(jobs: Job[], file: string): void {
  const noun = jobs.some((each) => 'kind' in each) ? 'table' : 'sweep';
  workbench.notify(`${file} holds ${counted(jobs.length, noun)}.`, { label: 'Start', run: () => start(jobs) });
}

async function load(): Promise<void> {
  const file = chooser.value?.files?.item(0);
  if (!file || !chooser.value) return;
  const bytes = new Uint8Array(await file.arrayBuffer());
  chooser.value.value = '';
  const jobs = parseJobs(bytes, file.name).map((table) => table.job);
  const draft = jobs.length === 1 ? draftOf(jobs[0]) : null;
  if (draft) emit('load', draft);
  else offer(jobs, file.name);
}

async function save(): Promise<void> {
  if (job) await host.saveFile('study.toml', formatStudy(job));
}
</script>

<template>
  <IconButton icon="upload" label="Load a study" @click="chooser?.click()" />
  <IconButton icon="download" label="Save as a study" :disabled="!job" @click="workbench.attempt(save)" />
  <input ref="chooser" type="file" accept=".toml" hidden @change="workbench.attempt(load)" />
</template>
