<script setup lang="ts">
import { computed } from 'vue';
import { QUANTITIES } from '../../src-shared/figures/quantities.ts';
import type { Curve } from './curves.ts';
import CurveSwatch from './CurveSwatch.vue';
import { useExplorer } from './explorer.ts';
import { extentOf } from './listing.ts';

const { curve } = defineProps<{ curve: Curve; isGrouped: boolean }>();
const explorer = useExplorer();

const extent = computed(() => {
  if (!explorer.isLeftOut(curve)) return extentOf(curve);
  if (!curve.followed) return `Not plotted: ${QUANTITIES[explorer.settings.x].symbol} is fixed`;
  return `Not plotted: it lies in ${QUANTITIES[curve.followed.along].symbol} and ${QUANTITIES[curve.followed.free].symbol}`;
});
</script>

<template>
  <li
    class="row selectable"
    :class="{ muted: !explorer.isVisible(curve) || explorer.isLeftOut(curve) }"
    :title="[curve.name, curve.branch?.note].filter(Boolean).join('\n')"
    @dblclick="explorer.showOnly([curve])"
  >
    <input
      type="checkbox"
      tabindex="-1"
      :class="{ grouped: isGrouped }"
      :aria-label="`Show ${curve.label}`"
      :checked="explorer.isVisible(curve)"
      @click.stop
      @dblclick.stop
      @change="explorer.setVisible([curve], !explorer.isVisible(curve))"
    />
    <CurveSwatch :curve />
    <div class="grow">
      <p class="truncate">{{ curve.label }}</p>
      <p class="truncate muted small">{{ extent }}</p>
    </div>
  </li>
</template>

<style scoped>
input.grouped {
  margin-left: 12px;
}
</style>
