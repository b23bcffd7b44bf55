<script setup lang="ts">
import { ref } from 'vue';
import IconButton from '../components/IconButton.vue';
import ImportButton from '../datasets/ImportButton.vue';
import { host } from '../host/index.ts';
import PaperButton from '../paper/PaperButton.vue';
import ActivityMeter from '../runs/ActivityMeter.vue';
import { useWorkbench } from '../stores/workbench.ts';
import logo from './logo.svg';
import { VIEWS } from './views.ts';

defineEmits<{ shortcuts: [] }>();
const workbench = useWorkbench();
const library = ref('');
const isLost = ref(false);

host.onConnection((isConnected) => {
  isLost.value = !isConnected;
  if (isConnected) void workbench.attempt(async () => (library.value = await host.libraryName()));
});
</script>

<template>
  <header class="row">
    <img :src="logo" alt="" />
    <h1>Nusselt</h1>
    <nav aria-label="Views">
      <button
        v-for="({ name, title }, index) in VIEWS"
        :key="name"
        type="button"
        :aria-current="workbench.view === name ? 'page' : undefined"
        :title="`${title} (${index + 1})`"
        @click="workbench.show(name)"
      >
        {{ title }}
      </button>
    </nav>
    <span class="grow" />
    <span v-if="isLost" class="badge error" role="alert">Connection lost. Reconnecting…</span>
    <ActivityMeter v-else />
    <ImportButton />
    <PaperButton />
    <span class="library muted truncate" title="The open library">{{ library }}</span>
    <IconButton icon="keyboard" label="Keyboard shortcuts (?)" @click="$emit('shortcuts')" />
    <IconButton icon="theme" label="Light or dark (t)" @click="workbench.toggleTheme" />
  </header>
</template>

<style scoped>
header {
  height: 40px;
  padding: 0 var(--gap) 0 var(--pad);
  border-bottom: 1px solid var(--line);
}

img {
  width: 22px;
}

h1 {
  margin-right: 16px;
  font-size: 14px;
  font-weight: 600;
}

nav {
  display: flex;
  align-self: stretch;
}

nav button {
  padding: 0 14px;
  border: 0;
  border-radius: 0;
  background-color: transparent;
  color: var(--muted);
}

nav button[aria-current] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}

.library {
  max-width: 200px;
}
</style>
