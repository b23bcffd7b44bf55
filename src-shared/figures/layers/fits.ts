/** A fitted law, and the points that it was fitted to. */
import { badRequest } from '../../api/errors.ts';
import type { Fit, FitPoint } from '../../fitting/fit.ts';
import { evaluate } from '../../fitting/power-law.ts';
import { powerOfX, typesetLaw } from '../../fitting/typeset.ts';
import { knownCoordinates, type KnownPoint } from '../../literature/overlay.ts';
import { logSpaced, type Backdrop } from '../../literature/series.ts';
import type { ErrorBar } from '../../tables/table.ts';
import { grouped } from '../compensation.ts';
import type { LayerOf } from '../document/layers.ts';
import type { Series } from '../figure.ts';
import { QUANTITIES } from '../quantities.ts';
import { spansOf } from '../text.ts';
import type { Context, Part, Sources } from './part.ts';

const [DATA, LAW] = [0, 1];

function known({ request, held }: Fit, { x, y }: Pick<FitPoint, 'x' | 'y'>): KnownPoint {
  return {
    ...{ [request.x === 'ra' ? 'pr' : 'ra']: held, [request.x]: x },
    ...(request.y === 'nu-1' ? { nu: y + 1 } : { [request.y]: y }),
  };
}

/** The plot of the law, as overlays see it. A slope meets the last fitted point. */
export function backdropOf(fit: Fit): Backdrop {
  const last = fit.points.findLast(({ fitted }) => fitted);
  const data = fit.points.map((point) => known(fit, point));
  return { x: fit.request.x, y: fit.request.y, data, anchor: last && known(fit, last) };
}

/** A branch goes by the name that it has now. */
function nameOfData({ request: { source, folds = 0 }, data }: Fit, sources: Sources): string {
  if (source.kind !== 'branch') return data;
  return sources.branch(source.branch).name + (folds > 0 ? `, beyond fold ${folds}` : '');
}

/** The axis of a plot in which the law is a level line. */
function levelAxis(fit: Fit, plot: LayerOf<'fit'>['plot']): Part {
  const [x, y] = [QUANTITIES[fit.request.x].typeset, grouped(QUANTITIES[fit.request.y].typeset)];
  if (plot === 'residuals') return { y: { label: 'Residual (%)' } };
  if (plot === 'local-exponent') return { y: { label: spansOf('d ln ', y, ' / d ln ', x) } };
  if (plot === 'law') return { y: { label: QUANTITIES[fit.request.y].typeset, scale: 'log' } };
  return plot ? { y: { label: spansOf(y, ' / ', powerOfX(fit)) }, compensation: { exponent: fit.exponent } } : {};
}

export function fitPart(layer: LayerOf<'fit'>, context: Context): Part {
  const { plot, part = 'line' } = layer;
  const fit = context.sources.fit(layer.fit);
  const isLevel = plot === 'residuals' || plot === 'local-exponent';
  const law = (from: number, to: number): Pick<Series, 'x' | 'y'> => {
    const level = plot === 'residuals' ? 0 : fit.exponent;
    if (isLevel) return { x: [from, to], y: [level, level] };
    // On its own axes the law is straight.
    const along = plot ? [from, to] : logSpaced(from, to);
    return knownCoordinates(
      along.map((x) => known(fit, { x, y: evaluate(fit, x) })),
      context,
    );
  };
  const barsOf = (points: FitPoint[]): Pick<Series, 'yErrors'> => {
    const isShown =
      plot === 'residuals' || (!isLevel && context.y.replace('-1', '') === fit.request.y.replace('-1', ''));
    if (!isShown || !points.some(({ error }) => error)) return {};
    const scaled = ({ error, y }: FitPoint, factor = plot === 'residuals' ? 100 / y : 1): ErrorBar | null =>
      error ? { lower: factor * error.lower, upper: factor * error.upper } : null;
    return { yErrors: points.map((point) => scaled(point)) };
  };
  const markers = (fitted: boolean): Series => {
    const points = fit.points.filter((point) => point.fitted === fitted);
    const level = ({ residual, localExponent }: FitPoint): number =>
      plot === 'residuals' ? 100 * residual : localExponent;
    return {
      ...(isLevel
        ? { x: points.map(({ x }) => x), y: points.map(level) }
        : knownCoordinates(
            points.map((point) => known(fit, point)),
            context,
          )),
      ...barsOf(points),
      ...(fit.request.source.kind !== 'dataset' && { ids: points.map(({ solution }) => solution) }),
      ...{ marker: 'circle', line: 'none', inLegend: fitted && (plot ?? 'law') === 'law' },
    };
  };
  const line = law(layer.from ?? fit.from, layer.to ?? fit.to);
  if (line.y.some((y, index) => Number.isNaN(Number(y) + Number(line.x[index])))) {
    const [x, y] = [fit.request.x, fit.request.y].map((name) => QUANTITIES[name].symbol);
    throw badRequest(`The fit is of ${y} against ${x}, which these axes do not show.`);
  }

  const axis = levelAxis(fit, plot);
  if (part === 'line') {
    const name = (plot ?? 'law') === 'law' ? typesetLaw(fit) : 'Fit';
    return { ...axis, series: [{ name, ...line, color: plot ? LAW : 'ink' }] };
  }
  if (part === 'points') {
    const { data, anchor } = backdropOf(fit);
    return {
      ...axis,
      data,
      anchor,
      series: [{ ...markers(true), name: nameOfData(fit, context.sources), color: DATA }],
    };
  }
  if (fit.count === fit.points.length) return axis;
  const extension: Series = {
    ...law(fit.points[0].x, fit.points[fit.points.length - 1].x),
    color: LAW,
    line: 'dotted',
    guide: true,
  };
  // Far from the range the residuals would dwarf those within it.
  const outside: Series = {
    ...markers(false),
    name: 'Outside the range',
    color: 'muted',
    open: true,
    guide: plot === 'residuals',
  };
  const margin = (fit.points[fit.points.length - 1].x / fit.points[0].x) ** 0.05;
  return {
    ...axis,
    series: plot === 'law' ? [extension, outside] : [outside],
    annotations: [{ type: 'band', axis: 'x', range: [fit.from, fit.to], color: DATA }],
    ...(plot === 'residuals' && {
      x: {
        label: QUANTITIES[context.x].typeset,
        scale: 'log',
        min: fit.points[0].x / margin,
        max: fit.points[fit.points.length - 1].x * margin,
      },
    }),
  };
}
