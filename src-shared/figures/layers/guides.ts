/** What is drawn for comparison or explanation: theories, tables, one's own laws, guide lines and notes. */
import { extent } from 'd3-array';
import { badRequest } from '../../api/errors.ts';
import { knownCoordinates } from '../../literature/overlay.ts';
import { gridOver, overlaySeries } from '../../literature/series.ts';
import { typesetNumber } from '../../notation/numbers.ts';
import { typesetPower } from '../compensation.ts';
import type { LayerOf } from '../document/layers.ts';
import { colorOf } from '../document/styles.ts';
import type { Annotation, Series } from '../figure.ts';
import { QUANTITIES } from '../quantities.ts';
import { parseLabel, plainText, spansOf } from '../text.ts';
import type { Context, Part } from './part.ts';

/** `parts` are those of the layers that hold data. */
export function overlayPart({ overlay: id, from, to }: LayerOf<'overlay'>, context: Context, parts: Part[]): Part {
  const { sources, plot, x, y } = context;
  const overlay = sources.overlay(id);
  const shown = plot.layers.flatMap((layer) => (layer.kind === 'overlay' ? sources.overlay(layer.overlay) : []));
  const backdrop = {
    x,
    y,
    from,
    to,
    data: parts.flatMap(({ data = [] }) => data),
    anchor: parts.find(({ anchor }) => anchor)?.anchor,
  };
  const series = overlaySeries(overlay, backdrop, shown);
  const axes = `${QUANTITIES[y].symbol} against ${QUANTITIES[x].symbol}`;
  return {
    series,
    notes: series.length > 0 ? [] : [`“${plainText(overlay.name)}” is not drawn: it says nothing of ${axes} here.`],
  };
}

export function lawPart(layer: LayerOf<'law'>, context: Context, parts: Part[]): Part {
  const { exponent, offset = 0 } = layer;
  const points = parts
    .flatMap(({ series = [] }) => series.filter(({ guide }) => !guide))
    .flatMap(({ x, y }) => x.map((value, index) => ({ x: value ?? NaN, y: y[index] ?? NaN })))
    .filter(({ x, y }) => x > 0 && Number.isFinite(x + y));
  const x = gridOver([...new Set(extent(points, (point) => point.x))].map(Number), layer);
  if (x.length === 0) throw badRequest('A power law needs data to span, or a positive “from” below its “to”.');
  const last = points
    .filter((point) => point.x <= x[x.length - 1] * (1 + 1e-9))
    .sort((a, b) => b.x - a.x || b.y - a.y)
    .at(0);
  const prefactor = layer.prefactor ?? (last ? (last.y - offset) / last.x ** exponent : NaN);
  if (Number.isNaN(prefactor)) throw badRequest('A power law needs a prefactor, or data to meet.');
  const symbol = spansOf(parts.find((part) => part.x)?.x?.label ?? QUANTITIES[context.x].typeset);
  const power = typesetPower(symbol, { prefactor: layer.prefactor, exponent });
  const name = spansOf(
    offset === 0 ? '' : `${typesetNumber(offset, 4)} + `,
    power,
    layer.prefactor === undefined ? ' (slope)' : '',
  );
  const y = x.map((value) => offset + prefactor * value ** exponent);
  return { series: [{ name, x, y, color: 'ink', line: 'dashed', weight: 0.8, guide: true }] };
}

export function neutralPart({ walls = 'no-slip' }: LayerOf<'neutral'>, context: Context): Part {
  const line = knownCoordinates(context.sources.neutralCurve(walls), context);
  if (Number.isNaN(line.x[0] + line.y[0]))
    return { notes: ['The neutral curve is drawn only between Ra and a width.'] };
  const style: Partial<Series> = { color: 'muted', line: walls === 'no-slip' ? 'dashed' : 'dotted', guide: true };
  return { series: [{ name: walls === 'no-slip' ? 'Neutral curve' : 'Neutral curve, free-slip', ...line, ...style }] };
}

export function guidePart(layer: LayerOf<'guide'>): Part {
  const { label, legend, line, weight = 0.65 } = layer;
  const style = { color: colorOf(layer.color ?? 'grey'), line, weight };
  const annotations = (['x', 'y'] as const).flatMap((axis): Annotation[] =>
    layer[axis] === undefined ? [] : [{ type: 'rule', axis, at: layer[axis], ...style }],
  );
  if (annotations.length === 0) throw badRequest('A guide line needs a value of x or of y.');
  return { annotations, keys: label && legend !== false ? [{ name: parseLabel(label), ...style }] : [] };
}

export function notePart({ text, at, units = 'panel', side, color = 'black' }: LayerOf<'note'>): Part {
  return { annotations: [{ type: 'text', text: parseLabel(text), at, units, side, color: colorOf(color) }] };
}

export function keyPart({ label = '', color = 'black', line, marker, open, weight }: LayerOf<'key'>): Part {
  return {
    keys: [
      {
        name: parseLabel(label),
        color: colorOf(color),
        line,
        marker: marker === 'none' ? undefined : marker,
        open,
        weight,
      },
    ],
  };
}
