/** A scene as SVG, from which resvg makes pixels too. */
import { init, setPlatformAPI, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import { chartOption } from '../../../src-shared/figures/draw/chart.ts';
import { rectangle } from '../../../src-shared/figures/draw/marks.ts';
import type { Scene } from '../../../src-shared/figures/draw/scene.ts';
import { newRuler } from './fonts.ts';
import { FONT_FAMILY } from './print.ts';

use([SVGRenderer]);
setPlatformAPI({
  measureText: (text, font = '') => ({
    width: newRuler()(text, font.includes('italic')) * Number(/([\d.]+)px/.exec(font)?.[1] ?? 12),
  }),
});

/** `size` is the root element's width and height, with their unit. */
export function toSvg({ width, height, marks }: Scene, size: [string, string], css = ''): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width, height });
  try {
    const paper = rectangle({ x: 0, y: 0, width, height }, { fill: '#ffffff' });
    chart.setOption(chartOption([paper, ...marks], FONT_FAMILY));
    const root = `<svg xmlns="http://www.w3.org/2000/svg" width="${size[0]}" height="${size[1]}" viewBox="0 0 ${width} ${height}">`;
    // ECharts numbers its classes and clips by the charts made so far, but one figure should give one file.
    const body = chart
      .renderToSVGString()
      .replace(/^<svg[^>]*>/, '')
      .replace(/<style ><!\[CDATA\[[^\]]*\]\]>\s*<\/style>/, '')
      .replace(/ class="zr\d+-cls-\d+"/g, '')
      .replace(/(="url\(#| id=")zr\d+-/g, '$1');
    return `${root}${css && `\n<style>${css}</style>`}${body}\n`;
  } finally {
    chart.dispose();
  }
}
