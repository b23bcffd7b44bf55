<!-- The ways to go on from an event. -->
<script setup lang="ts">
import { shallowRef } from 'vue';
import type { BranchEvent } from '../../src-shared/results/records.ts';
import { canFollow, canSwitch, firstDraft, namesOfOthers, type EventDraft, type Parameter } from './draft.ts';
import EventDialog from './EventDialog.vue';

const { event, foundAlong } = defineProps<{ event: BranchEvent; foundAlong: Parameter }>();
const draft = shallowRef<EventDraft>();

function begin(kind: EventDraft['kind']): void {
  draft.value = firstDraft(kind, event, foundAlong);
}
</script>

<template>
  <button v-if="canSwitch(event)" type="button" class="primary" @click="begin('switch')">Follow the new branch…</button>
  <button v-if="canFollow(event)" type="button" @click="begin('follow')">
    Trace in {{ namesOfOthers(event, foundAlong) }}…
  </button>
  <p v-if="!event.hasState" class="muted small">Its state was not saved. Sweep across it again to go on from it.</p>
  <EventDialog v-if="draft" :first="draft" @close="draft = undefined" />
</template>
