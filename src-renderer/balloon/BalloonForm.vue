<script setup lang="ts">
import SegmentedControl from '../components/SegmentedControl.vue';
import { useBalloon } from './store.ts';

const store = useBalloon();
const WALLS = [
  { value: 'no-slip', label: 'No-slip' },
  { value: 'free-slip', label: 'Free-slip' },
] as const;
</script>

<template>
  <form
    class="stack padded"
    aria-label="New balloon"
    autocomplete="off"
    spellcheck="false"
    @submit.prevent="store.start"
  >
    <label class="field"><span>Pr</span><input v-model="store.draft.pr" /></label>
    <label class="field"><span>Ra</span><input v-model="store.draft.ra" placeholder="from onset to the top" /></label>
    <SegmentedControl v-model="store.draft.walls" label="Plates" :options="WALLS" />
    <p v-if="store.complaint" class="error small" role="alert">{{ store.complaint }}</p>
    <button class="primary">Map the stable rolls</button>
  </form>
</template>
