<!-- Open for as long as it is mounted: show it with v-if, and unmount it on `close`. -->
<script setup lang="ts">
import { onDeactivated, onMounted, useTemplateRef } from 'vue';
import IconButton from './IconButton.vue';

defineProps<{ title: string }>();
defineEmits<{ close: [] }>();
const dialog = useTemplateRef<HTMLDialogElement>('dialog');
onMounted(() => dialog.value?.showModal());
// Out of the document it would stop being modal.
onDeactivated(() => dialog.value?.close());
</script>

<template>
  <dialog ref="dialog" class="panel" :aria-label="title" @close="$emit('close')">
    <h2 class="toolbar">{{ title }}</h2>
    <div class="padded scroll"><slot /></div>
    <footer v-if="$slots.actions" class="toolbar"><slot name="actions" /></footer>
    <IconButton class="close" icon="close" label="Close" @click="dialog?.close()" />
  </dialog>
</template>

<style scoped>
dialog {
  min-width: 360px;
  max-height: 92vh;
  padding: 0;
  border: 1px solid var(--line-strong);
  border-radius: 8px;
  box-shadow: var(--shadow);
  color: inherit;
}

dialog::backdrop {
  background: #0a0e1460;
}

footer {
  justify-content: end;
  border-top: 1px solid var(--line);
  border-bottom: 0;
}

.close {
  position: absolute;
  top: 6px;
  right: 6px;
}
</style>
