/** A field panel as a `Figure`, for export. */
import type { Axis, ColorBar, Figure, LegendKey, Panel } from '../figure.ts';
import { math } from '../text.ts';
import {
  FIELD_NAMES,
  type FieldFrame,
  fieldLabel,
  type FieldPanel,
  hasTrueAspect,
  profileLimits,
  shapeOf,
} from './panel.ts';
import { extentOf, type FieldSamples } from './samples.ts';
import type { ColourScale } from './scale.ts';
import { type FieldGeometry, fieldGeometry } from './shapes.ts';

/** The profile's width, as a share of the frames' together. */
const PROFILE_SHARE = 0.25;

export function fieldFigure(panel: FieldPanel, name: string): Figure {
  const { frames, look } = panel;
  const geometry = fieldGeometry(panel);
  const isTrue = hasTrueAspect(panel);
  const [min, max] = extentOf(frames[0].samples.y);
  const y = { label: math('*y*'), min, max };
  const fields = frames.map(({ title, samples }, k): Panel => {
    const [left, right] = extentOf(samples.x);
    return {
      title: title.at(0),
      x: { label: math(isTrue ? '*x*' : '*x* (not to scale)'), min: left, max: right },
      y: { ...y, hideLabels: look.profile || k > 0 },
      series: [],
      shapes: geometry.frames[k].shapes,
      aspect: isTrue ? 'equal' : 'free',
      ...(k === frames.length - 1 && { colorBar: colorBarOf(geometry.scale, samples) }),
    };
  });
  const widths = frames.map(({ samples }) => (isTrue ? shapeOf(samples) : 1));
  const table = tableOf(panel, geometry);
  if (!look.profile) return { name, table, panels: fields, columns: widths };

  const width = PROFILE_SHARE * widths.reduce((a, b) => a + b);
  const profile = profilePanel(frames, y);
  const panels = [isTrue ? withShape(profile, width * (max - min)) : profile, ...fields];
  return { name, table, panels, columns: [width, ...widths] };
}

function profilePanel(frames: FieldFrame[], y: Axis): Panel {
  const [min, max] = profileLimits(frames);
  const keys = frames.map((_, k): LegendKey => ({ name: `(${'ab'[k]})`, color: 'ink', line: k ? 'dashed' : 'solid' }));
  return {
    x: { label: math('mean *T*'), min, max },
    y,
    series: frames.map(({ samples }, k) => ({ ...keys[k], x: samples.meanTemperature, y: samples.y, inLegend: false })),
    keys: frames.length > 1 ? keys : [],
  };
}

/**
 * Frames in true proportions may be less tall than their row. To stay level with them, the profile fills a blank
 * panel that is in true proportions too, and `width` wide.
 */
function withShape({ x, y, series, keys }: Panel, width: number): Panel {
  return {
    x: { min: 0, max: width, hideLabels: true },
    y,
    series: [],
    keys,
    aspect: 'equal',
    insets: [{ x, y: { ...y, hideLabels: true }, series, box: [0, 0, 1, 1] }],
  };
}

export function colorBarOf({ limits: [min, max], colours, saturates }: ColourScale, samples: FieldSamples): ColorBar {
  const { name, symbol, thermalUnit } = FIELD_NAMES[samples.quantity];
  // A bar in print is too short for both a name and units.
  const units = thermalUnit && (samples.units === 'thermal' ? thermalUnit : 'free-fall');
  const named = units ? `*${symbol}* (${units})` : `${name} *${symbol}*`;
  const label = math(named + (saturates.includes(true) ? ', clipped' : ''));
  // The first and last bands are half as tall as the rest.
  return { label, min, max, colors: colours.flatMap((colour) => [colour, colour]).slice(1, -1) };
}

/** One row for each sample, with the digits that float32 holds, and those that tell positions apart at any zoom. */
function tableOf({ frames }: FieldPanel, geometry: FieldGeometry): Figure['table'] {
  const rounded = (list: number[], digits: number): number[] => list.map((value) => Number(value.toPrecision(digits)));
  const rows = frames.flatMap(({ samples }, k) => {
    const [x, y, means] = [rounded(samples.x, 10), rounded(samples.y, 10), rounded(samples.meanTemperature, 7)];
    return rounded([...geometry.frames[k].grid.values], 7).map((value, n) => {
      const j = Math.floor(n / x.length);
      return [k + 1, x[n % x.length], y[j], value, means[j]];
    });
  });
  return { headings: ['frame', 'x', 'y', fieldLabel(frames[0].samples), 'mean T'], rows };
}
