<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue';
import type { SavedFit } from '../../src-shared/fitting/fit.ts';
import { LIMITS } from '../../src-shared/requests/limits.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import IconButton from '../components/IconButton.vue';
import { useQuestion } from './question.ts';
import { useSavedFits } from './saved-fits.ts';
import TypesetLaw from './TypesetLaw.vue';

const question = useQuestion();
const saved = useSavedFits();
const list = useTemplateRef<HTMLElement>('list');
const renaming = ref<number | null>(null);
const newName = ref('');

async function startRenaming({ id, name }: SavedFit): Promise<void> {
  renaming.value = id;
  newName.value = name;
  await nextTick();
  list.value?.querySelector('input')?.select();
}

async function finishRenaming({ id, name }: SavedFit): Promise<void> {
  if (renaming.value !== id) return;
  renaming.value = null;
  if (!['', name].includes(newName.value)) await saved.rename(id, newName.value);
}
</script>

<template>
  <section class="panel">
    <h3 class="padded">Saved fits</h3>
    <p v-if="saved.all.length === 0" class="muted none">
      Fits that you save here or make with <code>nusselt fit</code> are kept in the library.
    </p>
    <ul ref="list" class="scroll" aria-label="Saved fits">
      <li v-for="fit in saved.all" :key="fit.id" class="selectable" :aria-current="fit.id === question.opened?.id">
        <input
          v-if="renaming === fit.id"
          v-model.trim="newName"
          class="grow"
          aria-label="Name of the fit"
          :maxlength="LIMITS.maxNameLength"
          @keydown.enter="finishRenaming(fit)"
          @keydown.esc="renaming = null"
          @blur="finishRenaming(fit)"
        />
        <template v-else>
          <button type="button" class="open" :title="fit.name" @click="question.open(fit)">
            <TypesetLaw class="law truncate" :fit />
            <span class="small truncate">{{ fit.name }}</span>
            <span class="small muted truncate">
              {{ typesetNumber(fit.from, 3) }} to {{ typesetNumber(fit.to, 3) }}, {{ fit.count }} points
            </span>
          </button>
          <div class="actions">
            <IconButton icon="edit" label="Rename" @click="startRenaming(fit)" />
            <IconButton icon="trash" label="Delete" @click="saved.remove(fit.id)" />
          </div>
        </template>
      </li>
    </ul>
  </section>
</template>

<style scoped>
h3 {
  padding-bottom: 6px;
}

.none {
  padding: 0 var(--pad);
}

li {
  display: flex;
  align-items: center;
  min-height: 64px;
  padding: 2px 6px;
}

li > button.open:enabled {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
  gap: 0;
  padding: 2px 6px;
  border: 0;
  background: none;
  text-align: left;
}

.law {
  font-size: 14px;
}

.actions {
  display: grid;
  color: var(--muted);
}
</style>
