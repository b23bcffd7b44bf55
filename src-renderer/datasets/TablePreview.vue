<!-- The file's first rows beside the points read from them, and what was left out. -->
<script setup lang="ts">
import { computed } from 'vue';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import { fromPrandtl, type Prandtl } from '../../src-shared/notation/prandtl.ts';
import { PREVIEW_ROWS, SYMBOLS, type TableReading } from '../../src-shared/tables/table.ts';
import { formatErrorBar } from '../../src-shared/tables/words.ts';

const SHOWN = ['ra', 'nu', 'pr', 're', 'alpha'] as const;

const { reading } = defineProps<{ reading: TableReading }>();
const roles = computed(() => SHOWN.filter((role) => reading.points.some((point) => role in point)));

const isUsed = (index: number): boolean =>
  Object.values(reading.columns).some(({ number, errors }) =>
    [number, errors?.lower, errors?.upper].includes(index + 1),
  );
const typeset = (value: Prandtl | undefined): string => (value === undefined ? '' : typesetNumber(fromPrandtl(value)));
const firstOf = (count: number): string => (count > PREVIEW_ROWS ? `, the first ${PREVIEW_ROWS} of ${count}` : '');
</script>

<template>
  <div v-if="reading.rows.length > 0" class="row tables">
    <div class="field grow">
      <span>In the file</span>
      <div class="scroll box" tabindex="0">
        <table aria-label="In the file">
          <thead>
            <tr>
              <th class="muted">Line</th>
              <th v-for="(name, index) in reading.names" :key="index" :class="{ used: isUsed(index) }">
                {{ name || index + 1 }}
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="{ line, cells } in reading.rows" :key="line">
              <td class="muted">{{ line }}</td>
              <td v-for="(cell, index) in cells" :key="index" :class="{ muted: !isUsed(index) }">{{ cell }}</td>
            </tr>
          </tbody>
        </table>
      </div>
    </div>
    <div v-if="reading.points.length > 0" class="field">
      <span>Points{{ firstOf(reading.points.length) }}</span>
      <div class="scroll box" tabindex="0">
        <table aria-label="Points">
          <thead>
            <tr>
              <th v-for="role in roles" :key="role">{{ SYMBOLS[role] }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(point, index) in reading.points.slice(0, PREVIEW_ROWS)" :key="index">
              <td v-for="role in roles" :key="role">
                {{ typeset(point[role]) }}
                <span v-if="role === 'nu' && point.errors?.nu" class="muted">{{
                  formatErrorBar(point.errors.nu)
                }}</span>
              </td>
            </tr>
          </tbody>
        </table>
      </div>
    </div>
  </div>
  <div v-if="reading.notes.length + reading.skipped.length > 0" class="remarks scroll muted">
    <p v-for="note in reading.notes" :key="note">{{ note }}</p>
    <p v-for="{ line, text, reason } in reading.skipped" :key="line">
      Skipped line {{ line }}, “{{ text }}”: {{ reason }}.
    </p>
  </div>
</template>

<style scoped>
.tables {
  align-items: start;
}

.box {
  max-height: 180px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

table {
  width: 100%;
  border-spacing: 0;
  font-variant-numeric: tabular-nums;
}

th,
td {
  padding: 2px 10px;
  text-align: right;
  white-space: nowrap;
}

th {
  position: sticky;
  top: 0;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.used {
  color: var(--accent);
}

.remarks {
  max-height: 90px;
}
</style>
