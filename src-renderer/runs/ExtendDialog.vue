<script setup lang="ts">
import { ref } from 'vue';
import { formatRayleigh, parseNumber, typesetNumber } from '../../src-shared/notation/numbers.ts';
import type { Extent } from '../../src-shared/requests/spans.ts';
import ModalDialog from '../components/ModalDialog.vue';
import { host } from '../host/index.ts';

const { id, name, range } = defineProps<{ id: number; name: Extent['name']; range: Extent['range'] }>();
const emit = defineEmits<{ close: [] }>();

const symbol = { ra: 'Ra', pr: 'Pr', alpha: 'α', time: 't' }[name];
const factor = { ra: 10, pr: 10, alpha: 1.25, time: 2 }[name] ** Math.sign(range.to - range.from);
const end = ref(formatRayleigh(range.to * factor));
const complaint = ref('');

async function extend(): Promise<void> {
  try {
    const to = parseNumber(end.value);
    if (to === undefined) throw new Error('The new end must be a number, such as 1e9.');
    await host.api.runs.extend({ id, to });
    emit('close');
  } catch (error) {
    complaint.value = (error as Error).message;
  }
}
</script>

<template>
  <ModalDialog :title="`Extend the ${name === 'time' ? 'evolution' : 'sweep'}`" @close="emit('close')">
    <form id="extend" class="stack" @submit.prevent="extend">
      <p class="muted">
        It ends at {{ symbol }} = {{ typesetNumber(range.to) }}.
        {{ name === 'time' ? 'It goes on from its last state.' : 'The new points join its branches.' }}
      </p>
      <label class="field">
        <span>New end of {{ symbol }}</span>
        <input v-model="end" autofocus spellcheck="false" @input="complaint = ''" />
      </label>
      <p v-if="complaint" class="error" role="alert">{{ complaint }}</p>
    </form>
    <template #actions><button form="extend" class="primary">Extend</button></template>
  </ModalDialog>
</template>

<style scoped>
form {
  width: 380px;
}
</style>
