/** One plot of a document: its layers, drawn and merged, under the axes that it sets. */
import { badRequest, ServiceError } from '../../api/errors.ts';
import { compensated, compensatedLabel } from '../compensation.ts';
import { isResolvable } from '../draw/scale.ts';
import type { Axis, Plot, Series } from '../figure.ts';
import { envelopePart, maximaPart, ratioPart, slicePart } from '../layers/across.ts';
import { branchPart, eventsPart, solutionsPart, stabilityPart } from '../layers/branches.ts';
import { curvePart } from '../layers/curves.ts';
import { cyclePart, historyPart, spectrumPart } from '../layers/dynamics.ts';
import { cutPart, profilePart } from '../layers/fields.ts';
import { fitPart } from '../layers/fits.ts';
import { guidePart, keyPart, lawPart, neutralPart, notePart, overlayPart } from '../layers/guides.ts';
import type { Context, Part, Sources } from '../layers/part.ts';
import { regimesPart } from '../layers/regimes.ts';
import { balloonPart, growthMapPart } from '../layers/waves.ts';
import { QUANTITIES, type QuantityName } from '../quantities.ts';
import { parseLabel, plainText, spansOf, withItalicSymbols, type Text } from '../text.ts';
import type { AxisDocument, PlotDocument } from './document.ts';
import type { Layer, LayerKind, LayerOf } from './layers.ts';
import { colorOf, nthStyle } from './styles.ts';

type Painter<Kind extends LayerKind> = (layer: LayerOf<Kind>, context: Context, data: Part[]) => Part;

// prettier-ignore
const PAINTERS: { [Kind in Exclude<LayerKind, 'field'>]: Painter<Kind> } = {
  branch: branchPart, solutions: solutionsPart, events: eventsPart, stability: stabilityPart,
  envelope: envelopePart, slice: slicePart, maxima: maximaPart, ratio: ratioPart,
  fit: fitPart, overlay: overlayPart, law: lawPart, neutral: neutralPart,
  guide: guidePart, note: notePart, key: keyPart,
  profile: profilePart, cut: cutPart, history: historyPart, spectrum: spectrumPart,
  'growth-map': growthMapPart, balloon: balloonPart,
  curve: curvePart, regimes: regimesPart, cycle: cyclePart,
};

/** Their points are solutions, and they have markers unless told otherwise. */
export const SOLUTION_LAYERS: readonly string[] = ['branch', 'solutions', 'envelope', 'slice', 'ratio'];

/** Unless the plot says, those of its fit or its curve, or else Nu against what varies along its first branch. */
export function quantitiesOf({ x, y, layers }: PlotDocument, sources: Sources): Record<'x' | 'y', QuantityName> {
  const fit = layers.find((layer) => layer.kind === 'fit');
  const branch = layers
    .flatMap((layer) =>
      layer.kind === 'slice' ? [] : 'branch' in layer ? layer.branch : 'branches' in layer ? layer.branches : [],
    )
    .at(0);
  const request = fit && (fit.plot ?? branch === undefined) ? sources.fit(fit.fit).request : undefined;
  if (layers.some(({ kind }) => kind === 'balloon')) return { x: x?.quantity ?? 'alpha', y: y?.quantity ?? 'ra' };
  if (layers.some(({ kind }) => kind === 'regimes')) return { x: x?.quantity ?? 'pr', y: y?.quantity ?? 'ra' };
  const followed = branch === undefined ? layers.find((layer) => layer.kind === 'curve') : undefined;
  const curve = followed && sources.curve(followed.run);
  if (curve) return { x: x?.quantity ?? curve.along, y: y?.quantity ?? curve.free };
  const sliced = layers.some(({ kind }) => kind === 'slice') ? 'pr' : 'ra';
  return {
    x: x?.quantity ?? request?.x ?? (branch === undefined ? sliced : sources.branch(branch).along),
    y: y?.quantity ?? request?.y ?? 'nu',
  };
}

/** `place` counts the curves of the plot, for those that have no style yet. */
function styled(series: Series, layer: Layer, index: number, place: number, isAlone: boolean): Series {
  const { label, legend, color, line, marker, open, weight } = layer;
  const usual = nthStyle(place);
  const shape = marker ?? series.marker ?? (SOLUTION_LAYERS.includes(layer.kind) ? usual.marker : 'none');
  const given = label === undefined ? undefined : parseLabel(label);
  const name = !given || isAlone ? (given ?? series.name) : spansOf(given, ', ', withItalicSymbols(series.name ?? ''));
  return {
    ...series,
    name,
    inLegend: legend ?? (given ? true : series.inLegend),
    color: color === undefined ? (series.color ?? colorOf(usual.color)) : colorOf(color),
    marker: shape === 'none' ? undefined : shape,
    ...{ line: line ?? series.line, open: open ?? series.open, weight: weight ?? series.weight },
    stretches: line === 'none' ? undefined : series.stretches,
    source: { kind: layer.kind, layer: index },
  };
}

