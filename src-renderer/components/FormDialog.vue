<!-- A dialog of one form, with its failure, Cancel and the action that submits it. -->
<script setup lang="ts">
import { useId } from 'vue';
import ModalDialog from './ModalDialog.vue';

defineProps<{ title: string; action: string; width: number; failure: string | undefined; disabled: boolean }>();
defineEmits<{ submit: []; close: [] }>();
const id = useId();
</script>

<template>
  <ModalDialog :title="title" @close="$emit('close')">
    <form :id="id" class="stack" :style="{ width: `${width}px` }" @submit.prevent="$emit('submit')">
      <slot />
      <p v-if="failure" class="error" role="alert">{{ failure }}</p>
    </form>
    <template #actions>
      <button type="button" @click="$emit('close')">Cancel</button>
      <button type="submit" :form="id" class="primary" :disabled="disabled">{{ action }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
form {
  overflow-wrap: anywhere;
}
</style>
