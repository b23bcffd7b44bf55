<!-- A row for each quantity: its column, what the column's cells are, and its errors. -->
<script setup lang="ts">
import { computed, reactive } from 'vue';
import { formatNumber, parseNumber } from '../../src-shared/notation/numbers.ts';
import {
  MEASURED,
  SYMBOLS,
  WIDTHS,
  isWidth,
  type Measured,
  type Role,
  type TableOptions,
  type TableReading,
} from '../../src-shared/tables/table.ts';

const FORMS = { linear: false, 'log₁₀': true, ln: 'natural' } as const;

const { reading } = defineProps<{ reading: TableReading }>();
const options = defineModel<TableOptions>({ required: true });

const width = computed(
  () =>
    WIDTHS.find((each) => reading.columns[each]) ??
    WIDTHS.find((each) => options.value.columns?.[each] === undefined) ??
    'gamma',
);
const roles = computed((): Role[] => ['ra', 'nu', 'pr', 're', width.value]);
const columns = computed(() =>
  reading.names.map((name, index) => (name ? `${index + 1}: ${name}` : `column ${index + 1}`)),
);

const factors = reactive<Partial<Record<Role, string>>>({});

const isNeeded = (role: Role): boolean => role === 'nu' || (role === 'ra' && options.value.ra === undefined);
const isMeasured = (role: Role): role is Measured => MEASURED.some((each) => each === role);
const valueOf = ({ target }: Event): string => (target as HTMLSelectElement).value;

function without<T>(choices: Partial<Record<Role, T>> | undefined, role: Role): Partial<Record<Role, T>> {
  return Object.fromEntries(Object.entries(choices ?? {}).filter(([each]) => each !== role));
}

function chooseColumn(role: Role, number: number | null | undefined): void {
  const { columns: chosen, log, scale } = options.value;
  const others = isWidth(role) ? without({ ...chosen, alpha: null, k: null, gamma: null }, role) : chosen;
  // The new column's name says afresh what its cells are.
  factors[role] = '';
  const forms = { log: without(log, role), scale: without(scale, role) };
  options.value = {
    ...options.value,
    columns: { ...others, ...(number !== undefined && { [role]: number }) },
    ...forms,
  };
}

function formOf(role: Role): keyof typeof FORMS {
  const { isLog, isNatural } = reading.columns[role] ?? {};
  return isNatural ? 'ln' : isLog ? 'log₁₀' : 'linear';
}

function chooseForm(role: Role, event: Event): void {
  options.value = {
    ...options.value,
    log: { ...options.value.log, [role]: FORMS[valueOf(event) as keyof typeof FORMS] },
  };
}

/** The service words the complaint about what is no positive number. */
function chooseFactor(role: Role, event: Event): void {
  const [text, others] = [valueOf(event).trim(), without(options.value.scale, role)];
  factors[role] = text;
  options.value = { ...options.value, scale: text === '' ? others : { ...others, [role]: parseNumber(text) ?? 0 } };
}

function chooseError(role: Measured, side: 'lower' | 'upper', event: Event): void {
  const [number, lower] = [Number(valueOf(event)), reading.columns[role]?.errors?.lower];
  const chosen = side === 'upper' && lower ? [lower, number || lower] : [number].filter(Boolean);
  options.value = { ...options.value, errors: { ...options.value.errors, [role]: chosen } };
}
</script>

<template>
  <div class="choices">
    <span
      v-for="heading in ['', 'Column', 'Cells', 'Times', 'Error below', 'Error above']"
      :key="heading"
      class="muted small"
    >
      {{ heading }}
    </span>
    <template v-for="role in roles" :key="role">
      <select
        v-if="isWidth(role)"
        aria-label="Notation of the width"
        :value="role"
        @change="chooseColumn(valueOf($event) as Role, reading.columns[role]?.number)"
      >
        <option v-for="each in WIDTHS" :key="each" :value="each">{{ SYMBOLS[each] }}</option>
      </select>
      <span v-else>{{ SYMBOLS[role] }}</span>
      <select
        :aria-label="`Column of ${SYMBOLS[role]}`"
        :aria-invalid="isNeeded(role) && !reading.columns[role]"
        :value="reading.columns[role]?.number ?? 0"
        @change="chooseColumn(role, Number(valueOf($event)) || null)"
      >
        <option :value="0" :disabled="isNeeded(role)">{{ isNeeded(role) ? 'choose…' : 'none' }}</option>
        <option v-for="(name, index) in columns" :key="index" :value="index + 1">{{ name }}</option>
      </select>
      <select
        :aria-label="`Cells of ${SYMBOLS[role]}`"
        :value="formOf(role)"
        :disabled="!reading.columns[role]"
        @change="chooseForm(role, $event)"
      >
        <option v-for="(_, form) in FORMS" :key="form">{{ form }}</option>
      </select>
      <input
        :value="factors[role]"
        :aria-label="`Factor of ${SYMBOLS[role]}`"
        :placeholder="formatNumber(reading.columns[role]?.scale ?? 1)"
        :disabled="!reading.columns[role]"
        @change="chooseFactor(role, $event)"
      />
      <template v-for="side in ['lower', 'upper'] as const" :key="side">
        <select
          v-if="isMeasured(role)"
          :aria-label="`Column of the ${side} error of ${SYMBOLS[role]}`"
          :value="reading.columns[role]?.errors?.[side] ?? 0"
          :disabled="!reading.columns[role]"
          @change="chooseError(role, side, $event)"
        >
          <option :value="0">none</option>
          <option v-for="(name, index) in columns" :key="index" :value="index + 1">{{ name }}</option>
        </select>
        <span v-else />
      </template>
    </template>
  </div>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: auto minmax(0, 3fr) 84px 72px repeat(2, minmax(0, 2fr));
  gap: 4px var(--gap);
  align-items: center;
}

select,
input {
  width: 100%;
  height: var(--control-height);
}
</style>
