<script setup lang="ts">
import type { Fit } from '../../src-shared/fitting/fit.ts';
import {
  describeChiSquared,
  describeOmissions,
  formatPercent,
  largestResidual,
} from '../../src-shared/fitting/wording.ts';
import NoteList from '../components/NoteList.vue';

defineProps<{ fit: Fit }>();
</script>

<template>
  <section class="stack">
    <h3>Quality</h3>
    <dl class="facts">
      <div>
        <dt>Points fitted</dt>
        <dd>{{ fit.count }}</dd>
      </div>
      <div>
        <dt>Left out</dt>
        <dd>{{ describeOmissions(fit) || 'none' }}</dd>
      </div>
      <div>
        <dt>Residual, rms</dt>
        <dd>{{ formatPercent(fit.rmsResidual) }}</dd>
      </div>
      <div>
        <dt>Residual, largest</dt>
        <dd>{{ formatPercent(largestResidual(fit)) }}</dd>
      </div>
      <div v-if="describeChiSquared(fit)">
        <dt>χ²</dt>
        <dd>{{ describeChiSquared(fit) }}</dd>
      </div>
      <div>
        <dt>Local exponent</dt>
        <dd>{{ fit.localExponents === 'exact' ? 'exact' : 'by differences' }}</dd>
      </div>
    </dl>
    <NoteList :notes="fit.notes ?? []" />
  </section>
</template>

<style scoped>
/* Row by row, so that a long value may use the room beside a short name. */
.facts {
  grid-template-columns: minmax(0, 1fr);
}

.facts > div {
  display: flex;
  gap: var(--pad);
  justify-content: space-between;
}

dt {
  flex: none;
}
</style>
