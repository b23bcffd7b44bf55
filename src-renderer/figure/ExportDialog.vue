<script setup lang="ts">
import { computed, ref, useId, watch } from 'vue';
import { fromBase64 } from '../../src-shared/transport/base64.ts';
import type { Figure } from '../../src-shared/figures/figure.ts';
import {
  DEFAULT_PAGE,
  FIGURE_FORMATS,
  fileNameOf,
  PAGE_LIMITS,
  pixelsOf,
  PRESETS,
  heightFor,
  rowCount,
  type FigureFormat,
} from '../../src-shared/figures/page.ts';
import ModalDialog from '../components/ModalDialog.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { host } from '../host/index.ts';
import { remembered } from '../stores/remembered.ts';
import { csvExcerpt, usePreview } from './use-preview.ts';

const { figure } = defineProps<{ figure: Figure }>();
const emit = defineEmits<{ close: [] }>();

const FORMATS = FIGURE_FORMATS.map((value) => ({ value, label: value.toUpperCase() }));
const LABELS = { width: 'Width', height: 'Height', fontSize: 'Type size', dpi: 'Resolution' };

const form = useId();
const format = remembered<FigureFormat>('export.format', 'pdf');
const rows = rowCount(figure);
const page = remembered(`export.page.${rows}`, { ...DEFAULT_PAGE, height: heightFor(DEFAULT_PAGE.height, rows) });
const isSaving = ref(false);
const failure = ref<string>();
const preview = usePreview(figure, () => ({
  width: page.value.width,
  height: page.value.height,
  fontSize: page.value.fontSize,
}));

const isImage = computed(() => format.value !== 'csv');
const settings = computed(
  () => ['width', 'height', 'fontSize', ...(format.value === 'png' ? ['dpi' as const] : [])] as const,
);
const problem = computed(() => failure.value ?? (isImage.value ? preview.problem : undefined));
const preset = computed({
  get: () => Object.values(PRESETS).find(({ width }) => width === page.value.width) ?? null,
  set: (chosen) => chosen && Object.assign(page.value, { width: chosen.width, height: heightFor(chosen.height, rows) }),
});
watch([format, page], () => (failure.value = undefined), { deep: true });

async function save(): Promise<void> {
  isSaving.value = true;
  try {
    const chosen = isImage.value ? Object.fromEntries(settings.value.map((key) => [key, page.value[key]])) : {};
    const { base64 } = await host.api.figures.render({ figure, format: format.value, ...chosen });
    if (await host.saveFile(fileNameOf(figure.name, format.value), fromBase64(base64))) emit('close');
  } catch (error) {
    failure.value = (error as Error).message;
  } finally {
    isSaving.value = false;
  }
}
</script>

<template>
  <ModalDialog title="Export the figure" @close="emit('close')">
    <div class="export">
      <form :id="form" class="stack" @submit.prevent="save">
        <SegmentedControl v-model="format" label="Format" :options="FORMATS" />
        <template v-if="isImage">
          <label class="field">
            <span>Journal</span>
            <select v-model="preset">
              <option v-for="option in PRESETS" :key="option.label" :value="option">{{ option.label }}</option>
              <option :value="null" disabled>Custom</option>
            </select>
          </label>
          <label v-for="key in settings" :key class="field">
            <span>{{ LABELS[key] }} ({{ PAGE_LIMITS[key].unit }})</span>
            <input
              v-model.number="page[key]"
              type="number"
              step="any"
              required
              :min="PAGE_LIMITS[key].min"
              :max="PAGE_LIMITS[key].max"
            />
          </label>
          <p v-if="format === 'png'" class="muted">
            {{ pixelsOf(page.width, page.dpi) }} × {{ pixelsOf(page.height, page.dpi) }} pixels
          </p>
          <p v-else class="muted">Vector graphics, with the fonts embedded.</p>
        </template>
        <p v-else class="muted">The figure's numbers at full precision, one row for each point.</p>
        <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
      </form>
      <div class="preview">
        <pre v-if="!isImage" class="scroll padded" aria-label="The first rows">{{ csvExcerpt(figure) }}</pre>
        <img v-else-if="preview.image" :src="preview.image" :class="{ stale: preview.problem }" alt="Preview" />
        <p v-else-if="!problem" class="muted">Drawing…</p>
      </div>
    </div>
    <template #actions>
      <button type="button" @click="emit('close')">Cancel</button>
      <button type="submit" class="primary" :form :disabled="isSaving">Save {{ format.toUpperCase() }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.export {
  display: grid;
  grid-template: min(460px, 65vh) / 210px min(660px, 60vw);
  gap: var(--pad);
  white-space: normal;
}

.preview {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  place-items: center;
  padding: var(--pad);
  border-radius: var(--radius);
  background: var(--page);
}

img {
  max-width: 100%;
  max-height: 100%;
  box-shadow: 0 0 0 1px var(--line-strong);
}

.stale {
  opacity: 0.3;
}

pre {
  place-self: stretch;
  margin: 0;
  font: var(--small) var(--font-mono);
}

.problem {
  color: var(--danger);
}
</style>
