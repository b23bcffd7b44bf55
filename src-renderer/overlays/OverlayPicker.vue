<!-- Opens at the side of the window, so that the plot stays in sight while overlays are chosen. -->
<script setup lang="ts">
import { computed, ref, useId, useTemplateRef } from 'vue';
import { CATALOGUE } from '../../src-shared/literature/catalogue.ts';
import { OVERLAY_GROUPS } from '../../src-shared/literature/overlay.ts';
import type { Backdrop } from '../../src-shared/literature/series.ts';
import IconButton from '../components/IconButton.vue';
import { useDatasets } from '../stores/datasets.ts';
import { useViewKeys } from '../stores/workbench.ts';
import OverlayChoice from './OverlayChoice.vue';
import { useOverlays, type OverlaidView } from './overlays.ts';
import TableChoice from './TableChoice.vue';

const GROUPS = OVERLAY_GROUPS.map((title) => ({ title, entries: CATALOGUE.filter(({ group }) => group === title) }));

const { view } = defineProps<{ view: OverlaidView; backdrop: Backdrop }>();
const [overlays, datasets] = [useOverlays(), useDatasets()];
const id = useId();
const button = useTemplateRef<HTMLElement>('button');
const isOpen = ref(false);
const shown = computed(() => overlays.shownIn(view));

function hideAll(): void {
  for (const overlay of shown.value) overlays.setShown(view, overlay, false);
}

function toggle(): void {
  button.value?.focus();
  button.value?.click();
}

useViewKeys(view, [{ key: 'g', label: 'Overlays', run: toggle }]);
</script>

<template>
  <button ref="button" type="button" title="Theory, bounds, published values and your tables (g)" :popovertarget="id">
    Overlays{{ shown.length > 0 ? ` (${shown.length})` : '' }}
  </button>
  <div :id popover role="dialog" aria-label="Overlays" @beforetoggle="isOpen = $event.newState === 'open'">
    <div v-if="isOpen" class="panel">
      <div class="toolbar">
        <h2 class="grow">Overlays</h2>
        <button type="button" :disabled="shown.length === 0" @click="hideAll">Hide all</button>
        <IconButton icon="close" label="Close" :popovertarget="id" />
      </div>
      <div class="stack padded scroll">
        <h3>Your tables</h3>
        <p v-if="datasets.all.length === 0" class="muted small">Drop a table of Nu against Ra on this window.</p>
        <TableChoice v-for="dataset in datasets.all" :key="dataset.id" :view :dataset :backdrop />
        <template v-for="{ title, entries } in GROUPS" :key="title">
          <h3>{{ title }}</h3>
          <OverlayChoice v-for="overlay in entries" :key="overlay.id" :view :overlay :backdrop>
            {{ overlay.source }}. {{ overlay.holdsFor }} {{ overlay.provenance }}
          </OverlayChoice>
        </template>
      </div>
    </div>
  </div>
</template>

<style scoped>
[popover] {
  inset: 48px 8px 8px auto;
  width: clamp(320px, 24vw, 420px);
  height: auto;
  padding: 0;
  overflow: hidden;
  border: 1px solid var(--line-strong);
  border-radius: 8px;
  box-shadow: var(--shadow);
  color: inherit;
}

.panel {
  height: 100%;
}

h3:not(:first-child) {
  margin-top: var(--gap);
}
</style>
