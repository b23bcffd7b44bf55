<script setup lang="ts">
import { computed } from 'vue';
import { axesOf, branchDocument } from '../../src-shared/figures/document/templates.ts';
import type { PickedPoint } from '../../src-shared/figures/figure.ts';
import { asLabel } from '../../src-shared/figures/text.ts';
import { isActive, type Run } from '../../src-shared/results/records.ts';
import { useCurves } from '../explorer/curves.ts';
import FigureView from '../figure/FigureView.vue';
import { useDocument } from '../figure/use-document.ts';
import { useLibrary } from '../stores/library.ts';
import { useWorkbench } from '../stores/workbench.ts';

const { run } = defineProps<{ run: Run }>();
const [workbench, library, styles] = [useWorkbench(), useLibrary(), useCurves()];
const curves = computed(() => styles.aroundRun(run.id));
const plot = useDocument(() => {
  if (run.request.kind !== 'sweep') return branchDocument(curves.value, axesOf(curves.value));
  const named = curves.value.map((curve) => ({ ...curve, style: { ...curve.style, label: asLabel(curve.short) } }));
  return branchDocument(named, axesOf(named));
});

function open({ id, isEvent, isOrbit, series }: PickedPoint): void {
  const orbit = library.orbit(isOrbit ? id : null);
  if (orbit) workbench.openOrbit(orbit);
  else if (id !== null && !isEvent) workbench.openSolution(id, curves.value.at(series)?.branch?.id);
}
</script>

<template>
  <FigureView v-if="curves.length > 0 && plot.figure" :figure="plot.figure" @pick="open" />
  <p v-else-if="run.solutions > 0" class="muted padded">Its branches are deleted.</p>
  <p v-else class="muted padded">{{ isActive(run) ? 'No points yet.' : 'It has no points.' }}</p>
</template>
