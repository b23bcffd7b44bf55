/** Which part of each panel shows. */
import { watch, type Ref } from 'vue';
import type { Box } from '../../src-shared/figures/draw/marks.ts';
import { isResolvable, type Frame } from '../../src-shared/figures/draw/scale.ts';
import type { Figure, Range, View, Zoom } from '../../src-shared/figures/figure.ts';
import type { Pixel } from './points.ts';

export interface Zooming {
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

export function scaledAbout({ x, y, width, height }: Box, centre: Pixel, across: number, up = across): Box {
  const corner = { x: centre.x + (x - centre.x) * across, y: centre.y + (y - centre.y) * up };
  return { ...corner, width: width * across, height: height * up };
}

function isDrawable(range: Range, isLog: boolean): boolean {
  return isResolvable(range) && range[1] < LARGEST && range[0] > (isLog ? 1 / LARGEST : -LARGEST);
}

/** A zoom outlasts new points, but not a change of what the axes show. A field's axes are always x and y. */
export function useZoom(figure: () => Figure, views: Ref<Zoom>): Zooming {
  function show(panel: number, frame: Frame, box: Box): void {
    const view = viewOf(frame, box);
    if (isDrawable(view.x, frame.x.isLog) && isDrawable(view.y, frame.y.isLog))
      views.value = new Map(views.value).set(panel, view);
  }

  function reset(): void {
    if (views.value.size > 0) views.value = new Map();
  }

  const axes = ({ panels }: Figure): string =>
    panels.some(({ field }) => field)
      ? ''
      : JSON.stringify(panels.map(({ x, y }) => [x.label, x.scale, y.label, y.scale]));
  watch(() => axes(figure()), reset, { flush: 'sync' });
  return { show, reset };
}
