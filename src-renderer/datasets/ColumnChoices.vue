<script setup lang="ts">
import { ROLES, SYMBOLS, type Role, type TableOptions, type TableReading } from '../../src-shared/tables/table.ts';

defineProps<{ reading: TableReading }>();
const options = defineModel<TableOptions>({ required: true });

const isNeeded = (role: Role): boolean => role === 'ra' || role === 'nu';

function chooseColumn(role: Role, { target }: Event): void {
  const { columns, log } = options.value;
  const number = Number((target as HTMLSelectElement).value) || null;
  // The new column's name says afresh whether it holds logarithms.
  const others = Object.fromEntries(Object.entries(log ?? {}).filter(([each]) => each !== role));
  options.value = { ...options.value, columns: { ...columns, [role]: number }, log: others };
}

function chooseScale(role: Role, { target }: Event): void {
  const isLog = (target as HTMLInputElement).checked;
  options.value = { ...options.value, log: { ...options.value.log, [role]: isLog } };
}
</script>

<template>
  <div class="row">
    <div v-for="role in ROLES" :key="role" class="field grow">
      <span>{{ SYMBOLS[role] }}</span>
      <div class="row">
        <select
          class="grow"
          :aria-label="`Column of ${SYMBOLS[role]}`"
          :aria-invalid="isNeeded(role) && !reading.columns[role]"
          :value="reading.columns[role]?.number ?? (isNeeded(role) || options.columns?.[role] === null ? 0 : -1)"
          @change="chooseColumn(role, $event)"
        >
          <option :value="-1" hidden>not found</option>
          <option :value="0" :disabled="isNeeded(role)">{{ isNeeded(role) ? 'choose…' : 'none' }}</option>
          <option v-for="(name, index) in reading.names" :key="index" :value="index + 1">
            {{ name ? `${index + 1}: ${name}` : `column ${index + 1}` }}
          </option>
        </select>
        <label class="inline">
          <input
            type="checkbox"
            :aria-label="`The column holds log₁₀ ${SYMBOLS[role]}`"
            :checked="reading.columns[role]?.isLog"
            :disabled="!reading.columns[role]"
            @change="chooseScale(role, $event)"
          />
          log₁₀
        </label>
      </div>
    </div>
  </div>
</template>

<style scoped>
select {
  height: var(--control-height);
}
</style>
