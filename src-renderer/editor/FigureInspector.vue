<!-- The settings of the open figure: of its page, or of one of its panels or insets. -->
<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  rowCount,
  type FigureDocument,
  type InsetDocument,
  type PlotDocument,
} from '../../src-shared/figures/document/document.ts';
import { letterOf } from '../../src-shared/figures/figure.ts';
import { pageOf } from '../../src-shared/figures/page.ts';
import IconButton from '../components/IconButton.vue';
import { useWorkbench } from '../stores/workbench.ts';
import { moved, valueAt, withPanels, type Path } from './edits.ts';
import PlotSettings from './PlotSettings.vue';
import { GRID_SETTINGS, PAGE_SETTINGS, type Setting } from './settings.ts';
import SettingsGroup from './SettingsGroup.vue';
import { useEditor } from './store.ts';

const NAME: Setting = { key: 'name', label: 'Name', type: 'text', read: String, isWide: true };

const { document } = defineProps<{ document: FigureDocument }>();
const [editor, workbench] = [useEditor(), useWorkbench()];

const tabs = computed(() => [
  { label: 'Page', path: [] as Path },
  ...document.panels.flatMap(({ insets = [] }, panel) => [
    { label: `Panel ${letterOf(panel)}`, path: ['panels', panel] },
    ...insets.map((_, inset) => ({
      label: `Inset ${letterOf(panel)}${inset + 1}`,
      path: ['panels', panel, 'insets', inset],
    })),
  ]),
]);
const chosen = ref(`panels,${document.panels.length - 1}`);
/** After an undo, what was chosen may be gone. */
const path = computed(() => (tabs.value.find((tab) => tab.path.join() === chosen.value) ?? tabs.value[1]).path);
const plot = computed(() => (path.value.length > 0 ? (valueAt(document, path.value) as PlotDocument) : undefined));
/** The list that the chosen plot is in, and its place there. */
const siblings = computed(() => valueAt(document, path.value.slice(0, -1)) as PlotDocument[]);
const place = computed(() => Number(path.value.at(-1)));
const isInset = computed(() => path.value.includes('insets'));

function change(work: () => void, next: Path): void {
  void workbench.attempt(() => {
    work();
    chosen.value = next.join();
  });
}

function addPanel(): void {
  change(() => editor.replace(withPanels(document, { panels: [{ layers: [] }] })), ['panels', document.panels.length]);
}

/** It starts as a copy of its panel's data, to be magnified. */
function addInset(): void {
  const { x, y, compensate, layers, insets = [] } = document.panels[place.value];
  const inset: InsetDocument = {
    x: { quantity: x?.quantity, scale: x?.scale, label: '' },
    y: { quantity: y?.quantity, scale: y?.scale, label: '' },
    compensate,
    layers: layers
      .filter(({ kind }) => kind !== 'note' && kind !== 'key')
      .map((layer) => ({ ...layer, legend: false })),
  };
  change(() => editor.set([...path.value, 'insets'], [...insets, inset]), [...path.value, 'insets', insets.length]);
}

function move(by: number): void {
  const list = path.value.slice(0, -1);
  change(() => editor.set(list, moved(siblings.value, place.value, place.value + by)), [...list, place.value + by]);
}

function remove(): void {
  const rest = siblings.value.toSpliced(place.value, 1);
  change(
    () => editor.set(path.value.slice(0, -1), rest.length > 0 ? rest : undefined),
    isInset.value ? path.value.slice(0, 2) : [],
  );
}
</script>

<template>
  <aside class="panel" aria-label="Settings">
    <nav class="toolbar" aria-label="Parts of the figure">
      <button
        v-for="tab in tabs"
        :key="tab.label"
        type="button"
        :aria-pressed="tab.path === path"
        @click="chosen = tab.path.join()"
      >
        {{ tab.label }}
      </button>
      <IconButton icon="plus" label="Add a panel" @click="addPanel" />
    </nav>
    <div class="stack padded scroll">
      <template v-if="plot">
        <div class="row">
          <button v-if="!isInset" type="button" @click="addInset">Add an inset</button>
          <span class="grow" />
          <IconButton icon="left" label="Move it earlier" :disabled="place === 0" @click="move(-1)" />
          <IconButton icon="right" label="Move it later" :disabled="place === siblings.length - 1" @click="move(1)" />
          <IconButton
            icon="trash"
            :label="`Remove the ${isInset ? 'inset' : 'panel'}`"
            :disabled="!isInset && siblings.length === 1"
            @click="remove"
          />
        </div>
        <PlotSettings :key="path.join()" :path :plot />
      </template>
      <SettingsGroup
        v-else
        label="Page"
        :path
        :settings="[NAME, ...PAGE_SETTINGS, ...GRID_SETTINGS]"
        :hints="pageOf(document, rowCount(document))"
      />
    </div>
  </aside>
</template>

<style scoped>
nav {
  gap: 4px;
}
</style>
