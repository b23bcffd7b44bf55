<script setup lang="ts">
import type { ViewName } from '../../src-shared/transport/host.ts';
import PlayBar from '../components/PlayBar.vue';
import { degreesOf, PHASE_STEPS } from './mode.ts';
import { useStability } from './store.ts';

defineProps<{ view: ViewName; isPending: boolean }>();
const stability = useStability();
</script>

<template>
  <PlayBar
    v-if="stability.shown?.eigenvalue.im"
    v-model="stability.phaseStep"
    label="Phase"
    :text="`phase ${degreesOf(stability.phaseStep)}°`"
    :last="PHASE_STEPS - 1"
    :view
    :is-pending
    loops
  />
</template>
