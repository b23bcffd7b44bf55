<script setup lang="ts">
import { computed, ref, useId, watch } from 'vue';
import { DOCUMENT_FORMATS, type DocumentFormat, type Motion } from '../../src-shared/api/figures.ts';
import { rowCount, type FigureDocument } from '../../src-shared/figures/document/document.ts';
import {
  fileNameOf,
  MM_PER_INCH,
  MOVIE_DPI,
  MOVIE_FORMATS,
  pageOf,
  pixelsOf,
  type MovieFormat,
} from '../../src-shared/figures/page.ts';
import { fromBase64 } from '../../src-shared/transport/base64.ts';
import ModalDialog from '../components/ModalDialog.vue';
import NoteList from '../components/NoteList.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { useSubmit } from '../components/use-submit.ts';
import KeepFigure from '../editor/KeepFigure.vue';
import SettingField from '../editor/SettingField.vue';
import { numberSetting, PAGE_SETTINGS } from '../editor/settings.ts';
import { host } from '../host/index.ts';
import { remembered } from '../stores/remembered.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { usePreview } from './use-preview.ts';

type Format = DocumentFormat | MovieFormat;
type Size = Record<string, unknown>;

const props = defineProps<{
  document: FigureDocument;
  motion?: Motion;
  /** A figure of the library has a size of its own. */
  isSaved: boolean;
}>();
const emit = defineEmits<{ close: [] }>();

const PREVIEW_PIXELS = 1200;
const TEXT_LINES = 200;
const ABOUT: Partial<Record<Format, string>> = {
  pdf: 'Vector graphics, with the fonts embedded.',
  svg: 'Vector graphics, with the fonts embedded.',
  csv: "The figure's numbers at full precision, one row for each point.",
  toml: 'The figure as a document, which refers to this library.',
};

const [form, workbench] = [useId(), useWorkbench()];
const formats = [...DOCUMENT_FORMATS, ...(props.motion ? MOVIE_FORMATS : [])].map((value) => ({
  value,
  label: value.toUpperCase(),
}));
const format = remembered<Format>('export.format', 'pdf');
if (!formats.some(({ value }) => value === format.value)) format.value = 'pdf';
const size = props.isSaved ? ref<Size>({}) : remembered<Size>(`export.size.${rowCount(props.document)}`, {});
const resolution = remembered<Partial<Record<Format, number>>>('export.dpi', {});
const rate = ref<number>();

const sized = computed((): FigureDocument => ({ ...props.document, ...size.value }));
const movie = computed(() => MOVIE_FORMATS.find((each) => each === format.value));
const text = computed(() => (format.value === 'csv' || format.value === 'toml' ? format.value : undefined));
const page = computed(() =>
  pageOf(
    { ...sized.value, dpi: resolution.value[format.value] ?? (movie.value && MOVIE_DPI[movie.value]) },
    rowCount(sized.value),
  ),
);
const preview = usePreview(() => {
  const dpi = Math.max((PREVIEW_PIXELS * MM_PER_INCH) / Math.max(page.value.width, page.value.height, 30), 30);
  return { document: sized.value, format: text.value ?? 'png', dpi };
});
const excerpt = computed(() => {
  const start = fromBase64(preview.drawing?.base64.slice(0, 400 * TEXT_LINES) ?? '');
  return new TextDecoder().decode(start).split(/\r?\n/, TEXT_LINES).join('\n');
});

const saving = useSubmit(
  async () => {
    const [document, dpi, chosen] = [sized.value, resolution.value[format.value], format.value];
    const { base64, notes } =
      (chosen === 'gif' || chosen === 'mp4') && props.motion
        ? await host.api.figures.movie({ document, dpi, format: chosen, motion: props.motion, rate: rate.value })
        : await host.api.figures.draw({ document, dpi, format: chosen as DocumentFormat });
    for (const note of notes) if (!preview.drawing?.notes.includes(note)) workbench.notify(note);
    return host.saveFile(fileNameOf(document.name, chosen), fromBase64(base64));
  },
  () => emit('close'),
);
const problem = computed(() => saving.failure ?? preview.problem);
watch([format, sized], () => (saving.failure = undefined));
</script>

<template>
  <ModalDialog title="Export the figure" @close="emit('close')">
    <form :id="form" class="export" @submit.prevent="saving.submit">
      <SegmentedControl v-model="format" class="formats" label="Format" :options="formats" />
      <div class="stack scroll">
        <template v-if="!text && !isSaved">
          <SettingField
            v-for="setting in PAGE_SETTINGS"
            :key="setting.key"
            :setting
            :hint="setting.key in page ? String(page[setting.key as 'width']) : undefined"
            :value="size[setting.key]"
            :change="(value) => (size[setting.key] = value)"
          />
        </template>
        <template v-if="format === 'png' || movie">
          <SettingField
            :key="format"
            :setting="numberSetting('dpi', 'Resolution (dpi)')"
            :hint="String(page.dpi)"
            :value="resolution[format]"
            :change="(value) => (resolution[format] = value as number)"
          />
          <p class="muted">
            {{ pixelsOf(page.width, page.dpi) }} ×
            {{ pixelsOf(preview.drawing?.height || page.height, page.dpi) }} pixels
          </p>
        </template>
        <SettingField
          v-if="movie"
          :setting="numberSetting('rate', 'Frames a second', 'to suit the movie')"
          :value="rate"
          :change="(value) => (rate = value as number)"
        />
        <p v-if="ABOUT[format]" class="muted">{{ ABOUT[format] }}</p>
        <p v-if="problem" class="error" role="alert">{{ problem }}</p>
        <NoteList v-else :notes="preview.drawing?.notes ?? []" />
      </div>
      <div class="preview">
        <template v-if="preview.drawing?.format === (text ?? 'png')">
          <pre v-if="text" class="scroll padded" aria-label="The first rows">{{ excerpt }}</pre>
          <img
            v-else
            :src="`data:image/png;base64,${preview.drawing.base64}`"
            :class="{ stale: preview.problem }"
            alt="Preview"
          />
        </template>
        <p v-else-if="!problem" class="muted">Drawing…</p>
      </div>
    </form>
    <template #actions>
      <KeepFigure v-if="!isSaved" :document="sized" @done="emit('close')" />
      <span class="grow muted" role="status">{{ saving.isBusy && movie ? 'Making the movie…' : '' }}</span>
      <button type="button" @click="emit('close')">Cancel</button>
      <button type="submit" class="primary" :form :disabled="saving.isBusy">Save {{ format.toUpperCase() }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.export {
  display: grid;
  grid-template: auto min(440px, 60vh) / 210px min(660px, 60vw);
  gap: var(--pad);
  white-space: normal;
}

.formats {
  grid-column: span 2;
  justify-self: start;
}

[role='status'] {
  text-align: right;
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
</style>
