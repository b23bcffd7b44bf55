<!-- What the run manager shows of a run about one saved solution. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { DynamicsRequest } from '../../src-shared/requests/schemas.ts';
import EmptyState from '../components/EmptyState.vue';
import { useEvolution } from '../evolution/store.ts';
import { useStability } from '../stability/store.ts';
import { describeStability } from '../stability/words.ts';
import { useLibrary } from '../stores/library.ts';
import { useViewKeys, useWorkbench } from '../stores/workbench.ts';
import { describePoint } from './words.ts';

const { id, request } = defineProps<{ id: number; request: DynamicsRequest }>();
const [workbench, library] = [useWorkbench(), useLibrary()];
const solution = computed(() => library.solution(request.solution));

function open(): void {
  if (request.kind === 'evolve') useEvolution().choose(id, request.solution);
  else {
    workbench.select(request.solution);
    useStability().chosen = id;
  }
  workbench.show(request.kind === 'evolve' ? 'evolution' : 'stability');
}

useViewKeys('runs', [{ key: 'Enter', label: 'See the results', run: open }]);
</script>

<template>
  <EmptyState :title="`Solution ${request.solution}`">
    <template v-if="solution">
      {{ describePoint(solution) }}<br />{{ solution.stability && describeStability(solution.stability) }}
    </template>
    <template #actions>
      <button type="button" class="primary" @click="open">
        {{ request.kind === 'evolve' ? 'Watch the evolution' : 'See the spectrum' }}
      </button>
    </template>
  </EmptyState>
</template>
