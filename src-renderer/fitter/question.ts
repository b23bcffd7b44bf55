/** The fit being worked on. It is computed here, so that it follows every change and every new point at once. */
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { FitRequest, FitSource } from '../../src-shared/fitting/request.ts';
import { ServiceError } from '../../src-shared/api/errors.ts';
import { fitDataset, pickerOf } from '../../src-shared/fitting/fit-dataset.ts';
import { fitSolutions, type Fit, type SavedFit } from '../../src-shared/fitting/fit.ts';
import { isPicked } from '../../src-shared/fitting/samples.ts';
import { isWithin } from '../../src-shared/fitting/variables.ts';
import { knownValue } from '../../src-shared/literature/overlay.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import { host } from '../host/index.ts';
import { useDatasets } from '../stores/datasets.ts';
import { useLibrary } from '../stores/library.ts';
import { useWorkbench } from '../stores/workbench.ts';

export type Changes = Partial<FitRequest>;

export const WHOLE_RANGE: Changes = { from: undefined, to: undefined };

export const useQuestion = defineStore('fit-question', () => {
  const library = useLibrary();
  const datasets = useDatasets();
  const workbench = useWorkbench();
  const request = shallowRef<FitRequest>({ source: { kind: 'solutions' }, x: 'ra', y: 'nu' });
  /** A saved fit shows as it was saved, until anything is changed. */
  const opened = shallowRef<SavedFit | null>(null);
  const isUntouched = shallowRef(true);
  const ofRun = shallowRef<Solution[]>([]);

  const source = computed(() => request.value.source);
  const run = computed(() => (source.value.kind === 'solutions' ? source.value.run : undefined));
  const dataset = computed(() =>
    datasets.all.find(({ id }) => source.value.kind === 'dataset' && id === source.value.dataset),
  );
  const branches = computed(() => library.branches.filter(({ along, orbits }) => along !== 'alpha' && !orbits));
  const everything = computed(() => [
    ...library.lookUp([...new Set(library.branches.flatMap(({ solutions }) => solutions))]),
    ...library.looseSolutions,
  ]);
  const candidates = computed((): Solution[] => {
    if (source.value.kind === 'branch') return library.solutionsOf(source.value.branch);
    if (run.value === undefined) return everything.value;
    const shown = new Set(everything.value.map(({ id }) => id));
    return ofRun.value.filter(({ id }) => shown.has(id));
  });
  const picked = computed(() => candidates.value.filter((solution) => isPicked(solution, source.value)));

  const outcome = computed((): { fit?: Fit; problem?: string } => {
    if (opened.value) return { fit: opened.value };
    if (source.value.kind === 'dataset' && !dataset.value) return { problem: 'The table has been deleted.' };
    try {
      if (dataset.value) return { fit: fitDataset(dataset.value, request.value) };
      return { fit: fitSolutions(candidates.value, request.value) };
    } catch (error) {
      if (error instanceof ServiceError) return { problem: error.message };
      throw error;
    }
  });

  /** The values of x at which the range can end, ascending. */
  const stops = computed(() => {
    const points = dataset.value?.points.filter(pickerOf(dataset.value.points, source.value)) ?? picked.value;
    const values = opened.value?.points.map(({ x }) => x) ?? points.map((each) => knownValue(request.value.x, each));
    return [...new Set(values)].filter(Number.isFinite).sort((a, b) => a - b);
  });
  /** The indices of the first and the last stop within the range. */
  const ends = computed(() => {
    const first = stops.value.findIndex((x) => isWithin(x, request.value.from));
    const last = stops.value.findLastIndex((x) => isWithin(x, 0, request.value.to));
    return { from: first < 0 ? stops.value.length - 1 : first, to: Math.max(last, 0) };
  });

  function change(changes: Changes): void {
    request.value = { ...request.value, ...changes };
    opened.value = null;
    isUntouched.value = false;
  }

  function choose(data: FitSource, x = request.value.x): void {
    const isSameTable = data.kind === 'dataset' && data.dataset === dataset.value?.id;
    change({ source: data, x, folds: undefined, ...(!isSameTable && { weighted: undefined }), ...WHOLE_RANGE });
  }

  function chooseBranch(id: number): void {
    choose({ kind: 'branch', branch: id }, library.branch(id)?.along === 'pr' ? 'pr' : 'ra');
  }

  function chooseDataset(id: number): void {
    const points = datasets.all.find((each) => each.id === id)?.points ?? [];
    choose({ kind: 'dataset', dataset: id }, points.every(({ ra }) => ra === points[0].ra) ? 'pr' : 'ra');
  }

  function open(saved: SavedFit): void {
    request.value = saved.request;
    opened.value = saved;
    isUntouched.value = false;
  }

  watch([run, everything], ([id]) => {
    if (id === undefined) return;
    void workbench.attempt(async () => {
      const { solutions } = await host.api.solutions.list({ run: id });
      if (run.value === id) ofRun.value = solutions;
    });
  });

  // The first data is the branch selected elsewhere, or else the longest.
  watch(
    branches,
    (all) => {
      if (!isUntouched.value || all.length === 0) return;
      const longest = all.reduce((best, each) => (each.solutions.length > best.solutions.length ? each : best));
      chooseBranch((library.branch(workbench.branch) ?? longest).id);
    },
    { immediate: true },
  );
  // With no solutions at all, it is the latest table.
  watch(
    () => (library.isLoaded && everything.value.length === 0 ? datasets.all.at(-1)?.id : undefined),
    (id) => {
      if (isUntouched.value && id !== undefined) chooseDataset(id);
    },
    { immediate: true },
  );
  workbench.$onAction((action) => {
    if (action.name === 'fitBranch') chooseBranch(action.args[0]);
  });

  return {
    ...{ request, opened, dataset, branches, everything, candidates, picked, outcome, stops, ends },
    ...{ change, choose, chooseBranch, chooseDataset, open },
  };
});
