/** Hands marks to ECharts, whose canvas and SVG renderers then draw the same thing. */
import { range } from 'd3-array';
import { GraphicComponent } from 'echarts/components';
import { graphic, use, type EChartsCoreOption } from 'echarts/core';
import { rounded, trace, type Mark, type PathMark, type Pen } from './marks.ts';

use([GraphicComponent]);
// The mark is behind a function, which ECharts does not copy, and that in an object, lest it be taken for an array.
graphic.registerShape(
  'traced',
  graphic.extendShape({
    buildPath: (pen: Pen, shape: { source: { get: () => PathMark } }) => trace(shape.source.get(), pen),
  }),
);

/** A canvas fills many short paths far faster than one long one. */
const MARKERS_PER_PATH = 64;

function inBatches(mark: Mark): Mark[] {
  if (mark.type === 'text' || !mark.at) return [mark];
  const { at } = mark;
  return range(0, at.length, MARKERS_PER_PATH).map((from) => ({
    ...mark,
    at: at.slice(from, from + MARKERS_PER_PATH),
  }));
}

function elementOf(mark: Mark, fontFamily: string): object {
  if (mark.type === 'text') {
    const { text, x, y, size, italic, turned, color } = mark;
    const font = { fontFamily, fontSize: rounded(size), fontStyle: italic ? 'italic' : 'normal' };
    // With no `rich` styles and no formatter, braces in the text mean nothing to ECharts.
    const style = { text, ...font, fill: color, align: 'left', verticalAlign: 'middle' };
    return { type: 'text', x, y, rotation: turned ? Math.PI / 2 : 0, style };
  }
  const { fill = 'none', stroke = 'none', width = 0, dash, opacity = 1, clip } = mark;
  return {
    type: 'traced',
    shape: { source: { get: (): PathMark => mark } },
    style: { fill, stroke, lineWidth: width, lineDash: dash, lineJoin: 'round', opacity },
    ...(clip && { clipPath: { type: 'rect', shape: clip } }),
  };
}

export function chartOption(marks: Mark[], fontFamily: string): EChartsCoreOption {
  const drawn = marks.filter((mark) => mark.type === 'text' || mark.paths.length > 0).flatMap(inBatches);
  return { animation: false, graphic: drawn.map((mark) => ({ ...elementOf(mark, fontFamily), silent: true })) };
}