/** The layers' axes agree in all but their limits, which are widened to hold each other's. */
function mergedAxis(
  name: 'x' | 'y',
  axes: Axis[],
  { scale, min, max, label, ticks, tickLabels }: AxisDocument = {},
): Axis {
  const [usual] = axes;
  const widest = (end: 'min' | 'max'): number | undefined => {
    const ends = axes.flatMap((axis) => axis[end] ?? []).filter((value) => scale !== 'log' || value > 0);
    return ends.length > 0 ? Math[end](...ends) : undefined;
  };
  const axis = { scale: scale ?? usual.scale, min: min ?? widest('min'), max: max ?? widest('max'), ticks };
  if (axis.scale === 'log' && [min, max].some((end) => end !== undefined && end <= 0)) {
    throw badRequest(`The ${name} axis is logarithmic, so its limits must be positive.`);
  }
  if (axis.min !== undefined && axis.max !== undefined && !isResolvable([axis.min, axis.max])) {
    throw badRequest(`The limits of ${name} must ascend, and are ${axis.min} and ${axis.max}.`);
  }
  if (tickLabels && tickLabels.length !== ticks?.length)
    throw badRequest(`The ${name} axis needs as many tick labels as ticks.`);
  return {
    ...axis,
    label: label === undefined ? usual.label : parseLabel(label),
    tickLabels: tickLabels?.map(parseLabel),
  };
}

/** Puts the place of a mistake before its message. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ServiceError) || place === '') throw error;
    throw new ServiceError(error.code, `${place}: ${error.message}`);
  }
}

const unique = <T>(items: T[]): T[] => [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];

export function resolvePlot(
  plot: PlotDocument,
  sources: Sources,
  fields: Map<Layer, Part>,
): { plot: Plot; parts: Part[] } {
  const { layers } = plot;
  if (layers.filter(({ kind }) => kind === 'field').length > 1)
    throw badRequest('A plot holds one field; give the other a panel of its own.');
  const context = { sources, plot, ...quantitiesOf(plot, sources) };
  const paint = (layer: Layer, data: Part[] = []): Part =>
    layer.kind === 'field'
      ? (fields.get(layer) ?? {})
      : (PAINTERS[layer.kind] as Painter<LayerKind>)(layer, context, data);
  // Laws span the data, and the key to stability explains its lines, so they come second.
  const data = layers.map((layer) => (['overlay', 'law', 'stability'].includes(layer.kind) ? undefined : paint(layer)));
  const parts = layers.map(
    (layer, index) =>
      data[index] ??
      paint(
        layer,
        data.filter((part) => part !== undefined),
      ),
  );

  const first = <Key extends keyof Part>(key: Key): Part[Key] => parts.find((part) => part[key])?.[key];
  const compensation = plot.compensate ?? first('compensation');
  let place = 0;
  const series = parts
    .flatMap(({ series: own = [] }, index) =>
      own.map((one) => styled(one, layers[index], index, one.color === undefined ? place++ : 0, own.length === 1)),
    )
    .map((one) => (compensation ? compensated(one, compensation) : one));

  const axesOf = (name: 'x' | 'y', usual: Axis): Axis[] =>
    first(name) ? parts.flatMap((part) => part[name] ?? []) : [usual];
  const [across, up] = [QUANTITIES[context.x], QUANTITIES[context.y]];
  const xAxes = axesOf('x', { label: across.typeset, scale: across.scale });
  const x = mergedAxis('x', xAxes, plot.x);
  const yAxes = axesOf('y', { label: up.typeset, scale: x.scale === 'log' ? up.scale : 'linear' });
  const notes = (['x', 'y'] as const).flatMap((name) => {
    const labels = new Set(
      (name === 'x' ? xAxes : yAxes).map(({ label = '' }) => plainText(label).replace(/ \(not to scale\)$/, '')),
    );
    if (first(name) && !first('x')?.scale && layers.some(({ kind }) => kind === 'branch' || kind === 'solutions'))
      labels.add(QUANTITIES[context[name]].symbol);
    return labels.size > 1 && plot[name]?.label === undefined
      ? `One ${name} axis shows both ${[...labels].join(' and ')}; give it a label.`
      : [];
  });
  const label =
    plot.compensate && compensatedLabel(spansOf(yAxes[0].label ?? ''), spansOf(xAxes[0].label ?? ''), plot.compensate);
  const y = mergedAxis('y', label ? [{ label }] : yAxes, plot.y);
  const heading = (given: string | undefined, usual?: Text): Text | undefined =>
    given === undefined ? usual : parseLabel(given);
  return {
    parts: [...parts, { notes }],
    plot: {
      ...{
        x,
        y,
        series,
        title: heading(plot.title, first('title')),
        subtitle: heading(plot.subtitle, plot.title === '' ? undefined : first('subtitle')),
      },
      ...(first('shapes') && { shapes: parts.flatMap(({ shapes = [] }) => shapes) }),
      ...{ field: first('field'), aspect: first('aspect'), colorBar: first('colorBar') },
      annotations: unique(parts.flatMap(({ annotations = [] }) => annotations)),
      keys: parts.flatMap(({ keys = [] }, layer) =>
        keys.map((key) => ({ ...key, source: { kind: layers[layer].kind, layer } })),
      ),
    },
  };
}
