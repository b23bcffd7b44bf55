/** The selected solution's spectrum and chosen mode, which the stability, evolution and contour views share. */
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { DEFAULTS } from '../../src-shared/requests/limits.ts';
import { host } from '../host/index.ts';
import { useLibrary } from '../stores/library.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { useLatest } from '../stores/latest.ts';
import type { ShownMode } from './mode.ts';

export const useStability = defineStore('stability', () => {
  const [workbench, library, runs] = [useWorkbench(), useLibrary(), useRuns()];
  const count = ref<number>(DEFAULTS.eigenvalues);
  /** From 1. */
  const mode = ref(1);
  const phaseStep = ref(0);
  const arrivals = ref(0);

  const solution = computed(() => library.solution(workbench.solution));
  /** The latest that was asked for. */
  const run = computed(() =>
    runs.all.findLast(({ request }) => request.kind === 'stability' && request.solution === workbench.solution),
  );
  const { result, error, isPending } = useLatest(
    () => (solution.value ? { id: solution.value.id, known: [solution.value.stability, arrivals.value] } : null),
    ({ id }) => host.api.stability.get({ solution: id }),
  );
  const spectrum = computed(() => (result.value?.solution === workbench.solution ? result.value : null));
  const shown = computed((): ShownMode | null => {
    const eigenvalue = spectrum.value?.hasModes ? spectrum.value.eigenvalues.at(mode.value - 1) : undefined;
    if (!eigenvalue || !solution.value) return null;
    return { solution: solution.value, mode: mode.value, eigenvalue, phaseStep: eigenvalue.im ? phaseStep.value : 0 };
  });

  watch([(): unknown => workbench.solution], () => (mode.value = 1), { flush: 'sync' });
  host.subscribe((event) => {
    if (event.type === 'spectrum-added' && event.spectrum.solution === workbench.solution) arrivals.value++;
  });
  host.onConnection((isConnected) => {
    if (isConnected) arrivals.value++;
  });

  async function compute(): Promise<void> {
    if (!solution.value) return;
    await workbench.attempt(runs.submit({ kind: 'stability', solution: solution.value.id, count: count.value }));
  }

  function stepMode(by: number): void {
    mode.value = Math.max(Math.min(mode.value + by, spectrum.value?.eigenvalues.length ?? 1), 1);
  }

  return { count, mode, phaseStep, solution, run, spectrum, shown, error, isPending, compute, stepMode };
});
