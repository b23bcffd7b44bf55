<script setup lang="ts">
import type { Fit } from '../../src-shared/fitting/fit.ts';
import { describeOmissions, formatPercent, largestResidual } from '../../src-shared/fitting/wording.ts';

defineProps<{ fit: Fit }>();
</script>

<template>
  <section class="stack">
    <h3>Quality</h3>
    <dl class="facts">
      <dt>Points fitted</dt>
      <dd>{{ fit.count }}</dd>
      <dt>Left out</dt>
      <dd>{{ describeOmissions(fit) || 'none' }}</dd>
      <dt>Residual, rms</dt>
      <dd>{{ formatPercent(fit.rmsResidual) }}</dd>
      <dt>Residual, largest</dt>
      <dd>{{ formatPercent(largestResidual(fit)) }}</dd>
      <dt>Local exponent</dt>
      <dd>{{ fit.localExponents === 'exact' ? 'exact' : 'by differences' }}</dd>
    </dl>
  </section>
</template>
