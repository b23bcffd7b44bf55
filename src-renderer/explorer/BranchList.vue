<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { QUANTITIES } from '../../src-shared/figures/quantities.ts';
import { useViewKeys } from '../stores/workbench.ts';
import { countOf, extentOf } from './curves.ts';
import CurveSwatch from './CurveSwatch.vue';
import DeletedBranches from './DeletedBranches.vue';
import { useExplorer } from './explorer.ts';
import { rowStep, useVirtualRows } from './use-virtual-rows.ts';

const ROW_HEIGHT = 42;

const explorer = useExplorer();
const search = useTemplateRef<HTMLInputElement>('search');
const scroller = useTemplateRef('scroller');
const { range, perPage, reveal } = useVirtualRows(scroller, ROW_HEIGHT);
const current = computed(() => explorer.listed.findIndex(({ key }) => key === explorer.curve?.key));
const areAllVisible = computed(() => explorer.visible.length === explorer.listed.length);
const fixedSymbol = computed(() => QUANTITIES[explorer.settings.x].symbol);

function step(by: number): void {
  const target = explorer.listed.at(Math.min(Math.max(current.value + by, 0), explorer.listed.length - 1));
  if (target) explorer.selectCurve(target);
}

function toggleCurrent(): void {
  if (explorer.curve) explorer.setVisible([explorer.curve], !explorer.isVisible(explorer.curve));
}

function showOnlyCurrent(): void {
  if (explorer.curve) explorer.showOnly(explorer.curve);
}

function onKey(event: KeyboardEvent): void {
  const by = rowStep(event.key, perPage.value);
  if (by !== undefined) step(by);
  else if (event.key === ' ' && event.target === scroller.value) toggleCurrent();
  else return;
  event.preventDefault();
}

watch(current, reveal, { flush: 'post' });

useViewKeys('explorer', [
  { key: '/', label: 'Filter the branches', run: (): void => search.value?.select() },
  { key: '[', label: 'Previous branch', run: (): void => step(-1) },
  { key: ']', label: 'Next branch', run: (): void => step(1) },
  { key: 'h', label: 'Hide or show the branch', run: toggleCurrent },
  { key: 'o', label: 'Show only this branch', run: showOnlyCurrent },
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
          height: `${explorer.listed.length * ROW_HEIGHT}px`,
          paddingTop: `${Math.min(range[0], explorer.listed.length) * ROW_HEIGHT}px`,
        }"
      >
        <li
          v-for="curve in explorer.listed.slice(...range)"
          :key="curve.key"
          class="row selectable"
          :class="{ muted: !explorer.isVisible(curve) || explorer.isLeftOut(curve) }"
          :style="{ height: `${ROW_HEIGHT}px` }"
          :title="[curve.name, curve.branch?.note].filter(Boolean).join('\n')"
          :aria-current="curve.key === explorer.curve?.key"
          @click="explorer.selectCurve(curve)"
          @dblclick="explorer.showOnly(curve)"
        >
          <input
            type="checkbox"
            tabindex="-1"
            :aria-label="`Show ${curve.name}`"
            :checked="explorer.isVisible(curve)"
            @click.stop
            @dblclick.stop
            @change="explorer.setVisible([curve], !explorer.isVisible(curve))"
          />
          <CurveSwatch :curve />
          <div class="grow">
            <p class="truncate">{{ curve.name }}</p>
            <p class="truncate muted small">
              {{ explorer.isLeftOut(curve) ? `Not plotted: ${fixedSymbol} is fixed` : extentOf(curve) }}
            </p>
          </div>
        </li>
      </ul>
      <p v-if="explorer.listed.length === 0 && explorer.filter" class="padded muted">No name or note matches.</p>
    </div>
    <DeletedBranches />
    <footer class="muted small">
      {{ explorer.plotted.length }} of {{ explorer.curves.length }} plotted,
      {{ countOf(explorer.rows.length, 'point') }}
    </footer>
  </aside>
</template>

<style scoped>
.list {
  overflow-anchor: none;
}

li {
  padding: 0 var(--pad);
  user-select: none;
}

footer {
  padding: 6px var(--pad);
  border-top: 1px solid var(--line);
}
</style>
