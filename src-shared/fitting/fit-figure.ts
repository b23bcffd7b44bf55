/** A fit as a figure, for the screen and for export. */
import type { Annotation, Axis, Figure, Panel, Series } from '../figures/figure.ts';
import { QUANTITIES } from '../figures/quantities.ts';
import { math, spansOf, type Span } from '../figures/text.ts';
import type { KnownPoint, Overlay } from '../literature/overlay.ts';
import { overlaySeries, type Backdrop } from '../literature/series.ts';
import type { Fit, FitPoint } from './fit.ts';
import { evaluate } from './power-law.ts';
import { formatExponent, formatPrefactor, nameFit } from './wording.ts';

export const FIT_PLOTS = ['law', 'residuals', 'local-exponent', 'compensated'] as const;
export type FitPlot = (typeof FIT_PLOTS)[number];

const PANELS: Record<FitPlot, (fit: Fit, overlays: readonly Overlay[]) => Panel> = {
  law: lawPanel,
  residuals: residualPanel,
  'local-exponent': localExponentPanel,
  compensated: compensatedPanel,
};

const DATA = 0;
const LAW = 1;
/** The room beside the outermost points, as a fraction of the axis. */
const MARGIN = 0.04;

/** All four plots, two by two, unless fewer are named. Overlays go on the law and on the compensated plot. */
export function fitFigure(
  fit: Fit & { name?: string },
  plots: readonly FitPlot[] = FIT_PLOTS,
  overlays: readonly Overlay[] = [],
): Figure {
  const name = fit.name ?? nameFit(fit);
  const panels = plots.map((plot) => PANELS[plot](fit, overlays));
  // One legend, that of the law, serves them all.
  if (plots[0] === 'law') for (const panel of panels.slice(1)) panel.legend = 'none';
  return plots.length > 1
    ? { name, panels, columns: [1, 1], lettered: true }
    : { name: `${name}, ${plots[0]}`, panels };
}

/** As in "Nu − 1 = 0.1145 Ra^0.3105", with italics and a raised exponent. */
export function typesetLaw(fit: Fit): Span[] {
  const prefactor = formatPrefactor(fit.prefactor).replace(/e(.*)/, (_, power: string) => `×10^{${withMinus(power)}}`);
  return spansOf(QUANTITIES[fit.request.y].typeset, math(` = ${prefactor} `), powerOfX(fit));
}

/** The plot of the law, as overlays see it. A slope meets the last fitted point. */
export function backdropOf({ request: { x, y }, held, points }: Fit): Backdrop {
  const known = (point: FitPoint): KnownPoint => ({
    ...{ [x === 'ra' ? 'pr' : 'ra']: held, [x]: point.x },
    ...(y === 'nu-1' ? { nu: point.y + 1 } : { [y]: point.y }),
  });
  const last = points.findLast(({ fitted }) => fitted);
  return { x, y, data: points.map(known), anchor: last && known(last), firstColor: LAW + 1 };
}

function lawPanel(fit: Fit, overlays: readonly Overlay[]): Panel {
  const ends = [fit.from, fit.to];
  const whole = [fit.points[0].x, fit.points[fit.points.length - 1].x];
  const along = (x: number[]): Series => ({ x, y: x.map((each) => evaluate(fit, each)), color: LAW });
  const [fitted, ...others] = markers(fit, ({ y }) => y);
  const overlaid = overlaySeries(overlays, backdropOf(fit));
  return {
    x: xAxis(fit, overlaid),
    y: { label: QUANTITIES[fit.request.y].typeset, scale: 'log' },
    series: [
      ...(others.length > 0 ? [{ ...along(whole), line: 'dotted', guide: true } as const] : []),
      { ...along(ends), name: typesetLaw(fit) },
      { ...fitted, inLegend: true },
      ...others,
      ...overlaid,
    ],
    annotations: rangeBand(fit),
  };
}

function residualPanel(fit: Fit): Panel {
  const [fitted, ...others] = markers(fit, ({ residual }) => 100 * residual);
  // Far from the range the residuals would dwarf those within it.
  return levelPanel(fit, 'Residual (%)', 0, [fitted, ...others.map((series) => ({ ...series, guide: true }))]);
}

function localExponentPanel(fit: Fit): Panel {
  const label = spansOf('d ln ', yFactor(fit), ' / d ln ', QUANTITIES[fit.request.x].typeset);
  const series = markers(fit, ({ localExponent }) => localExponent);
  return levelPanel(fit, label, fit.exponent, series);
}

function compensatedPanel(fit: Fit, overlays: readonly Overlay[]): Panel {
  const series = markers(fit, ({ compensated }) => compensated);
  const compensation = { prefactor: 1, exponent: fit.exponent };
  const overlaid = overlaySeries(overlays, { ...backdropOf(fit), compensation });
  const panel = levelPanel(fit, spansOf(yFactor(fit), ' / ', powerOfX(fit)), fit.prefactor, [...series, ...overlaid]);
  return { ...panel, x: xAxis(fit, overlaid), legend: overlaid.length > 0 ? 'auto' : 'none' };
}

/** A plot in which the law is a level line. */
function levelPanel(fit: Fit, label: Axis['label'], level: number, series: Series[]): Panel {
  return {
    x: xAxis(fit),
    y: { label },
    series: [{ name: 'Fit', x: [fit.from, fit.to], y: [level, level], color: LAW }, ...series],
    annotations: rangeBand(fit),
    legend: 'none',
  };
}

/** The fitted points, and then the others if there are any. */
function markers(fit: Fit, value: (point: FitPoint) => number): Series[] {
  const seriesOf = (points: FitPoint[]): Series => ({
    x: points.map(({ x }) => x),
    y: points.map(value),
    ...(fit.request.source.kind !== 'dataset' && { ids: points.map(({ solution }) => solution) }),
    marker: 'circle',
    line: 'none',
    inLegend: false,
  });
  const others = fit.points.filter(({ fitted }) => !fitted);
  const fitted: Series = { ...seriesOf(fit.points.filter((point) => point.fitted)), name: fit.data, color: DATA };
  if (others.length === 0) return [fitted];
  return [fitted, { ...seriesOf(others), name: 'Outside the range', color: 'muted', open: true }];
}

function xAxis({ request, points }: Fit, overlaid: Series[] = []): Axis {
  const all = [...points.map(({ x }) => x), ...overlaid.flatMap(({ x }) => x.filter((each) => each !== null))];
  const [first, last] = [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))];
  const margin = (last / first) ** MARGIN;
  return { label: QUANTITIES[request.x].typeset, scale: 'log', min: first / margin, max: last * margin };
}

function rangeBand({ from, to, count, points }: Fit): Annotation[] {
  return count < points.length ? [{ type: 'band', axis: 'x', range: [from, to], color: DATA }] : [];
}

function yFactor({ request: { y } }: Fit): Span[] {
  return y === 'nu-1' ? spansOf('(', QUANTITIES[y].typeset, ')') : QUANTITIES[y].typeset;
}

function powerOfX(fit: Fit): Span[] {
  return [...QUANTITIES[fit.request.x].typeset, { text: withMinus(formatExponent(fit)), script: 'sup' }];
}

function withMinus(text: string): string {
  return text.replace('-', '−');
}
