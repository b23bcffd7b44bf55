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
import TablePreview from './TablePreview.vue';

const { file } = defineProps<{ file: FileContents }>();
const emit = defineEmits<{ close: [] }>();
const workbench = useWorkbench();
const datasets = useDatasets();

const name = ref('');
const prText = ref('');
const choices = shallowRef<TableOptions>({});
const reading = shallowRef<TableReading>();
const failure = ref<string>();
const isBusy = ref(false);

const options = computed<TableOptions>(() => {
  // The service words the complaint about what is no positive number.
  const pr = parseNumber(prText.value, { allowInfinity: true }) ?? 0;
  return { ...choices.value, pr: prText.value.trim() === '' ? undefined : toPrandtl(pr) };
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
    const table = { contents: file.contents, file: file.name, options: options.value };
    const { dataset, isNew } = await host.api.datasets.import({ ...table, name: name.value.trim() || undefined });
    await datasets.load();
    datasets.lastImported = dataset.id;
    if (isNew)
      workbench.notify(`Imported “${dataset.name}”.`, { label: 'Undo', run: () => datasets.remove(dataset.id) });
    else workbench.notify(`The library already has these points as “${dataset.name}”.`);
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
          <span>Pr of every point</span>
          <input v-model="prText" :placeholder="reading?.columns.pr ? 'from its column' : 'unknown'" />
        </label>
      </div>
      <template v-if="reading">
        <FormatChoices v-model="choices" :reading />
        <ColumnChoices v-if="reading.names.length > 1" v-model="choices" :reading />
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
