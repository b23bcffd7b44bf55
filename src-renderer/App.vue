<script setup lang="ts">
import { computed, ref } from 'vue';
import type { MenuCommand } from '../src-shared/transport/host.ts';
import { host } from './host/index.ts';
import { dispatchShortcut, useViewKeys } from './shell/keys.ts';
import ShortcutSheet from './shell/ShortcutSheet.vue';
import TitleBar from './shell/TitleBar.vue';
import ToastStack from './shell/ToastStack.vue';
import { VIEWS } from './shell/views.ts';
import { useRuns } from './stores/runs.ts';
import { useWorkbench } from './stores/workbench.ts';

const workbench = useWorkbench();
const runs = useRuns();
const showsShortcuts = ref(false);
const current = computed(() => VIEWS.find(({ name }) => name === workbench.view) ?? VIEWS[0]);

const commands: Partial<Record<MenuCommand, () => void>> = {
  ...Object.fromEntries(VIEWS.map(({ name }) => [`view:${name}`, (): void => workbench.show(name)])),
  'new-run': runs.compose,
  'toggle-theme': workbench.toggleTheme,
  shortcuts: () => (showsShortcuts.value = true),
};
host.onCommand((command) => commands[command]?.());

useViewKeys('everywhere', [
  ...VIEWS.map(({ name, title }, index) => ({
    key: `${index + 1}`,
    label: title,
    run: (): void => workbench.show(name),
  })),
  { key: 'n', label: 'New run', run: runs.compose },
  { key: 't', label: 'Light or dark', run: workbench.toggleTheme },
  { key: '?', label: 'These shortcuts', run: (): void => commands.shortcuts?.() },
]);
addEventListener('keydown', (event) => dispatchShortcut(event, workbench.view));
</script>

<template>
  <div class="workbench">
    <TitleBar @shortcuts="showsShortcuts = true" />
    <main>
      <KeepAlive><component :is="current.component" :key="current.name" /></KeepAlive>
    </main>
    <ToastStack />
    <ShortcutSheet v-if="showsShortcuts" @close="showsShortcuts = false" />
  </div>
</template>

<style scoped>
.workbench {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
}
</style>
