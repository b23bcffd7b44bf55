<script setup lang="ts">
import { computed } from 'vue';
import ModalDialog from '../components/ModalDialog.vue';
import { useWorkbench } from '../stores/workbench.ts';
import { shortcutsIn } from './keys.ts';

const KEY_NAMES: Partial<Record<string, string>> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ' ': 'Space',
};

const workbench = useWorkbench();
const groups = computed(() => ({ 'In this view': shortcutsIn(workbench.view), Everywhere: shortcutsIn('everywhere') }));
</script>

<template>
  <ModalDialog title="Keyboard shortcuts">
    <div class="groups">
      <section v-for="(shortcuts, title) in groups" :key="title" class="stack">
        <h3>{{ title }}</h3>
        <dl class="facts">
          <template v-for="{ key, label } in shortcuts" :key="key">
            <dt>{{ label }}</dt>
            <dd>
              <kbd>{{ KEY_NAMES[key] ?? key }}</kbd>
            </dd>
          </template>
        </dl>
      </section>
    </div>
  </ModalDialog>
</template>

<style scoped>
.groups {
  display: grid;
  grid-template-columns: 300px 240px;
  gap: 32px;
}

.facts {
  grid-template-columns: 1fr auto;
  row-gap: 4px;
}
</style>
