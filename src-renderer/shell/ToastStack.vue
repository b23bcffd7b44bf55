<script setup lang="ts">
import IconButton from '../components/IconButton.vue';
import { type Toast, useWorkbench } from '../stores/workbench.ts';

const workbench = useWorkbench();

function act({ id, action }: Toast): void {
  workbench.dismiss(id);
  if (action) void workbench.attempt(action.run);
}
</script>

<template>
  <div class="toasts stack" aria-live="polite">
    <div v-for="toast in workbench.toasts" :key="toast.id" class="toast row" :role="toast.isError ? 'alert' : 'status'">
      <span class="grow" :class="{ error: toast.isError }">{{ toast.text }}</span>
      <button v-if="toast.action" type="button" @click="act(toast)">{{ toast.action.label }}</button>
      <IconButton icon="close" label="Dismiss" @click="workbench.dismiss(toast.id)" />
    </div>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  bottom: 16px;
  left: 50%;
  z-index: 10;
  max-width: 640px;
  transform: translateX(-50%);
}

.toast {
  padding: 6px 6px 6px 14px;
  border: 1px solid var(--line-strong);
  border-radius: 8px;
  background: var(--raised);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
}
</style>
