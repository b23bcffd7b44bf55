/** A field panel for ECharts, and as a table. */
import type { CustomSeriesOption, CustomSeriesRenderItemReturn } from 'echarts';
import { drawField } from './drawing.ts';
import type { Box, Ink, Mark } from './marks.ts';
import { fieldLabel, type FieldPanel } from './panel.ts';
import { unpackValues } from './samples.ts';

function elementOf(mark: Mark, { fontFamily }: Ink): object {
  if ('d' in mark) {
    const { d, fill = 'none', stroke = 'none', width = 0, dash, opacity = 1 } = mark;
    const style = { fill, stroke, opacity, lineWidth: width, lineDash: dash, lineJoin: 'round' };
    return { type: 'path', shape: { pathData: d }, style };
  }
  const { text, x, y, align, fill, size, isItalic, isTurned } = mark;
  const font = { fontFamily, fontSize: size, fontStyle: isItalic ? 'italic' : 'normal' };
  const style = { text, fill, align, verticalAlign: 'middle', ...font };
  return { type: 'text', x, y, rotation: isTurned ? Math.PI / 2 : 0, style };
}

/** The whole panel in vector paths, with its own axes and colour bar: it needs ECharts' `CustomChart`, and no grid. */
export function fieldSeries(panel: FieldPanel, box: Box, ink: Ink): CustomSeriesOption {
  const { frames, furniture } = drawField(panel, box, ink);
  const marks = [...frames.flatMap(({ content }) => content), ...furniture];
  return {
    type: 'custom',
    coordinateSystem: 'none',
    silent: true,
    animation: false,
    data: [0],
    renderItem: () =>
      ({ type: 'group', children: marks.map((mark) => elementOf(mark, ink)) }) as CustomSeriesRenderItemReturn,
  };
}

/** A header, then one row for each sample. */
export function fieldTable({ frames }: FieldPanel): (string | number)[][] {
  const rows = frames.flatMap(({ samples: { x, y, values, meanTemperature } }, frame) =>
    Array.from(unpackValues(values), (value, n) => {
      const j = Math.floor(n / x.length);
      return [frame + 1, x[n % x.length], y[j], Number(value.toPrecision(7)), meanTemperature[j]];
    }),
  );
  return [['frame', 'x', 'y', fieldLabel(frames[0].samples), 'mean T'], ...rows];
}
