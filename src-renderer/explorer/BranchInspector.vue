<!-- Give it the curve's key as its own, so that an unfinished edit never lands on another branch. -->
<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue';
import { LIMITS } from '../../src-shared/requests/limits.ts';
import { describeBirth } from '../bifurcations/words.ts';
import IconButton from '../components/IconButton.vue';
import { useLibrary } from '../stores/library.ts';
import { useViewKeys, useWorkbench } from '../stores/workbench.ts';
import { useActions } from './actions.ts';
import ColorPicker from './ColorPicker.vue';
import type { Curve } from './curves.ts';

type Field = 'name' | 'note';

const { curve } = defineProps<{ curve: Curve }>();
const workbench = useWorkbench();
const library = useLibrary();
const actions = useActions();
const nameInput = useTemplateRef<HTMLInputElement>('nameInput');
/** Kept apart from the branch, which is replaced whenever a point arrives. */
const draft = ref({ name: '', note: '' });

function revert(field: Field): void {
  draft.value[field] = curve.branch?.[field] ?? '';
}

for (const field of ['name', 'note'] as const) {
  watch(
    () => curve.branch?.[field],
    () => revert(field),
    { immediate: true },
  );
}

async function save(field: Field): Promise<void> {
  const text = draft.value[field].trim();
  if (!curve.branch || text === curve.branch[field]) return;
  if (field === 'name' && text === '') {
    revert(field);
    workbench.notify('A branch needs a name, so it keeps the one it had.');
  } else {
    await workbench.attempt(library.update(curve.branch.id, { [field]: text }));
  }
}

function leave({ target }: Event): void {
  (target as HTMLElement).blur();
}

function abandon(field: Field, event: Event): void {
  revert(field);
  leave(event);
}

useViewKeys('explorer', [{ key: 'F2', label: 'Rename the branch', run: (): void => nameInput.value?.select() }]);
</script>

<template>
  <section class="stack padded" aria-label="Selected branch">
    <template v-if="curve.branch">
      <div class="row">
        <h2 class="grow truncate">Branch {{ curve.branch.id }}</h2>
        <button
          v-if="curve.solutions.length > 0"
          type="button"
          title="Fit a scaling law to this branch"
          @click="actions.fit"
        >
          Fit…
        </button>
        <IconButton icon="trash" label="Delete branch" @click="actions.deleteBranches" />
      </div>
      <input
        ref="nameInput"
        v-model="draft.name"
        aria-label="Branch name"
        :maxlength="LIMITS.maxNameLength"
        @blur="save('name')"
        @keydown.enter="leave"
        @keydown.esc="abandon('name', $event)"
      />
      <textarea
        v-model="draft.note"
        aria-label="Note"
        placeholder="Add a note"
        @blur="save('note')"
        @keydown.esc="leave"
      />
      <p v-if="curve.branch.origin" class="muted small">{{ describeBirth(curve.branch.origin) }}</p>
    </template>
    <h2 v-else>{{ curve.name }}</h2>
    <ColorPicker :curve />
  </section>
</template>

<style scoped>
section {
  border-bottom: 1px solid var(--line);
}

textarea {
  max-height: 30vh;
  field-sizing: content;
  resize: none;
}
</style>
