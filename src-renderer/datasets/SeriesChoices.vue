<!-- For each column that splits the rows into series: keep all, keep one, or make a dataset of each. -->
<script setup lang="ts">
import { withCondition } from '../../src-shared/tables/series.ts';
import type { Split, TableOptions } from '../../src-shared/tables/table.ts';

/** Options are numbered, since a column's values can be any text. */
const [ALL, EACH] = [-1, -2];

defineProps<{ splits: Split[] }>();
const options = defineModel<TableOptions>({ required: true });
const groupBy = defineModel<string | undefined>('groupBy', { required: true });

function choiceOf({ column, values }: Split): number {
  return groupBy.value === column ? EACH : values.indexOf(options.value.where?.[column] ?? '');
}

function choose({ column, values }: Split, { target }: Event): void {
  const choice = Number((target as HTMLSelectElement).value);
  if (choice === EACH) groupBy.value = column;
  else if (groupBy.value === column) groupBy.value = undefined;
  options.value = { ...options.value, where: withCondition(options.value.where ?? {}, column, values[choice] ?? '') };
}
</script>

<template>
  <div class="series">
    <label v-for="split in splits" :key="split.column" class="field">
      <span class="truncate">Series by {{ split.column }}</span>
      <select :value="choiceOf(split)" @change="choose(split, $event)">
        <option :value="ALL">All in one dataset</option>
        <option :value="EACH">A dataset for each</option>
        <option v-for="(value, index) in split.values" :key="value" :value="index">Only {{ value }}</option>
      </select>
    </label>
  </div>
</template>

<style scoped>
.series {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: var(--gap);
}
</style>
