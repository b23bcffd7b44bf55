<!-- What the way to a solution met, and the other states that the library holds in its place. -->
<script setup lang="ts">
import { computed } from 'vue';
import { notesOnState } from '../../src-shared/results/notes.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import NoteList from '../components/NoteList.vue';
import { useLibrary } from '../stores/library.ts';

const { solution } = defineProps<{ solution: Solution }>();
const library = useLibrary();

const notes = computed(() => notesOnState(solution, library.otherStates(solution)));
</script>

<template>
  <NoteList :notes />
</template>
