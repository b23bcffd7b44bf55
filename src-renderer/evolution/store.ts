/** The library's evolutions, and the history of the one that shows. */
import { defineStore } from 'pinia';
import { computed, reactive, ref, watch } from 'vue';
import { messageOf } from '../../src-shared/api/errors.ts';
import type { Evolution, EvolutionDetail } from '../../src-shared/api/evolutions.ts';
import { joinSamples } from '../../src-shared/results/evolution.ts';
import { host } from '../host/index.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { useLatest } from '../stores/latest.ts';
import { FIRST_DRAFT, requestOf } from './draft.ts';

export type EvolveRun = Evolution['run'];

/** Fetches only the stretches that `known` lacks. */
async function readOn(run: number, known: EvolutionDetail | null): Promise<EvolutionDetail> {
  if (known?.run.id !== run) return host.api.evolutions.get({ run });
  const next = await host.api.evolutions.get({ run, since: known.stretches });
  return { ...next, samples: joinSamples([known.samples, next.samples]) };
}

export const useEvolution = defineStore('evolution', () => {
  const [workbench, runs] = [useWorkbench(), useRuns()];
  const draft = reactive({ ...FIRST_DRAFT });
  const complaint = ref<string | null>(null);
  const chosen = ref<number | null>(null);
  /** The index of the snapshot that shows, or null to follow the latest. */
  const replayed = ref<number | null>(null);
  const arrivals = ref(0);
  let known: EvolutionDetail | null = null;

  /** Newest first. */
  const all = computed(() =>
    runs.all.filter((each): each is EvolveRun => each.request.kind === 'evolve').sort((a, b) => b.id - a.id),
  );
  const run = computed(() => {
    const own = all.value.filter(({ request }) => request.solution === workbench.solution);
    return own.find(({ id }) => id === chosen.value) ?? own.at(0);
  });
  const { result, error } = useLatest(
    () => (run.value && workbench.view === 'evolution' ? { ...run.value, arrivals: arrivals.value } : null),
    async ({ id }) => (known = await readOn(id, known)),
  );
  const detail = computed(() => (result.value?.run.id === run.value?.id ? result.value : null));

  watch([(): unknown => run.value?.id], () => (replayed.value = null));
  watch([draft, (): unknown => workbench.solution], () => (complaint.value = null), { flush: 'sync' });
  host.subscribe((event) => {
    if (event.type === 'stretch-added' && event.run === run.value?.id) arrivals.value++;
  });
  host.onConnection((isConnected) => {
    known = null;
    if (isConnected) arrivals.value++;
  });

  function choose(id: number, solution: number): void {
    workbench.select(solution, workbench.branch);
    chosen.value = id;
  }

  function step(by: number): void {
    const index = all.value.findIndex(({ id }) => id === run.value?.id) + by;
    if (index in all.value) choose(all.value[index].id, all.value[index].request.solution);
  }

  async function start(): Promise<void> {
    if (workbench.solution === null) return;
    try {
      chosen.value = (await runs.submit(requestOf(draft, workbench.solution))).id;
      complaint.value = null;
    } catch (cause) {
      complaint.value = messageOf(cause);
    }
  }

  return { draft, complaint, replayed, all, run, detail, error, choose, step, start };
});
