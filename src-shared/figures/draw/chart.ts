/** Hands marks to ECharts, whose canvas and SVG renderers then draw the same thing. */
import { GraphicComponent } from 'echarts/components';
import { graphic, use, type EChartsCoreOption } from 'echarts/core';
import type { Mark, PathMark } from './marks.ts';

type Pen = Pick<CanvasPath, 'moveTo' | 'lineTo' | 'arc' | 'closePath'>;

use([GraphicComponent]);
// The mark is behind a function, which ECharts does not copy, and that in an object, lest it be taken for an array.
graphic.registerShape(
  'traced',
  graphic.extendShape({
    buildPath: (pen: Pen, shape: { source: { get: () => PathMark } }) => trace(shape.source.get(), pen),
  }),
);

/** Finer than any printer, and it halves the size of a file. */
const rounded = (length: number): number => Math.round(length * 100) / 100;

const QUARTERS = [0, 1, 2, 3].map((quarter) => (quarter * Math.PI) / 2);

function trace({ paths, radius, closed }: PathMark, pen: Pen): void {
  for (const path of paths) {
    const [x, y] = [rounded(path[0]), rounded(path[1])];
    pen.moveTo(x + (radius ?? 0), y);
    // SVG finds an arc's centre from its rounded ends, which for a whole circle all but coincide.
    if (radius) for (const from of QUARTERS) pen.arc(x, y, radius, from, from + Math.PI / 2);
    for (let at = 2; at < path.length; at += 2) pen.lineTo(rounded(path[at]), rounded(path[at + 1]));
    if (closed ?? radius) pen.closePath();
  }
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
  const drawn = marks.filter((mark) => mark.type === 'text' || mark.paths.length > 0);
  return { animation: false, graphic: drawn.map((mark) => ({ ...elementOf(mark, fontFamily), silent: true })) };
}
