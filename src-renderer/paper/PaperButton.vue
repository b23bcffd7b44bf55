<script setup lang="ts">
import { defineAsyncComponent, ref } from 'vue';

const PaperDialog = defineAsyncComponent(() => import('./PaperDialog.vue'));
const isOpen = ref(false);
</script>

<template>
  <button type="button" class="quiet" @click="isOpen = true">Reproduce the paper…</button>
  <PaperDialog v-if="isOpen" @close="isOpen = false" />
</template>
