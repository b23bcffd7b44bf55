<!-- For the branches that hold x fixed: plot them as they are, or a slice across them, such as Nu(Pr) at one Ra. -->
<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import { QUANTITIES } from '../../src-shared/figures/quantities.ts';
import { counted, typesetNumber } from '../../src-shared/notation/numbers.ts';
import type { Curve } from './curves.ts';
import { useExplorer } from './explorer.ts';

const { fixed } = defineProps<{ fixed: Curve[] }>();
const explorer = useExplorer();

/** The values at which two branches or more have a point. */
const stops = computed(() => {
  const places = fixed.flatMap(({ branch, solutions }) => {
    const { symbol, value } = QUANTITIES[branch?.along ?? 'ra'];
    return [...new Set(solutions.map(value))].map((at) => ({ at, text: `${symbol} = ${typesetNumber(at, 5)}` }));
  });
  const shared = [...Map.groupBy(places, ({ text }) => text).values()].filter(({ length }) => length > 1);
  return shared
    .map(([first]) => first)
    .filter(({ at }) => Number.isFinite(at))
    .sort((a, b) => a.at - b.at);
});

watchEffect(() => {
  if (!stops.value.some(({ at }) => at === explorer.settings.slice)) explorer.settings.slice = null;
});
</script>

<template>
  <div class="row muted small">
    <label v-if="stops.length > 0" class="inline">
      Slice across them at
      <select v-model="explorer.settings.slice">
        <option :value="null">none</option>
        <option v-for="{ at, text } in stops" :key="text" :value="at">{{ text }}</option>
      </select>
    </label>
    <label class="inline">
      <input v-model="explorer.settings.fixedBranches" type="checkbox" />
      Also plot {{ counted(fixed.length, 'branch', 'branches') }} at fixed {{ QUANTITIES[explorer.settings.x].symbol }}
    </label>
  </div>
</template>

<style scoped>
.row {
  flex-direction: row-reverse;
  gap: var(--pad);
  padding: 0 var(--pad) 6px;
}

select {
  min-height: 22px;
}
</style>
