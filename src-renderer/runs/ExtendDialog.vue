<script setup lang="ts">
import { ref } from 'vue';
import { formatRayleigh, typesetNumber } from '../../src-shared/notation/numbers.ts';
import { parseWidth } from '../../src-shared/notation/wavenumber.ts';
import type { Extent } from '../../src-shared/requests/spans.ts';
import FormDialog from '../components/FormDialog.vue';
import { useSubmit } from '../components/use-submit.ts';
import { host } from '../host/index.ts';

const { id, name, range } = defineProps<{ id: number; name: Extent['name']; range: Extent['range'] }>();
const emit = defineEmits<{ close: [] }>();

const symbol = { ra: 'Ra', pr: 'Pr', alpha: 'α', time: 't' }[name];
const factor = { ra: 10, pr: 10, alpha: 1.25, time: 2 }[name] ** Math.sign(range.to - range.from);
const end = ref(formatRayleigh(range.to * factor));

const extension = useSubmit(
  async () => {
    const to = parseWidth(end.value);
    if (to === undefined) throw new Error('The new end must be a number, such as 1e9.');
    await host.api.runs.extend({ id, to });
  },
  () => emit('close'),
);
</script>

<template>
  <FormDialog
    :title="`Extend the ${name === 'time' ? 'evolution' : 'sweep'}`"
    action="Extend"
    :width="380"
    :failure="extension.failure"
    :disabled="extension.isBusy"
    @submit="extension.submit"
    @close="emit('close')"
  >
    <p class="muted">
      It ends at {{ symbol }} = {{ typesetNumber(range.to) }}.
      {{ name === 'time' ? 'It goes on from its last state.' : 'The new points join its branches.' }}
    </p>
    <label class="field">
      <span>New end of {{ symbol }}</span>
      <input v-model="end" autofocus spellcheck="false" @input="extension.failure = undefined" />
    </label>
  </FormDialog>
</template>
