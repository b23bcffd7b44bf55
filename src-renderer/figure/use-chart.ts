/** Keeps a canvas showing a figure, at the size of its element and in the current theme. */
import { init, use, type EChartsType } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { computed, onBeforeUnmount, onMounted, shallowRef, toRaw, watch, type Ref } from 'vue';
import { chartOption } from '../../src-shared/figures/draw/chart.ts';
import type { Size } from '../../src-shared/figures/draw/marks.ts';
import { layOut, type Scene } from '../../src-shared/figures/draw/scene.ts';
import type { Figure, Zoom } from '../../src-shared/figures/figure.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { screenLook } from './screen-look.ts';

use([CanvasRenderer]);

/** The scene is null while the element is hidden. */
export function useChart(
  element: Readonly<Ref<HTMLElement | null>>,
  figure: () => Figure,
  zoom: Ref<Zoom>,
): Readonly<Ref<Scene | null>> {
  const workbench = useWorkbench();
  const size = shallowRef<Size | null>(null);
  const look = computed(() => screenLook(workbench.theme === 'dark'));
  const scene = computed(() => {
    if (!size.value) return null;
    const whole = toRaw(figure());
    const full = layOut(whole, size.value, look.value, zoom.value);
    if (full.fits || full.legendsHeight === 0) return full;
    // A window cannot grow as a page does, and its tooltips name the curves.
    const panels = whole.panels.map((panel) => ({ ...panel, legend: 'none' as const }));
    return layOut({ ...whole, panels }, size.value, look.value, zoom.value);
  });
  const observer = new ResizeObserver(([{ contentRect }]) => {
    const [width, height] = [Math.floor(contentRect.width), Math.floor(contentRect.height)];
    size.value = width > 0 && height > 0 ? { width, height } : null;
  });
  let chart: EChartsType | undefined;

  watch(scene, (drawn) => {
    if (!drawn) return;
    const { width, height, marks } = drawn;
    chart ??= init(element.value, null, { width, height });
    if (chart.getWidth() !== width || chart.getHeight() !== height) chart.resize({ width, height });
    // The canvas is cleared and painted in one step, so nothing flickers.
    chart.setOption(chartOption(marks, look.value.fontFamily), { notMerge: true });
  });
  onMounted(() => {
    if (element.value) observer.observe(element.value);
  });
  onBeforeUnmount(() => {
    observer.disconnect();
    chart?.dispose();
  });
  return scene;
}
