<script setup lang="ts">
import { computed, reactive, useTemplateRef, watch } from 'vue';
import { counted } from '../../src-shared/notation/numbers.ts';
import DeletedList from '../components/DeletedList.vue';
import { useLibrary } from '../stores/library.ts';
import { useViewKeys } from '../stores/workbench.ts';
import { useActions } from './actions.ts';
import CurveRow from './CurveRow.vue';
import type { Curve } from './curves.ts';
import { useExplorer } from './explorer.ts';
import GroupRow from './GroupRow.vue';
import type { Group } from './listing.ts';
import { rowStep, useVirtualRows } from './use-virtual-rows.ts';

type Entry = { key: string; group: Group<Curve>; curve?: never } | { key: string; curve: Curve; isGrouped: boolean };

const ROW_HEIGHT = 42;

const [explorer, library, actions] = [useExplorer(), useLibrary(), useActions()];
const search = useTemplateRef<HTMLInputElement>('search');
const scroller = useTemplateRef('scroller');
const { range, perPage, reveal } = useVirtualRows(scroller, ROW_HEIGHT);
const folded = reactive(new Set<string>());

/** A run of one branch and no name needs no heading. */
const entries = computed(() =>
  explorer.groups.flatMap((group): Entry[] => {
    const isGrouped = group.curves.length > 1 || group.runName !== undefined;
    const rows = group.curves.map((curve) => ({ key: curve.key, curve, isGrouped }));
    return isGrouped ? [{ key: group.key, group }, ...(folded.has(group.key) ? [] : rows)] : rows;
  }),
);
const inSight = computed(() => entries.value.flatMap(({ curve }) => curve ?? []));
const current = computed(() => inSight.value.findIndex(({ key }) => key === explorer.curve?.key));
const selected = computed(() => new Set(explorer.selection.map(({ key }) => key)));
const areAllVisible = computed(() => explorer.visible.length === explorer.listed.length);

function mark(curves: readonly Curve[]): void {
  explorer.marked = new Set(curves.map(({ key }) => key));
}

/** Ctrl or ⌘ adds curves to the selection or takes them out, and Shift takes all the way from the current one. */
function choose(curves: Curve[], { ctrlKey, metaKey, shiftKey }: MouseEvent): void {
  if (ctrlKey || metaKey) {
    const others = explorer.selection.filter((curve) => !curves.includes(curve));
    mark(curves.every(({ key }) => selected.value.has(key)) ? others : [...others, ...curves]);
  } else if (shiftKey && explorer.curve) {
    const places = [explorer.curve, ...curves]
      .map((curve) => explorer.listed.indexOf(curve))
      .filter((place) => place >= 0);
    mark(explorer.listed.slice(Math.min(...places), Math.max(...places) + 1));
  } else {
    explorer.selectCurve(curves[0]);
    if (curves.length > 1) mark(curves);
  }
  if (explorer.selection.length === 1) explorer.selectCurve(explorer.selection[0]);
}

function step(by: number): void {
  const target = inSight.value.at(Math.min(Math.max(current.value + by, 0), inSight.value.length - 1));
  if (target) explorer.selectCurve(target);
}

function toggleSelection(): void {
  explorer.setVisible(explorer.selection, !explorer.selection.every(explorer.isVisible));
}

function showOnlySelection(): void {
  if (explorer.selection.length > 0) explorer.showOnly(explorer.selection);
}

function onKey(event: KeyboardEvent): void {
  const by = rowStep(event.key, perPage.value);
  if (by !== undefined) step(by);
  else if (event.key === ' ' && event.target === scroller.value) toggleSelection();
  else if (event.key === 'a' && (event.ctrlKey || event.metaKey)) mark(explorer.listed);
  else return;
  event.preventDefault();
}

watch(current, () => reveal(entries.value.findIndex(({ key }) => key === explorer.curve?.key)), { flush: 'post' });

useViewKeys('explorer', [
  { key: '/', label: 'Filter the branches', run: (): void => search.value?.select() },
  { key: '[', label: 'Previous branch', run: (): void => step(-1) },
  { key: ']', label: 'Next branch', run: (): void => step(1) },
  { key: 'A', label: 'Select all that are listed', run: (): void => mark(explorer.listed) },
  { key: 'h', label: 'Hide or show the selected branches', run: toggleSelection },
  { key: 'o', label: 'Show only the selected branches', run: showOnlySelection },
  { key: 'a', label: 'Show all branches', run: explorer.showAll },
]);
</script>

<template>
  <aside class="panel" aria-label="Branch list">
    <div class="toolbar">
      <input
        type="checkbox"
        aria-label="Show the listed branches"
        title="Show or hide all that are listed"
        :checked="areAllVisible"
        :indeterminate="!areAllVisible && explorer.visible.length > 0"
        @change="explorer.setVisible(explorer.listed, !areAllVisible)"
      />
      <input
        ref="search"
        v-model="explorer.filter"
        class="grow"
        type="search"
        aria-label="Filter the branches"
        placeholder="Filter, such as Pr = 7"
        @keydown.enter="scroller?.focus()"
        @keydown.esc="scroller?.focus()"
      />
    </div>
    <div ref="scroller" class="list grow scroll" tabindex="0" role="group" aria-label="Branches" @keydown="onKey">
      <ul
        :style="{
          height: `${entries.length * ROW_HEIGHT}px`,
          paddingTop: `${Math.min(range[0], entries.length) * ROW_HEIGHT}px`,
          '--row-height': `${ROW_HEIGHT}px`,
        }"
      >
        <template v-for="entry in entries.slice(...range)" :key="entry.key">
          <CurveRow
            v-if="entry.curve"
            :curve="entry.curve"
            :is-grouped="entry.isGrouped"
            :aria-current="selected.has(entry.key)"
            @click="choose([entry.curve], $event)"
          />
          <GroupRow
            v-else
            :group="entry.group"
            :is-folded="folded.has(entry.key)"
            @fold="folded.delete(entry.key) || folded.add(entry.key)"
            @click="choose(entry.group.curves, $event)"
          />
        </template>
      </ul>
      <p v-if="explorer.listed.length === 0 && explorer.filter" class="padded muted">No name or note matches.</p>
    </div>
    <DeletedList :items="library.deletedBranches" one="branch" many="branches" @restore="actions.restore([$event])" />
    <footer class="muted small">
      {{ explorer.plotted.length }} of {{ explorer.curves.length }} plotted,
      {{ counted(explorer.rows.length, 'point') }}
    </footer>
  </aside>
</template>

<style scoped>
.list {
  overflow-anchor: none;
}

li {
  height: var(--row-height);
  padding: 0 var(--pad);
  user-select: none;
}

footer {
  padding: 6px var(--pad);
  border-top: 1px solid var(--line);
}
</style>
