/** A press of the pointer in a panel, which becomes a drag once it has moved. */
import { computed, shallowRef, type Ref } from 'vue';
import type { Box } from '../../src-shared/figures/draw/marks.ts';
import type { Frame } from '../../src-shared/figures/draw/scale.ts';
import type { Pixel } from './points.ts';

export interface Press {
  action: 'zoom' | 'range' | 'pan';
  panel: number;
  /** As it was when the press began. */
  frame: Frame;
  from: Pixel;
  /** Left out until it is a drag. */
  to?: Pixel;
}

/** In pixels. A click may slip this far, and a box thinner than it selects along one axis only. */
const SLIP = 6;

export interface Drag {
  press: Ref<Press | null>;
  /** What the drag has swept out, within its panel. */
  swept: Readonly<Ref<Box | null>>;
  moveTo: (pixel: Pixel) => void;
}

export function useDrag(): Drag {
  const press = shallowRef<Press | null>(null);

  function moveTo(to: Pixel): void {
    const now = press.value;
    if (now && (now.to ?? Math.hypot(to.x - now.from.x, to.y - now.from.y) > SLIP)) press.value = { ...now, to };
  }

  const swept = computed(() => {
    if (!press.value?.to || press.value.action === 'pan') return null;
    const { action, frame, from, to } = press.value;
    const along = (axis: 'x' | 'y', length: number): [start: number, length: number] => {
      const end = Math.min(Math.max(to[axis], frame.box[axis]), frame.box[axis] + length);
      const extent = Math.abs(end - from[axis]);
      const isWhole = action === 'range' ? axis === 'y' : extent < SLIP;
      return isWhole ? [frame.box[axis], length] : [Math.min(from[axis], end), extent];
    };
    const [[x, width], [y, height]] = [along('x', frame.box.width), along('y', frame.box.height)];
    return { x, y, width, height };
  });

  return { press, swept, moveTo };
}
