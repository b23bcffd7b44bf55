<!-- One setting. `change` is given undefined for an empty field, and throws to refuse a value. -->
<script setup lang="ts">
import { computed, ref, useId, watch } from 'vue';
import { messageOf } from '../../src-shared/api/errors.ts';
import { COLOR_NAMES } from '../../src-shared/figures/document/styles.ts';
import { cssColor } from '../figure/screen-look.ts';
import { writeNumber, type Setting } from './settings.ts';

const props = defineProps<{ setting: Setting; value: unknown; hint?: string; change: (value: unknown) => unknown }>();
const id = useId();
const text = ref('');
const mistake = ref<string>();
/** What this field last set. When that comes back, the text stays as it was typed. */
let own: string | undefined;

watch(
  () => JSON.stringify([props.value]),
  (now) => {
    if (now === own) return;
    const { setting, value = [] } = props;
    const parts = [value].flat().map((part) => (typeof part === 'number' ? writeNumber(part) : (part as string)));
    text.value = parts.join(setting.type === 'text' ? (setting.separator ?? ', ') : '') || (value === '' ? ' ' : '');
    [own, mistake.value] = [undefined, undefined];
  },
  { immediate: true },
);

function set(read: () => unknown): void {
  try {
    const value = read();
    own = JSON.stringify([value]);
    props.change(value);
    mistake.value = undefined;
  } catch (error) {
    mistake.value = messageOf(error);
  }
}

/** A label of nothing but a space is no label, where an empty one is the usual. */
function readText(): unknown {
  const [{ setting }, typed] = [props, text.value.trim()];
  if (setting.type === 'label') return text.value === '' ? undefined : typed;
  return typed === '' ? undefined : setting.type === 'text' ? setting.read(typed) : typed;
}

const chosen = computed({ get: () => props.value, set: (value) => set(() => value) });
const isTicked = computed({
  get: () => props.value ?? (props.setting.type === 'flag' && props.setting.usual),
  set: (value) => set(() => value),
});
</script>

<template>
  <div class="field" :class="{ wide: setting.isWide, flag: setting.type === 'flag' }">
    <label v-if="setting.type === 'flag'" class="inline"
      ><input v-model="isTicked" type="checkbox" />{{ setting.label }}</label
    >
    <label v-else :for="id" class="muted small">{{ setting.label }}</label>
    <select v-if="setting.type === 'choice'" :id v-model="chosen">
      <option v-if="setting.hint" :value="undefined">{{ setting.hint }}</option>
      <option v-for="option in setting.options()" :key="String(option.value)" :value="option.value">
        {{ option.label }}
      </option>
    </select>
    <select v-else-if="setting.type === 'choices'" :id v-model="chosen" multiple size="5">
      <option v-for="option in setting.options()" :key="String(option.value)" :value="option.value">
        {{ option.label }}
      </option>
    </select>
    <div v-else-if="setting.type === 'color'" class="row">
      <select :id v-model="chosen" class="grow">
        <option :value="undefined">Usual</option>
        <option v-for="name in COLOR_NAMES" :key="name" :value="name">{{ name }}</option>
        <option v-if="String(value).startsWith('#')" :value>{{ value }}</option>
      </select>
      <input
        type="color"
        aria-label="Any other hue"
        :value="/^#.{6}$/.exec(cssColor(String(value ?? 'black'), false))?.[0] ?? '#000000'"
        @input="chosen = ($event.target as HTMLInputElement).value"
      />
    </div>
    <input
      v-else-if="setting.type !== 'flag'"
      :id
      v-model="text"
      autocomplete="off"
      spellcheck="false"
      :title="setting.type === 'label' ? 'Leave it empty for the usual text, or type a space for none' : undefined"
      :placeholder="hint ?? setting.hint"
      :aria-invalid="mistake !== undefined"
      @input="set(readText)"
    />
    <p v-if="mistake" class="error small" role="alert">{{ mistake }}</p>
  </div>
</template>

<style scoped>
.wide {
  grid-column: 1 / -1;
}

.flag {
  align-content: end;
  padding-bottom: 3px;
}

.row {
  gap: 4px;
}

select.grow {
  min-height: var(--control-height);
}

input[type='color'] {
  flex: none;
  width: 26px;
  height: var(--control-height);
  padding: 1px 2px;
}
</style>
