/** A figure as SVG, in points. The other formats are made from it. */
import { init, setPlatformAPI, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import { badRequest } from '../../../src-shared/api/errors.ts';
import { chartOption } from '../../../src-shared/figures/draw/chart.ts';
import type { Look } from '../../../src-shared/figures/draw/look.ts';
import { rectangle } from '../../../src-shared/figures/draw/marks.ts';
import { layOut, type Scene } from '../../../src-shared/figures/draw/scene.ts';
import type { Figure } from '../../../src-shared/figures/figure.ts';
import { MM_PER_INCH, type Page } from '../../../src-shared/figures/page.ts';
import { FONT_NAME, measure } from './fonts.ts';

const POINTS_PER_MM = 72 / MM_PER_INCH;
const FONT_FAMILY = `'${FONT_NAME}','Times New Roman',serif`;

use([SVGRenderer]);
setPlatformAPI({
  measureText: (text, font = '') => ({
    width: measure(text, font.includes('italic')) * Number(/([\d.]+)px/.exec(font)?.[1] ?? 12),
  }),
});

export function printLook(fontSize: number): Look {
  const colors = { ink: '#000000', frame: '#000000', muted: '#777777', paper: '#ffffff', isDark: false };
  return { ...colors, fontFamily: FONT_FAMILY, em: fontSize, hairline: Math.max(0.5, fontSize / 16), measure };
}

export function printScene(figure: Figure, { width, height, fontSize }: Page): Scene {
  const scene = layOut(figure, { width: width * POINTS_PER_MM, height: height * POINTS_PER_MM }, printLook(fontSize));
  if (scene.fits) return scene;
  throw badRequest(
    `${width} × ${height} mm is too small for this figure in ${fontSize} pt type; enlarge it, or use smaller type.`,
  );
}

/** `size` is the root element's width and height, with their unit. */
export function toSvg({ width, height, marks }: Scene, size: [string, string], css = ''): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width, height });
  try {
    const paper = rectangle({ x: 0, y: 0, width, height }, { fill: '#ffffff' });
    chart.setOption(chartOption([paper, ...marks], FONT_FAMILY));
    const root = `<svg xmlns="http://www.w3.org/2000/svg" width="${size[0]}" height="${size[1]}" viewBox="0 0 ${width} ${height}">`;
    const body = chart.renderToSVGString().replace(/^<svg[^>]*>/, '');
    return `${root}${css && `\n<style>${css}</style>`}${body}\n`;
  } finally {
    chart.dispose();
  }
}
