<script setup lang="ts">
import { computed } from 'vue';
import { DECIMAL_MARKS, SEPARATORS, type TableOptions, type TableReading } from '../../src-shared/tables/table.ts';

const CODE_PAGES = [1250, 1251, 1252, 1253, 1254].map((page) => `windows-${page}`);
const FIELDS = [
  { key: 'separator', label: 'Separator', values: SEPARATORS },
  { key: 'decimal', label: 'Decimal mark', values: DECIMAL_MARKS },
  {
    key: 'encoding',
    label: 'Encoding',
    values: ['utf-8', 'utf-16le', 'utf-16be', ...CODE_PAGES, 'macintosh', 'shift_jis', 'gb18030', 'big5', 'euc-kr'],
  },
] as const;

const { reading } = defineProps<{ reading: TableReading }>();
const options = defineModel<TableOptions>({ required: true });

/** A workbook has sheets, and only text has a separator and an encoding. */
const fields = computed(() =>
  reading.sheets ? [{ key: 'sheet', label: 'Sheet', values: reading.sheets } as const, FIELDS[1]] : FIELDS,
);

function choose(key: keyof TableOptions, { target }: Event): void {
  // Another sheet has other columns.
  options.value = { ...(key !== 'sheet' && options.value), [key]: (target as HTMLSelectElement).value || undefined };
}

function toggleSkipping(): void {
  options.value = { ...options.value, skipBadRows: !options.value.skipBadRows };
}
</script>

<template>
  <div class="row">
    <label v-for="{ key, label, values } in fields" :key class="field grow">
      <span>{{ label }}</span>
      <select :value="options[key] ?? ''" @change="choose(key, $event)">
        <option value="">{{ !options[key] && reading[key] ? `${reading[key]} (found)` : 'automatic' }}</option>
        <option v-for="value in values" :key="value" :value>{{ value }}</option>
      </select>
    </label>
    <label class="inline grow">
      <input type="checkbox" :checked="options.skipBadRows" @change="toggleSkipping" /> Skip unreadable rows
    </label>
  </div>
</template>

<style scoped>
.inline {
  align-self: end;
  height: var(--control-height);
}
</style>
