<script setup lang="ts">
import { computed, onActivated, onMounted, toRef, useTemplateRef, watch } from 'vue';
import { useActions } from './actions.ts';
import CurveSwatch from './CurveSwatch.vue';
import { useExplorer } from './explorer.ts';
import { nextSorting } from './rows.ts';
import { rowStep, useVirtualRows } from './use-virtual-rows.ts';

const ROW_HEIGHT = 23;
const HEADER_HEIGHT = 27;

const explorer = useExplorer();
const actions = useActions();
const { range, perPage, reveal } = useVirtualRows(useTemplateRef('scroller'), ROW_HEIGHT, HEADER_HEIGHT);
const tracks = computed(() => explorer.columns.map(({ width }) => width).join(' '));
const inSight = computed(() =>
  explorer.rows.slice(...range.value).map((row, offset) => ({ row, index: range.value[0] + offset })),
);

function directionOf(column: string): 'ascending' | 'descending' | undefined {
  if (explorer.sorting?.column !== column) return undefined;
  return explorer.sorting.isDescending ? 'descending' : 'ascending';
}

function onKey(event: KeyboardEvent): void {
  const step = rowStep(event.key, perPage.value);
  if (step === undefined) return;
  event.preventDefault();
  explorer.stepRows(step);
}

// Rows that arrive above the selected one move it, but must not take the table from where the user scrolled it.
const revealSelection = (): void => reveal(explorer.rowIndex);
const selection = computed(() => `${explorer.curve?.key} ${explorer.solution?.id}`);
watch([selection, toRef(explorer, 'sorting')], revealSelection, { flush: 'post' });
onMounted(revealSelection);
onActivated(revealSelection);
</script>

<template>
  <div
    ref="scroller"
    class="table scroll"
    role="grid"
    aria-label="Solutions"
    tabindex="0"
    :aria-rowcount="explorer.rows.length + 1"
    :aria-activedescendant="explorer.rowIndex < 0 ? undefined : `solution-row-${explorer.rowIndex}`"
    @keydown="onKey"
  >
    <div
      class="header"
      role="row"
      aria-rowindex="1"
      :style="{ gridTemplateColumns: tracks, height: `${HEADER_HEIGHT}px` }"
    >
      <div v-for="{ key, title, hint } in explorer.columns" :key role="columnheader" :aria-sort="directionOf(key)">
        <button
          type="button"
          class="quiet"
          :title="hint"
          @click="explorer.sorting = nextSorting(explorer.sorting, key)"
        >
          {{ title }}
        </button>
      </div>
    </div>
    <div
      role="rowgroup"
      :style="{
        height: `${explorer.rows.length * ROW_HEIGHT}px`,
        paddingTop: `${Math.min(range[0], explorer.rows.length) * ROW_HEIGHT}px`,
      }"
    >
      <div
        v-for="{ row, index } in inSight"
        :id="`solution-row-${index}`"
        :key="index"
        class="selectable"
        role="row"
        :aria-rowindex="index + 2"
        :aria-selected="index === explorer.rowIndex"
        :style="{ gridTemplateColumns: tracks, height: `${ROW_HEIGHT}px` }"
        @click="explorer.select(row)"
        @dblclick="actions.seeFields"
      >
        <div v-for="{ key, text } in explorer.columns" :key class="truncate" role="gridcell">
          <CurveSwatch v-if="key === 'branch'" :curve="row.curve" />{{ text(row) }}
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.table {
  background: var(--surface);
  overflow-anchor: none;
}

/* The focus shows on the selected row, if there is one. */
.table[aria-activedescendant]:focus-visible {
  outline: none;
}

.table:focus-visible [aria-selected='true'] {
  box-shadow: inset 0 0 0 1px var(--accent);
}

[role='row'] {
  display: grid;
  align-items: center;
  min-width: min-content;
  padding: 0 6px;
  text-align: right;
}

[role='row'] > :first-child {
  text-align: left;
}

[role='gridcell'] {
  padding: 0 6px;
  contain: inline-size;
}

[role='gridcell'] svg {
  margin-right: 6px;
}

.header {
  position: sticky;
  top: 0;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
  color: var(--muted);
}

.header button {
  gap: 3px;
  min-height: 22px;
  padding: 0 5px;
  font-weight: 600;
}

[aria-sort] {
  color: var(--accent);
}

[aria-sort='ascending'] button::before {
  content: '↑' / '';
}

[aria-sort='descending'] button::before {
  content: '↓' / '';
}
</style>
