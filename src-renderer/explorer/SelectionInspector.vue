<!-- What can be done with several curves at once. -->
<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../src-shared/notation/numbers.ts';
import { useActions } from './actions.ts';
import { useExplorer } from './explorer.ts';

const [explorer, actions] = [useExplorer(), useActions()];
const branches = computed(() => explorer.selection.filter(({ branch }) => branch).length);
</script>

<template>
  <section class="stack padded" aria-label="Selected branches">
    <h2>{{ explorer.selection.length }} selected</h2>
    <div class="row">
      <button type="button" @click="explorer.setVisible(explorer.selection, true)">Show</button>
      <button type="button" @click="explorer.setVisible(explorer.selection, false)">Hide</button>
      <button type="button" @click="explorer.showOnly(explorer.selection)">Show only these</button>
    </div>
    <button type="button" class="danger" :disabled="branches === 0" @click="actions.deleteBranches">
      Delete {{ counted(branches, 'branch', 'branches') }}
    </button>
  </section>
</template>
