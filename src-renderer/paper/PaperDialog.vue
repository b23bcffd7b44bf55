<script setup lang="ts">
import { computed } from 'vue';
import { tally } from '../../src-shared/api/paper.ts';
import ModalDialog from '../components/ModalDialog.vue';
import { usePaper } from './store.ts';

defineEmits<{ close: [] }>();
const paper = usePaper();
const stopped = computed(() => (paper.isComputing ? undefined : paper.runs.find(({ state }) => state !== 'done')));
</script>

<template>
  <ModalDialog title="Reproduce the paper" @close="$emit('close')">
    <div v-if="paper.report" class="stack results">
      <p>Of {{ paper.report.claims.length }} numbers and claims, {{ tally(paper.report.claims) }}.</p>
      <table>
        <thead>
          <tr>
            <th v-for="heading in ['Where', 'What', 'Paper', 'Computed', 'Verdict']" :key="heading">{{ heading }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ where, what, paper: printed, computed: found, verdict } in paper.report.claims" :key="what">
            <td class="muted">{{ where }}</td>
            <td>{{ what }}</td>
            <td>{{ printed }}</td>
            <td>{{ found }}</td>
            <td>
              <span class="badge" :class="verdict">{{ verdict }}</span>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <div v-else class="stack introduction">
      <p>
        This computes everything in Sondak, Smith & Waleffe 2015, draws its sixteen figures, and sets its numbers beside
        the computed ones. It takes about a minute, as ordinary runs: you can close this and watch their points arrive.
      </p>
      <template v-if="paper.isComputing || paper.isDrawing">
        <progress :value="paper.done" :max="paper.ids.length" />
        <p class="muted" role="status">
          {{ paper.isDrawing ? 'Drawing the figures…' : `${paper.done} of ${paper.ids.length} runs are done.` }}
        </p>
      </template>
      <p v-else-if="stopped" class="error">Run {{ stopped.id }} is {{ stopped.state }}. {{ stopped.error }}</p>
    </div>
    <template #actions>
      <p v-if="paper.failure" class="error grow" role="alert">{{ paper.failure }}</p>
      <button v-if="paper.report" type="button" class="primary" @click="paper.save">Save figures and report…</button>
      <button
        v-else
        type="button"
        class="primary"
        :disabled="paper.isComputing || paper.isDrawing"
        @click="paper.start"
      >
        {{ paper.ids.length > 0 ? 'Go on' : 'Start' }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.introduction {
  width: 460px;
}

.results {
  width: min(1000px, 85vw);
}

progress {
  width: 100%;
  accent-color: var(--accent);
}

table {
  border-collapse: collapse;
}

th,
td {
  padding: 3px var(--gap);
  border-bottom: 1px solid var(--line);
  text-align: left;
  vertical-align: top;
}

td:nth-child(odd) {
  white-space: nowrap;
}

.agrees {
  color: var(--good);
}

.close {
  color: var(--warning);
}

.differs {
  color: var(--danger);
}
</style>
