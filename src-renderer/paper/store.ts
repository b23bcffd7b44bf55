/** The paper's runs and report. They outlast the dialog, so that it can be closed while the runs compute. */
import { zipSync } from 'fflate';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { isActive } from '../../src-shared/results/records.ts';
import { fromBase64 } from '../../src-shared/transport/base64.ts';
import type { PaperReturns } from '../../src-shared/api/paper.ts';
import { host } from '../host/index.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';

export const usePaper = defineStore('paper', () => {
  const workbench = useWorkbench();
  const allRuns = useRuns();
  const ids = shallowRef<number[]>([]);
  const report = shallowRef<PaperReturns['report'] | null>(null);
  const isDrawing = ref(false);
  const failure = ref('');

  const runs = computed(() => ids.value.flatMap((id) => allRuns.byId.get(id) ?? []));
  const done = computed(() => runs.value.filter(({ state }) => state === 'done').length);
  const isComputing = computed(() => runs.value.some(isActive));

  async function showingFailure(work: () => Promise<unknown>): Promise<void> {
    failure.value = '';
    await work().catch((error: unknown) => (failure.value = (error as Error).message));
  }

  async function start(): Promise<void> {
    await showingFailure(async () => {
      const started = await host.api.paper.start({});
      for (const run of started) if (!allRuns.byId.has(run.id)) allRuns.byId.set(run.id, run);
      ids.value = started.map(({ id }) => id);
    });
  }

  async function draw(): Promise<void> {
    isDrawing.value = true;
    await showingFailure(async () => {
      report.value = await host.api.paper.report({ runs: ids.value });
      workbench.notify("The paper's figures are ready.", { label: 'Save', run: save });
    });
    isDrawing.value = false;
  }

  async function save(): Promise<void> {
    const files = (report.value?.files ?? []).map(({ name, base64 }) => [`paper/${name}`, fromBase64(base64)] as const);
    await showingFailure(() => host.saveFile('paper.zip', zipSync(Object.fromEntries(files), { level: 1 })));
  }

  watch([done, ids], () => {
    if (ids.value.length > 0 && done.value === ids.value.length && !isDrawing.value) void draw();
  });

  return { ids, runs, done, isComputing, isDrawing, report, failure, start, save };
});
