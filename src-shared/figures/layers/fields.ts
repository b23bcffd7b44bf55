/** Contours of a field, cuts through it, and horizontal means. */
import { extent, nice } from 'd3-array';
import { badRequest } from '../../api/errors.ts';
import type { CutView, FlowSamples, FlowView } from '../../api/fields.ts';
import { typesetNumber } from '../../notation/numbers.ts';
import type { PlotDocument } from '../document/document.ts';
import type { LayerOf } from '../document/layers.ts';
import { colorOf } from '../document/styles.ts';
import { flowOf } from '../field/flow.ts';
import { DEFAULT_LOOK, isSliver, shortFieldLabel, type FieldLook } from '../field/look.ts';
import { extentOf, MAX_SAMPLES_PER_AXIS } from '../field/samples.ts';
import { colourScale } from '../field/scale.ts';
import { gridOf, shapesOf } from '../field/shapes.ts';
import type { Size } from '../draw/marks.ts';
import type { Axis } from '../figure.ts';
import { math, parseLabel, spansOf } from '../text.ts';
import type { Context, Part } from './part.ts';

/** The grid is graded like the mesh, so at this density contours are smooth in print. Empirical. */
const SAMPLES_PER_MM = 2.5;
const FEWEST_SAMPLES = 121;

const limitsOf = ({ min, max }: PlotDocument['x'] = {}): [number | null, number | null] => [min ?? null, max ?? null];

/** A field is sampled where the limits of its plot say. `size` is the plot's, in millimetres. */
export function fieldView(layer: LayerOf<'field'>, plot: PlotDocument, size: Size): FlowView {
  const { quantity = 'temperature', units = 'free-fall', streamlines = layer.contours === 'none', samples } = layer;
  // An odd count puts a sample on the axis of the central plume.
  const [columns, rows] = [size.width, size.height].map(
    (length) =>
      samples ??
      Math.min(Math.max(2 * Math.ceil((length * SAMPLES_PER_MM) / 2) + 1, FEWEST_SAMPLES), MAX_SAMPLES_PER_AXIS),
  );
  return {
    flow: flowOf(layer),
    quantity,
    units,
    streamlines,
    columns,
    rows,
    window: { x: limitsOf(plot.x), y: limitsOf(plot.y) },
  };
}

export function cutView(layer: LayerOf<'cut' | 'profile'>, plot: PlotDocument): CutView {
  const { quantity = 'temperature', units = 'free-fall' } = layer;
  const { x, y }: Partial<LayerOf<'cut'>> = layer.kind === 'cut' ? layer : {};
  if (layer.kind === 'cut' && (x === undefined) === (y === undefined))
    throw badRequest('A cut needs either an x or a y.');
  const window: CutView['window'] =
    y === undefined ? { x: [null, null], y: limitsOf(plot.y) } : { x: limitsOf(plot.x), y: [null, null] };
  return { flow: flowOf(layer), quantity, units, x, y, window };
}

export function lookOf({ contours, levels, colors, range, aspect, mesh }: LayerOf<'field'>): FieldLook {
  if (typeof range === 'object' && range[0] >= range[1]) throw badRequest('The limits of the colours must ascend.');
  const given = Object.entries({ contours, levels, colourMap: colors, range, aspect, mesh });
  return { ...DEFAULT_LOOK, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) };
}

export interface SampledField extends FlowSamples {
  layer: LayerOf<'field'>;
}

function axisOver(positions: number[], markup: string): Axis {
  const [min, max] = extentOf(positions);
  return { label: math(markup), min, max };
}

/** `group` are the fields that share its colours, which the first of them chooses. */
export function fieldPart(
  { layer, samples, title, facts, notes }: SampledField,
  group: SampledField[],
  hasBar: boolean,
): Part {
  const { range, levels, colourMap } = lookOf(group[0].layer);
  const look = { ...lookOf(layer), range, levels, colourMap };
  const scale = colourScale(
    group.map((field) => gridOf(field.samples)),
    samples,
    look,
  );
  const isTrue = look.aspect === 'true' || (look.aspect === 'auto' && !group.some((field) => isSliver(field.samples)));
  const { color, weight, label } = layer;
  const flow = { ...(color && { stroke: colorOf(color), opacity: 1 }), ...(weight && { weight }) };
  const colorBar = {
    label: label === undefined ? shortFieldLabel(samples) : parseLabel(label),
    ...{
      min: scale.limits[0],
      max: scale.limits[1],
      colors: scale.colours,
      levels: scale.levels,
      pointed: scale.saturates,
    },
  };
  return {
    title,
    subtitle: (layer.facts ?? layer.mode ?? layer.orbit) ? facts : undefined,
    notes,
    field: samples,
    shapes: shapesOf(samples, scale, look, flow),
    // A figure must own up to a distorted aspect.
    x: axisOver(samples.x, isTrue ? '*x*' : '*x* (not to scale)'),
    y: axisOver(samples.y, samples.isPlan ? '*z*' : '*y*'),
    aspect: isTrue ? 'equal' : 'free',
    ...(hasBar && { colorBar }),
  };
}

export function profilePart(layer: LayerOf<'profile'>, { sources, plot }: Context): Part {
  const { along, values, title, notes, peak, ...field } = sources.cut(cutView(layer, plot));
  const [low = 0, high = 0] = extent(peak ? [-peak, peak, ...values] : values);
  // Rounding must not push ±1 or 0 out to the next tick.
  const slack = 1e-6 * (high - low);
  const [min, max] = high - low > 1e-9 ? nice(low + slack, high - slack, 4) : [low - 1e-3, high + 1e-3];
  return {
    notes,
    series: [{ name: title, x: values, y: along }],
    x: {
      label: spansOf(
        'mean ',
        field.quantity === 'u' ? shortFieldLabel(field) : math(field.isDifference ? 'Δ*T*' : '*T*'),
      ),
      min,
      max,
    },
    y: axisOver(along, '*y*'),
  };
}

export function cutPart(layer: LayerOf<'cut'>, { sources, plot }: Context): Part {
  const { along, values, title, notes, ...field } = sources.cut(cutView(layer, plot));
  const label = shortFieldLabel(field);
  if (layer.y === undefined) {
    const name = `${title}, at x = ${typesetNumber(layer.x ?? 0, 4)}`;
    return { notes, series: [{ name, x: values, y: along }], x: { label }, y: axisOver(along, '*y*') };
  }
  const name = `${title}, at y = ${typesetNumber(layer.y, 4)}`;
  return { notes, series: [{ name, x: along, y: values }], x: axisOver(along, '*x*'), y: { label } };
}
