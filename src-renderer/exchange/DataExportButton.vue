<!-- Saves branches, and solutions on none, as a table; or the branches as a library. -->
<script setup lang="ts">
import { computed, ref } from 'vue';
import { fromBase64 } from '../../src-shared/transport/base64.ts';
import type { TableFormat } from '../../src-shared/api/transfer.ts';
import IconButton from '../components/IconButton.vue';
import FormDialog from '../components/FormDialog.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { useSubmit } from '../components/use-submit.ts';
import { host } from '../host/index.ts';

const FORMATS = [
  { value: 'csv', label: 'CSV', title: 'Every quantity of the plotted solutions, at full precision.' },
  { value: 'json', label: 'JSON', title: 'The plotted solutions and events as the command line gives them.' },
  { value: 'tex', label: 'LaTeX', title: 'A tabular of Ra, Pr, α, Γ, Nu and Re, rounded for print.' },
  { value: 'nusselt', label: 'Library', title: 'The plotted branches, to merge into another library.' },
] as const;

const { branches, solutions } = defineProps<{ branches: number[]; solutions: number[] }>();
const format = ref<TableFormat | 'nusselt'>('csv');
const isOpen = ref(false);
const wantsEvents = ref(false);
const listsOne = computed(() => format.value === 'csv' || format.value === 'tex');
const isOfEvents = computed(() => listsOne.value && wantsEvents.value);
const hint = computed(() => FORMATS.find(({ value }) => value === format.value)?.title);

async function contents(): Promise<string | Uint8Array> {
  const { transfer } = host.api;
  if (format.value === 'nusselt') return fromBase64((await transfer.library({ branches })).base64);
  return (await transfer.table({ format: format.value, branches, solutions, events: isOfEvents.value })).text;
}

const saving = useSubmit(
  async () => host.saveFile(`${isOfEvents.value ? 'events' : 'solutions'}.${format.value}`, await contents()),
  () => (isOpen.value = false),
);
</script>

<template>
  <IconButton
    icon="download"
    label="Save as a table or a library"
    :disabled="branches.length + solutions.length === 0"
    @click="isOpen = true"
  />
  <FormDialog
    v-if="isOpen"
    title="Save the plotted solutions"
    action="Save"
    :width="400"
    :failure="saving.failure"
    :disabled="saving.isBusy"
    @submit="saving.submit"
    @close="isOpen = false"
  >
    <SegmentedControl v-model="format" label="Format" :options="FORMATS" />
    <p class="muted">{{ hint }}</p>
    <label v-if="listsOne" class="inline"
      ><input v-model="wantsEvents" type="checkbox" />List their events instead</label
    >
  </FormDialog>
</template>
