<!-- The value of a field under the pointer, and at the same place in the fields beside it. -->
<script setup lang="ts">
import { computed } from 'vue';
import { contains } from '../../src-shared/figures/draw/marks.ts';
import type { Frame } from '../../src-shared/figures/draw/scale.ts';
import { symbolOf } from '../../src-shared/figures/field/look.ts';
import { unpackValues, valueAt } from '../../src-shared/figures/field/samples.ts';
import type { Figure } from '../../src-shared/figures/figure.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import type { Pixel } from './points.ts';

const { figure, frames, pointer } = defineProps<{ figure: Figure; frames: Frame[]; pointer: Pixel | null }>();

const values = computed(() => figure.panels.map(({ field }) => field && unpackValues(field.values)));
const fields = computed(() =>
  figure.panels.flatMap(({ field }, index) => {
    const [frame, unpacked] = [frames.at(index), values.value[index]];
    return field && frame && unpacked ? { field, frame, unpacked } : [];
  }),
);

const probes = computed(() => {
  const under = pointer && fields.value.find(({ frame }) => contains(frame.box, pointer.x, pointer.y));
  if (!under) return [];
  const { box } = under.frame;
  const [across, down] = [(pointer.x - box.x) / box.width, (pointer.y - box.y) / box.height];
  return fields.value.map(({ field, frame, unpacked }) => {
    const pixel = { x: frame.box.x + across * frame.box.width, y: frame.box.y + down * frame.box.height };
    const [x, y] = (['x', 'y'] as const).map((axis) => {
      const [[from, to], value] = [frame[axis].range, frame[axis].valueAt(pixel[axis])];
      return { value, text: value.toFixed(Math.max(Math.ceil(3 - Math.log10(to - from)), 0)).replace('-', '−') };
    });
    return {
      style: { left: `${pixel.x}px`, top: `${pixel.y}px` },
      isEcho: frame !== under.frame,
      // The label keeps to the inside of the frame.
      translate: [across > 0.6, down > 0.75].map((isFlipped) => (isFlipped ? 'calc(-100% - 12px)' : '12px')).join(' '),
      value: `${symbolOf(field)} = ${typesetNumber(valueAt(field, unpacked, x.value, y.value), 3)}`,
      place: `x = ${x.text}, y = ${y.text}`,
    };
  });
});
</script>

<template>
  <div
    v-for="({ frame: { box } }, index) in fields"
    :key="index"
    :style="{ left: `${box.x}px`, top: `${box.y}px`, width: `${box.width}px`, height: `${box.height}px` }"
    data-frame
  />
  <template v-for="({ style, isEcho, translate, value, place }, index) in probes" :key="index">
    <span v-if="isEcho" class="echo" :style />
    <output :style="{ ...style, translate }" aria-live="off">
      <strong>{{ value }}</strong>
      <span class="muted small">{{ place }}</span>
    </output>
  </template>
</template>

<style scoped>
[data-frame],
.echo,
output {
  position: absolute;
}

.echo {
  width: 8px;
  height: 8px;
  border: 1px solid var(--text);
  border-radius: 50%;
  background: var(--surface);
  translate: -50% -50%;
}

output {
  display: grid;
  padding: 3px 8px;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--raised);
  white-space: nowrap;
}
</style>
