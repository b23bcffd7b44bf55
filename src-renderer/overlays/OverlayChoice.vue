<script setup lang="ts">
import type { Overlay } from '../../src-shared/literature/overlay.ts';
import { overlaySeries, type Backdrop } from '../../src-shared/literature/series.ts';
import TypesetText from '../figure/TypesetText.vue';
import { useOverlays, type OverlaidView } from './overlays.ts';

defineProps<{ view: OverlaidView; overlay: Overlay; backdrop: Backdrop }>();
const overlays = useOverlays();
</script>

<template>
  <div class="choice">
    <label class="row">
      <input
        type="checkbox"
        :checked="overlays.isShown(view, overlay)"
        @change="overlays.setShown(view, overlay, !overlays.isShown(view, overlay))"
      />
      <span class="grow"><TypesetText :text="overlay.name" /></span>
      <span v-if="overlaySeries(overlay, backdrop, overlays.shownIn(view)).length === 0" class="badge muted"
        >Not on this plot</span
      >
    </label>
    <p class="muted small"><slot /></p>
  </div>
</template>

<style scoped>
.choice {
  overflow-wrap: anywhere;
}

input,
.badge {
  flex: none;
}

p {
  padding-left: 22px;
}
</style>
