/** Which part of each panel shows. */
import { shallowRef, watch, type Ref } from 'vue';
import type { Box } from '../../src-shared/figures/draw/marks.ts';
import { isResolvable, type Frame } from '../../src-shared/figures/draw/scale.ts';
import type { Figure, Range, View } from '../../src-shared/figures/figure.ts';
import type { Pixel } from './points.ts';

export interface Zoom {
  views: Ref<ReadonlyMap<number, View>>;
  /** Makes a box of the screen fill the panel. */
  show: (panel: number, frame: Frame, box: Box) => void;
  reset: () => void;
}

/** Far beyond any data, and short of overflow. */
const LARGEST = 1e100;

export function viewOf({ x, y }: Frame, box: Box): View {
  return {
    x: [x.valueAt(box.x), x.valueAt(box.x + box.width)],
    y: [y.valueAt(box.y + box.height), y.valueAt(box.y)],
  };
}

export function scaledAbout({ x, y, width, height }: Box, centre: Pixel, factor: number): Box {
  const corner = { x: centre.x + (x - centre.x) * factor, y: centre.y + (y - centre.y) * factor };
  return { ...corner, width: width * factor, height: height * factor };
}

function isDrawable(range: Range, isLog: boolean): boolean {
  return isResolvable(range) && range[1] < LARGEST && range[0] > (isLog ? 1 / LARGEST : -LARGEST);
}

/** A zoom outlasts new points, but not a change of what the axes show. */
export function useZoom(figure: () => Figure, onChange: (view: View | null, panel: number) => void): Zoom {
  const views = shallowRef<ReadonlyMap<number, View>>(new Map());

  function show(panel: number, frame: Frame, box: Box): void {
    const view = viewOf(frame, box);
    if (!isDrawable(view.x, frame.x.isLog) || !isDrawable(view.y, frame.y.isLog)) return;
    views.value = new Map(views.value).set(panel, view);
    onChange(view, panel);
  }

  function reset(): void {
    const panels = [...views.value.keys()];
    if (panels.length > 0) views.value = new Map();
    for (const panel of panels) onChange(null, panel);
  }

  watch(() => JSON.stringify(figure().panels.map(({ x, y }) => [x.label, x.scale, y.label, y.scale])), reset, {
    flush: 'sync',
  });
  return { views, show, reset };
}
