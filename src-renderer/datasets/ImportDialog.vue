<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { messageOf } from '../../src-shared/api/errors.ts';
import { LIMITS } from '../../src-shared/requests/limits.ts';
import { parseNumber } from '../../src-shared/notation/numbers.ts';
import { toPrandtl } from '../../src-shared/notation/prandtl.ts';
import { nameAfter } from '../../src-shared/tables/files.ts';
import type { TableOptions, TableReading } from '../../src-shared/tables/table.ts';
import ModalDialog from '../components/ModalDialog.vue';
import { host } from '../host/index.ts';
import { useDatasets } from '../stores/datasets.ts';
import { useWorkbench } from '../stores/workbench.ts';
import ColumnChoices from './ColumnChoices.vue';
import type { FileContents } from './file-contents.ts';
import FormatChoices from './FormatChoices.vue';
import SeriesChoices from './SeriesChoices.vue';
import TablePreview from './TablePreview.vue';

const { file } = defineProps<{ file: FileContents }>();
const emit = defineEmits<{ close: [] }>();
const workbench = useWorkbench();
const datasets = useDatasets();

const name = ref('');
const [raText, prText] = [ref(''), ref('')];
const groupBy = ref<string>();
const choices = shallowRef<TableOptions>({});
const reading = shallowRef<TableReading>();
const failure = ref<string>();
const isBusy = ref(false);

const options = computed<TableOptions>(() => {
  // The service words the complaint about what is no positive number.
  const [ra, pr] = [raText, prText].map(({ value }) =>
    value.trim() ? (parseNumber(value, { allowInfinity: true }) ?? 0) : undefined,
  );
  return { ...choices.value, ra: ra === Infinity ? 0 : ra, pr: pr === undefined ? pr : toPrandtl(pr) };
});
const problem = computed(() => failure.value ?? reading.value?.problem?.message);
const count = computed(() => reading.value?.points.length ?? 0);
const canImport = computed(() => !isBusy.value && !problem.value && count.value > 0);

watch(options, preview, { immediate: true });

async function preview(asked: TableOptions): Promise<void> {
  isBusy.value = true;
  const answer = await host.api.datasets.preview({ contents: file.contents, options: asked }).catch(messageOf);
  if (asked !== options.value) return;
  failure.value = typeof answer === 'string' ? answer : undefined;
  if (typeof answer !== 'string') reading.value = answer;
  isBusy.value = false;
}

async function store(): Promise<void> {
  if (!canImport.value) return;
  isBusy.value = true;
  try {
    const table = {
      contents: file.contents,
      file: file.name,
      options: options.value,
      name: name.value.trim() || undefined,
    };
    const column = reading.value?.splits.find((split) => split.column === groupBy.value)?.column;
    const { api } = host;
    const stored = column ? await api.datasets.importSeries({ ...table, column }) : [await api.datasets.import(table)];
    await datasets.load();
    datasets.lastImported = stored[0].dataset.id;
    const added = stored.filter(({ isNew }) => isNew);
    const names = (added.length > 0 ? added : stored).map(({ dataset }) => `“${dataset.name}”`).join(', ');
    const undo = async (): Promise<void> => {
      for (const { dataset } of added) await datasets.remove(dataset.id);
    };
    if (added.length > 0) workbench.notify(`Imported ${names}.`, { label: 'Undo', run: undo });
    else workbench.notify(`The library already has these points as ${names}.`);
    emit('close');
  } catch (error) {
    failure.value = messageOf(error);
    isBusy.value = false;
  }
}
</script>

<template>
  <ModalDialog title="Import a table" @close="emit('close')">
    <form id="import-table" class="stack" @submit.prevent="store">
      <div class="row">
        <label class="field grow">
          <span>Name</span>
          <input v-model="name" :placeholder="nameAfter(file.name)" :maxlength="LIMITS.maxNameLength" autofocus />
        </label>
        <label class="field">
          <span>Ra of every point</span>
          <input v-model="raText" :placeholder="reading?.columns.ra ? 'from its column' : 'unknown'" />
        </label>
        <label class="field">
          <span>Pr of every point</span>
          <input v-model="prText" :placeholder="reading?.columns.pr ? 'from its column' : 'unknown'" />
        </label>
      </div>
      <template v-if="reading">
        <FormatChoices v-model="choices" :reading />
        <ColumnChoices
          v-if="reading.names.length > 1"
          :model-value="options"
          :reading
          @update:model-value="choices = $event"
        />
        <SeriesChoices
          v-if="reading.splits.length > 0"
          v-model="choices"
          v-model:group-by="groupBy"
          :splits="reading.splits"
        />
        <TablePreview :reading />
      </template>
      <p v-if="problem" class="error" role="alert">{{ problem }}</p>
    </form>
    <template #actions>
      <span class="muted truncate grow">{{ file.name }}</span>
      <button type="button" @click="emit('close')">Cancel</button>
      <button type="submit" form="import-table" class="primary" :disabled="!canImport">
        {{ count === 0 ? 'Import' : `Import ${count} ${count === 1 ? 'point' : 'points'}` }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
form {
  width: min(760px, 85vw);
  overflow-wrap: anywhere;
}

.truncate {
  contain: inline-size;
}
</style>
