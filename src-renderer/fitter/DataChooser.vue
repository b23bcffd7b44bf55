<script setup lang="ts">
import { computed } from 'vue';
import type { FitSource } from '../../src-shared/fitting/request.ts';
import { SYMBOLS, valueOf } from '../../src-shared/fitting/variables.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import { fromPrandtl, type Prandtl } from '../../src-shared/notation/prandtl.ts';
import { splitsOf, withCondition } from '../../src-shared/tables/series.ts';
import SegmentedControl from '../components/SegmentedControl.vue';
import { METHOD_NAMES } from '../runs/words.ts';
import { useDatasets } from '../stores/datasets.ts';
import { useLibrary } from '../stores/library.ts';
import { useRuns } from '../stores/runs.ts';
import { useQuestion } from './question.ts';

type Selection = Extract<FitSource, { kind: 'solutions' }>;

interface Filter {
  key: Exclude<keyof Selection, 'kind'>;
  label: string;
  options: { value: number | string; label: string }[];
}

const KINDS = [
  { value: 'branch', label: 'A branch' },
  { value: 'solutions', label: 'A selection', title: 'Solutions picked by run, parameters and track' },
  { value: 'dataset', label: 'A table', title: 'A table that you imported' },
] as const;

const question = useQuestion();
const library = useLibrary();
const runs = useRuns();
const datasets = useDatasets();
const kinds = computed(() => {
  const counts = { branch: question.branches.length, solutions: 1, dataset: datasets.all.length };
  return KINDS.filter(({ value }) => counts[value] > 0);
});
const source = computed(() => question.request.source);
const held = computed(() => (question.request.x === 'ra' ? 'pr' : 'ra'));

function distinct<T extends Prandtl>(values: T[]): T[] {
  return [...new Set(values)].sort((a, b) => fromPrandtl(a) - fromPrandtl(b));
}

function numbers(values: Prandtl[]): Filter['options'] {
  return distinct(values).map((value) => ({ value, label: typesetNumber(fromPrandtl(value)) }));
}

const filters = computed((): Filter[] => {
  if (source.value.kind === 'dataset') {
    const values = question.dataset?.points.flatMap((point) => point[held.value] ?? []) ?? [];
    return new Set(values).size > 1 ? [{ key: held.value, label: SYMBOLS[held.value], options: numbers(values) }] : [];
  }
  const { candidates } = question;
  const tracks = distinct(candidates.flatMap(({ maximum }) => maximum ?? []));
  const widths = candidates.filter(({ maximum }) => maximum === undefined).map((each) => valueOf('alpha', each));
  const envelope = tracks.length > 0 ? [{ value: 'optimal', label: 'Optimal envelope' }] : [];
  return [
    { key: 'run', label: 'Run', options: runs.all.map(({ id, name }) => ({ value: id, label: `${id}: ${name}` })) },
    { key: held.value, label: SYMBOLS[held.value], options: numbers(candidates.map((each) => each[held.value])) },
    {
      key: 'track',
      label: 'Track',
      options: [...tracks.map((n) => ({ value: n, label: `Maximum ${n}` })), ...envelope],
    },
    { key: 'alpha', label: 'Fixed α', options: numbers(widths) },
    { key: 'walls', label: 'Walls', options: ['no-slip', 'free-slip'].map((value) => ({ value, label: value })) },
    {
      key: 'method',
      label: 'Method',
      options: Object.entries(METHOD_NAMES).map(([value, label]) => ({ value, label })),
    },
  ];
});

/** A selection starts as the curve that was showing. */
function chooseKind(kind: FitSource['kind'] | undefined): void {
  const like = question.picked.at(0);
  if (kind === 'branch') {
    const holder = question.branches.find(({ solutions }) => like && solutions.includes(like.id));
    question.chooseBranch((holder ?? question.branches[0]).id);
  } else if (kind === 'dataset') {
    question.chooseDataset(datasets.all[0].id);
  } else if (like) {
    const width = like.maximum === undefined ? { alpha: like.alpha } : { track: like.maximum };
    question.choose({ kind: 'solutions', [held.value]: like[held.value], ...width, walls: like.walls });
  } else {
    question.choose({ kind: 'solutions' });
  }
}

const splits = computed(() => splitsOf(question.dataset?.points ?? [], ['gamma']));
const where = computed(() => (source.value.kind === 'dataset' && source.value.where) || {});

function keepSeries(column: string, { target }: Event): void {
  const conditions = withCondition(where.value, column, (target as HTMLSelectElement).value);
  if (source.value.kind === 'dataset') question.choose({ ...source.value, where: conditions });
}

function valueOfFilter({ key }: Filter): number | string {
  return (source.value as Selection)[key] ?? '';
}

function setFilter({ key, options }: Filter, { target }: Event): void {
  const chosen = options.find(({ value }) => String(value) === (target as HTMLSelectElement).value);
  question.choose({ ...source.value, [key]: chosen?.value });
}
</script>

<template>
  <section class="stack">
    <h3>Data</h3>
    <SegmentedControl
      v-if="kinds.length > 1"
      label="Data"
      :options="kinds"
      :model-value="source.kind"
      @update:model-value="chooseKind"
    />
    <select
      v-if="source.kind === 'branch'"
      aria-label="Branch"
      :value="source.branch"
      @change="question.chooseBranch(Number(($event.target as HTMLSelectElement).value))"
    >
      <option
        v-if="!question.branches.some(({ id }) => source.kind === 'branch' && id === source.branch)"
        :value="source.branch"
      >
        {{ library.branch(source.branch)?.name ?? 'A deleted branch' }}
      </option>
      <option v-for="each in question.branches" :key="each.id" :value="each.id">
        {{ library.labelsOf(each).label }}
      </option>
    </select>
    <select
      v-else-if="source.kind === 'dataset'"
      aria-label="Table"
      :value="source.dataset"
      @change="question.chooseDataset(Number(($event.target as HTMLSelectElement).value))"
    >
      <option v-if="!question.dataset" :value="source.dataset">A deleted table</option>
      <option v-for="{ id, name } in datasets.all" :key="id" :value="id">{{ name }}</option>
    </select>
    <div v-if="source.kind !== 'branch' && filters.length > 0" class="filters">
      <label v-for="filter in filters" :key="filter.key" class="field">
        <span>{{ filter.label }}</span>
        <select :aria-label="filter.label" :value="valueOfFilter(filter)" @change="setFilter(filter, $event)">
          <option value="">Any</option>
          <option v-for="{ value, label } in filter.options" :key="value" :value>{{ label }}</option>
        </select>
      </label>
    </div>
    <label v-for="{ column, values } in splits" :key="column" class="field">
      <span>{{ column }}</span>
      <select :aria-label="column" :value="where[column] ?? ''" @change="keepSeries(column, $event)">
        <option value="">Any</option>
        <option v-for="value in values" :key="value">{{ value }}</option>
      </select>
    </label>
  </section>
</template>

<style scoped>
.filters {
  display: grid;
  grid-template-columns: 2fr 3fr;
  gap: var(--gap);
}

.filters > :first-child,
.filters > :last-child {
  grid-column: span 2;
}
</style>
