<!-- The request against the neutral curve, on logarithmic axes of α and Ra. -->
<script setup lang="ts">
import { computed, shallowRef, useId, watch } from 'vue';
import { LIMITS } from '../../src-shared/requests/limits.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import type { Walls } from '../../src-shared/requests/schemas.ts';
import type { OnsetPoint } from '../../src-shared/api/service.ts';
import { host } from '../host/index.ts';
import { useWorkbench } from '../stores/workbench.ts';
import type { FormRequest } from './draft.ts';
import { footprintOf } from './footprint.ts';

const { request, walls } = defineProps<{ request: FormRequest | undefined; walls: Walls }>();

const FRAME = { left: 34, right: 290, top: 22, bottom: 240 };
const LOWEST = { ra: 2, alpha: -1 };

const workbench = useWorkbench();
const clip = useId();
const curve = shallowRef<OnsetPoint[]>([]);
watch(
  () => walls,
  () => workbench.attempt(async () => (curve.value = await host.api.onset.curve({ walls, upTo: LIMITS.maxRayleigh }))),
  { immediate: true },
);

const footprint = computed(() => request && footprintOf(request));
/** In decades. The upper limit of α is about Ra^¼/2. */
const highest = computed(() => {
  const ra = Math.min(16, Math.max(5, Math.floor(Math.log10(footprint.value?.highestRa ?? 1e8)) + 1));
  return { ra, alpha: ra / 4 };
});

const share = (key: keyof OnsetPoint, value: number): number =>
  (Math.log10(value) - LOWEST[key]) / (highest.value[key] - LOWEST[key]);
const x = (alpha: number): number => FRAME.left + (FRAME.right - FRAME.left) * share('alpha', alpha);
const y = (ra: number): number => FRAME.bottom - (FRAME.bottom - FRAME.top) * share('ra', ra);

function ticks(key: keyof OnsetPoint): number[] {
  const step = highest.value[key] > 9 ? 2 : 1;
  return Array.from(
    { length: (highest.value[key] - LOWEST[key]) / step + 1 },
    (_, k) => 10 ** (LOWEST[key] + k * step),
  );
}

const outline = computed(() => curve.value.map(({ ra, alpha }) => `${x(alpha)},${y(ra)}`).join(' '));
const region = computed(() => `${FRAME.left},-999 ${outline.value}`);
const frame = `M${FRAME.left} ${FRAME.top}H${FRAME.right}V${FRAME.bottom}H${FRAME.left}z`;
</script>

<template>
  <svg viewBox="0 0 296 270" role="img" aria-label="The request against the neutral curve">
    <clipPath :id="`${clip}-frame`"><path :d="frame" /></clipPath>
    <clipPath :id="`${clip}-rolls`"><polygon :points="region" /></clipPath>
    <g v-for="ra in ticks('ra')" :key="ra">
      <path class="grid" :d="`M${FRAME.left} ${y(ra)}H${FRAME.right}`" />
      <text :x="FRAME.left - 5" :y="y(ra) + 4" text-anchor="end">{{ typesetNumber(ra) }}</text>
    </g>
    <g v-for="alpha in ticks('alpha')" :key="alpha">
      <path class="grid" :d="`M${x(alpha)} ${FRAME.top}V${FRAME.bottom}`" />
      <text :x="x(alpha)" :y="FRAME.bottom + 13" text-anchor="middle">{{ typesetNumber(alpha) }}</text>
    </g>
    <g :clip-path="`url(#${clip}-frame)`">
      <polygon class="rolls" :points="region" />
      <polyline class="neutral" :points="outline" />
      <path
        v-if="footprint?.segments.length === 0"
        class="searched"
        :clip-path="`url(#${clip}-rolls)`"
        :d="`M0 ${y(footprint.lowestRa)}H999V${y(footprint.highestRa)}H0z`"
      />
      <path
        v-for="([from, to], index) in footprint?.segments"
        :key="index"
        class="asked"
        :d="`M${x(from.alpha)} ${y(from.ra)}L${x(to.alpha)} ${y(to.ra)}`"
      />
    </g>
    <path class="frame" :d="frame" />
    <text :x="FRAME.left - 5" :y="FRAME.top - 11" text-anchor="end">Ra</text>
    <text :x="FRAME.left + 6" :y="FRAME.top + 14">rolls</text>
    <text :x="FRAME.right - 6" :y="FRAME.bottom - 7" text-anchor="end">conduction</text>
    <text :x="(FRAME.left + FRAME.right) / 2" :y="FRAME.bottom + 27" text-anchor="middle">α</text>
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  margin-top: 4px;
  fill: none;
}

text {
  fill: var(--muted);
  font-size: 10.5px;
}

.grid {
  stroke: var(--line);
}

.frame {
  stroke: var(--line-strong);
}

.rolls {
  fill: var(--hover);
}

.neutral {
  stroke: var(--muted);
  stroke-width: 1.3;
}

.searched {
  fill: var(--accent-soft);
  stroke: var(--accent);
  stroke-width: 1.5;
}

.asked {
  stroke: var(--accent);
  stroke-linecap: round;
  stroke-width: 5;
}
</style>
