<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import type { Spectrum } from '../../src-shared/api/stability.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import { classOf, symmetryIn } from '../../src-shared/results/stability.ts';

const { spectrum } = defineProps<{ spectrum: Spectrum }>();
/** A mode can keep or break only what its state has. */
const columns = computed(() => classOf(spectrum.eigenvalues[0], spectrum));
const mode = defineModel<number>({ required: true });
const body = useTemplateRef<HTMLTableSectionElement>('body');
watch(mode, (now) => body.value?.rows.item(now - 1)?.scrollIntoView({ block: 'nearest' }));
</script>

<template>
  <table aria-label="Eigenvalues">
    <thead class="muted small">
      <tr>
        <th>Mode</th>
        <th :title="`Growth rate, in ${spectrum.timeUnit} units`">Re λ</th>
        <th :title="`Angular frequency, in ${spectrum.timeUnit} units`">Im λ</th>
        <th
          v-if="symmetryIn(spectrum) === 'glide'"
          title="Whether the mode keeps the shift by half a period with y → −y"
        >
          Glide
        </th>
        <th v-else-if="columns.symmetry" title="Whether the mode keeps or breaks the roll's half-turn symmetry">
          Half-turn
        </th>
        <th v-if="columns.mirror">Mirror</th>
      </tr>
    </thead>
    <tbody ref="body">
      <tr
        v-for="({ re, im, symmetry, mirror, error }, index) in spectrum.eigenvalues"
        :key="index"
        class="selectable"
        :aria-current="mode === index + 1"
        :title="`Estimated error ${typesetNumber(error, 1)}`"
        @click="mode = index + 1"
      >
        <td class="muted">{{ index + 1 }}</td>
        <td :class="{ error: re > 0 }">{{ re.toFixed(6).replace('-', '−') }}</td>
        <td>{{ im === 0 ? 0 : `±${im.toFixed(6)}` }}</td>
        <td v-if="columns.symmetry">{{ symmetry }}</td>
        <td v-if="columns.mirror">{{ mirror }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  border-spacing: 0;
  text-align: right;
  white-space: nowrap;
}

th {
  position: sticky;
  top: 0;
  border-block: 1px solid var(--line);
  background: var(--surface);
  font-weight: 600;
}

tr {
  scroll-margin-top: 26px;
}

th,
td {
  padding: 3px var(--gap) 3px 0;
}

tr > :first-child {
  padding: 0 0 0 var(--pad);
  text-align: left;
}
</style>
