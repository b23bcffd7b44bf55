<script setup lang="ts">
import type { Mark } from './marks.ts';

defineProps<{ marks: Mark[] }>();
const ANCHORS = { left: 'start', center: 'middle', right: 'end' };
</script>

<template>
  <g stroke-linejoin="round">
    <template v-for="(mark, index) in marks" :key="index">
      <path
        v-if="'d' in mark"
        :d="mark.d"
        :fill="mark.fill ?? 'none'"
        :stroke="mark.stroke"
        :stroke-width="mark.width"
        :stroke-dasharray="mark.dash?.join(' ')"
        :stroke-opacity="mark.opacity"
        vector-effect="non-scaling-stroke"
      />
      <text
        v-else
        :transform="`translate(${mark.x} ${mark.y}) rotate(${mark.isTurned ? -90 : 0})`"
        :fill="mark.fill"
        :font-size="mark.size"
        :font-style="mark.isItalic ? 'italic' : undefined"
        :text-anchor="ANCHORS[mark.align]"
        dominant-baseline="central"
      >
        {{ mark.text }}
      </text>
    </template>
  </g>
</template>
