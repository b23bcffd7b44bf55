/** The selected solution's spectrum and chosen mode, which the stability, evolution and contour views share. */
import { defineStore } from 'pinia';
import { computed, reactive, ref, watch } from 'vue';
import type { Perturbations } from '../../src-shared/api/stability.ts';
import { parseWidth } from '../../src-shared/notation/wavenumber.ts';
import { DEFAULTS } from '../../src-shared/requests/limits.ts';
import type { StabilityRequest } from '../../src-shared/requests/schemas.ts';
import { host } from '../host/index.ts';
import { useLibrary } from '../stores/library.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { useLatest } from '../stores/latest.ts';
import type { ShownMode } from './mode.ts';

interface Asked {
  perturbations: Perturbations;
  bloch: string;
  spanwise: string;
}

function scopeOf({ perturbations, ...typed }: Asked): Partial<StabilityRequest> {
  if (perturbations !== 'wave') return { perturbations };
  const [bloch, spanwise] = [typed.bloch, typed.spanwise].map((text) => parseWidth(text));
  if (bloch === undefined || spanwise === undefined)
    throw new Error('The Bloch and spanwise wavenumbers must be numbers, such as 1.5 or pi/2.');
  return { bloch, spanwise };
}

export const useStability = defineStore('stability', () => {
  const [workbench, library, runs] = [useWorkbench(), useLibrary(), useRuns()];
  const count = ref<number>(DEFAULTS.eigenvalues);
  /** What is asked for next. The wavenumbers are as typed. */
  const asked = reactive<Asked>({ perturbations: 'planar', bloch: '0', spanwise: '1.5' });
  /** The run that was last asked for here, which may be an old one. */
  const chosen = ref<number | null>(null);
  /** From 1. */
  const mode = ref(1);
  const phaseStep = ref(0);
  const arrivals = ref(0);

  const solution = computed(() => library.solution(workbench.solution));
  const own = computed(() =>
    runs.all.filter(({ request }) => request.kind === 'stability' && request.solution === workbench.solution),
  );
  /** The latest that was asked for. */
  const run = computed(() => own.value.find(({ id }) => id === chosen.value) ?? own.value.at(-1));
  const { result, error, isPending } = useLatest(
    () =>
      solution.value
        ? { id: solution.value.id, run: run.value?.id, known: [solution.value.stability, arrivals.value] }
        : null,
    async ({ id, run: latest }) =>
      (await host.api.stability.get({ solution: id, run: latest })) ?? host.api.stability.get({ solution: id }),
  );
  const spectrum = computed(() => (result.value?.solution === workbench.solution ? result.value : null));
  const shown = computed((): ShownMode | null => {
    const eigenvalue = spectrum.value?.hasModes ? spectrum.value.eigenvalues.at(mode.value - 1) : undefined;
    if (!eigenvalue || !solution.value || !spectrum.value) return null;
    const source = { spectrum: spectrum.value.run, isWave: spectrum.value.wavevector !== undefined };
    return {
      solution: solution.value,
      ...source,
      mode: mode.value,
      eigenvalue,
      phaseStep: eigenvalue.im ? phaseStep.value : 0,
    };
  });

  watch([(): unknown => workbench.solution, (): unknown => spectrum.value?.run], () => (mode.value = 1), {
    flush: 'sync',
  });
  host.subscribe((event) => {
    if (event.type === 'spectrum-added' && event.spectrum.solution === workbench.solution) arrivals.value++;
  });
  host.onConnection((isConnected) => {
    if (isConnected) arrivals.value++;
  });

  async function compute(): Promise<void> {
    if (!solution.value) return;
    const request = { kind: 'stability', solution: solution.value.id, count: count.value } as const;
    await workbench.attempt(async () => (chosen.value = (await runs.submit({ ...request, ...scopeOf(asked) })).id));
  }

  function stepMode(by: number): void {
    mode.value = Math.max(Math.min(mode.value + by, spectrum.value?.eigenvalues.length ?? 1), 1);
  }

  return { asked, chosen, count, mode, phaseStep, solution, run, spectrum, shown, error, isPending, compute, stepMode };
});
