<!-- The settings of one table of the open figure, two to a row. -->
<script setup lang="ts">
import { valueAt, type Path } from './edits.ts';
import SettingField from './SettingField.vue';
import type { Setting } from './settings.ts';
import { useEditor } from './store.ts';

const { path } = defineProps<{ label: string; path: Path; settings: Setting[]; hints?: object }>();
const editor = useEditor();
const pathOf = ({ key }: Setting): Path => [...path, ...key.split('.')];
</script>

<template>
  <div class="settings" role="group" :aria-label="label">
    <SettingField
      v-for="setting in settings"
      :key="pathOf(setting).join()"
      :setting
      :hint="(valueAt(hints, [setting.key]) as number | undefined)?.toString()"
      :value="valueAt(editor.document, pathOf(setting))"
      :change="(value) => editor.set(pathOf(setting), value)"
    />
  </div>
</template>

<style scoped>
.settings {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 6px var(--gap);
}
</style>
