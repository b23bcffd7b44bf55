/** The documents that the views and `nusselt export` begin with. */
import { extent } from 'd3-array';
import type { EventCurve, Orbit } from '../../api/bifurcations.ts';
import type { Balloon } from '../../api/stability.ts';
import type { Fit } from '../../fitting/fit.ts';
import { nameFit } from '../../fitting/wording.ts';
import { typesetNumber } from '../../notation/numbers.ts';
import { fromPrandtl } from '../../notation/prandtl.ts';
import { ONSET_RAYLEIGH } from '../../notation/walls.ts';
import { LIMITS } from '../../requests/limits.ts';
import type { Branch, Solution } from '../../results/records.ts';
import type { Compensation } from '../compensation.ts';
import type { Axis, Range, Zoom } from '../figure.ts';
import { hasStability } from '../layers/branches.ts';
import { heldOn } from '../layers/curves.ts';
import { bordersRegimes } from '../layers/regimes.ts';
import { QUANTITIES, WIDTHS, type Plotted, type QuantityName } from '../quantities.ts';
import { asLabel } from '../text.ts';
import type { AxisDocument, FigureDocument, PanelDocument } from './document.ts';
import { FIT_PLOTS, type Layer, type LayerOf } from './layers.ts';
import type { Style } from './styles.ts';

export type FitPlot = (typeof FIT_PLOTS)[number];

/** A branch, solutions that lie on none, or an event that was followed in two parameters. */
export interface Curve {
  branch?: Pick<Branch, 'id' | 'along' | 'origin'>;
  followed?: EventCurve;
  name: string;
  solutions: readonly Solution[];
  orbits?: readonly Orbit[];
  style: Style;
}

export interface BranchPlot {
  x: QuantityName;
  y: QuantityName;
  xScale?: Axis['scale'];
  yScale?: Axis['scale'];
  compensation?: Compensation;
  legend?: boolean;
  /** Whether events are marked, and whether stability sets the style of the lines. Both by default. */
  events?: boolean;
  stability?: boolean;
  /** Whether to add the neutral curve where Ra is set against a width. */
  neutral?: boolean;
  envelope?: boolean;
  maxima?: boolean;
  /** Branches that are not drawn themselves, but give their point at one value. */
  slice?: { branches: number[]; at: number };
  overlays?: readonly string[];
}

export const documentName = (name: string): string =>
  Array.from(name)
    .slice(0, LIMITS.maxNameLength / 2)
    .join('');

const overlayLayers = (ids: readonly string[] = []): Layer[] => ids.map((overlay) => ({ kind: 'overlay', overlay }));

function layerOf({ branch, followed, name, solutions, style }: Curve): Layer {
  if (branch) return { kind: 'branch', branch: branch.id, ...style };
  if (followed) return { kind: 'curve', run: followed.run, ...style, marker: 'none' };
  return { kind: 'solutions', solutions: solutions.map(({ id }) => id), label: asLabel(name), ...style };
}

/** Their turns; and between Ra and Pr, the regimes of the maxima. */
function layersOnCurves(curves: EventCurve[], { x, y, events, compensation }: BranchPlot): Layer[] {
  const turning = curves.filter(({ points }) => events !== false && points.some(({ isTurn }) => isTurn));
  const borders = [x, y].toSorted().join() === 'pr,ra' && !compensation ? curves.filter(bordersRegimes) : [];
  const hasRegimes = new Set(borders.map(({ event }) => event.walls)).size === 1;
  return [
    ...turning.map(({ run }): Layer => ({ kind: 'curve', run, part: 'turns' })),
    ...(hasRegimes ? [{ kind: 'regimes' as const, runs: borders.map(({ run }) => run) }] : []),
  ];
}

type Axes = Pick<BranchPlot, 'x' | 'y' | 'xScale' | 'yScale'>;

/** Nu against what varies along the branches, or a curve in its two parameters, unless others are `asked` for. */
export function axesOf(curves: readonly Omit<Curve, 'style'>[], asked: Partial<Axes> = {}): Axes {
  const branches = curves.flatMap(({ branch }) => branch ?? []);
  const followed = curves.flatMap((curve) => curve.followed ?? []);
  const first = branches.length > 0 ? undefined : followed.at(0);
  const plane = first && bordersRegimes(first) ? (['pr', 'ra'] as const) : first && [first.along, first.free];
  const [across, up] = plane ?? [branches.at(0)?.along ?? 'ra', 'nu'];
  const { x = plane && asked.y === across ? up : across, y = plane && x === up ? across : up } = asked;
  if (followed.length === 0 && !branches.some(({ origin }) => origin)) return { x, y };

  // What bifurcates seldom spans a decade, and over less than one a linear axis reads better.
  const points = curves.flatMap(({ solutions, orbits = [], followed: curve }): Plotted[] => [
    ...[...solutions, ...orbits],
    ...(curve?.points.map((point) => ({ ...curve.event, ...point })) ?? []),
  ]);
  const [xScale, yScale] = [x, y].map((name) => {
    const [low = 0, high = 0] = extent(points, QUANTITIES[name].value);
    return high < 10 * low ? 'linear' : QUANTITIES[name].scale;
  });
  return { x, y, xScale, yScale };
}

/** The first layers are the curves, in the order given. */
export function branchDocument(curves: readonly Curve[], plot: BranchPlot): FigureDocument {
  const { x, y, compensation, slice } = plot;
  const branches = curves.flatMap(({ branch }) => branch?.id ?? []);
  const followed = curves.flatMap((curve) => curve.followed ?? []);
  const layers = [...curves.map(layerOf), ...layersOnCurves(followed, plot)];
  const held = new Set(followed.map((curve) => heldOn(curve).join(', ')));
  if (slice) layers.push({ kind: 'slice', ...slice });
  if (plot.envelope) layers.push({ kind: 'envelope', branches, color: 'black', marker: 'none', weight: 1.4 });
  if (plot.maxima) layers.push({ kind: 'maxima', branches });
  if (plot.events !== false && branches.length > 0) layers.push({ kind: 'events', branches });
  layers.push(...overlayLayers(plot.overlays));
  if (plot.neutral && [x, y].includes('ra') && [x, y].some((name) => WIDTHS.includes(name))) {
    const kinds = new Set(curves.flatMap(({ solutions }) => solutions.map(({ walls }) => walls)));
    layers.push(...[...kinds].map((walls): Layer => ({ kind: 'neutral', walls })));
  }
  if (y === 'growth-rate') layers.push({ kind: 'guide', y: 0 });
  const isKnown = curves.some((curve) => curve.branch && hasStability(curve));
  if (plot.stability !== false && isKnown) layers.push({ kind: 'stability' });
  const panel: PanelDocument = {
    ...(plot.legend === false && { legend: 'none' }),
    ...(followed.length === curves.length && held.size === 1 && !held.has('') && { title: [...held][0] }),
    x: { quantity: x, scale: plot.xScale },
    y: { quantity: y, scale: plot.yScale },
    compensate: compensation,
    layers,
  };
  return { name: `${y}-${x}${compensation ? '-compensated' : ''}`, panels: [panel] };
}

/** All four plots, two by two, unless fewer are named. Overlays go on the law and on the compensated plot. */
export function fitDocument(
  fit: Fit & { id?: number; name?: string },
  plots: readonly FitPlot[] = FIT_PLOTS,
  overlays: readonly string[] = [],
): FigureDocument {
  const panels = plots.map((plot, index): PanelDocument => {
    const parts = (['outside', 'line', 'points'] as const).map((part): Layer => ({
      kind: 'fit',
      fit: fit.id ?? fit.request,
      plot,
      part,
    }));
    const added = plot === 'law' || plot === 'compensated' ? overlayLayers(overlays) : [];
    // One legend, that of the law, serves them all.
    const hasLegend = plot === 'law' || (added.length > 0 && index === 0);
    return { ...(!hasLegend && { legend: 'none' }), layers: [...parts, ...added] };
  });
  const name = documentName(fit.name ?? nameFit(fit));
  return plots.length > 1 ? { name, columns: 2, letters: true, panels } : { name: `${name}, ${plots[0]}`, panels };
}

/** Nu and the distance from the steady roll, against time. `rate` is the growth rate that should show. */
export function evolutionDocument(run: number, rate?: number, hasMeanFlow = false): FigureDocument {
  const panelOf = (...parts: LayerOf<'history'>['part'][]): PanelDocument => ({
    legend: 'outside',
    layers: parts.map((part) => ({ kind: 'history', run, part, ...(part === 'slope' && { rate }) })),
  });
  return {
    name: `evolution-${run}`,
    shareX: true,
    panels: [
      panelOf('nu', 'steady', 'average'),
      ...(hasMeanFlow ? [panelOf('mean-flow')] : []),
      panelOf('distance', 'slope'),
    ],
  };
}

export function spectrumDocument(solution: number, run?: number): FigureDocument {
  const layers = (['keeps', 'breaks'] as const).map((symmetry): Layer => ({
    kind: 'spectrum',
    solution,
    run,
    symmetry,
  }));
  return { name: `spectrum-${solution}`, panels: [{ layers }] };
}

export function growthMapDocument(solution: number, run: number): FigureDocument {
  return { name: `growth-${solution}`, panels: [{ legend: 'above', layers: [{ kind: 'growth-map', solution, run }] }] };
}

/** The axes hold the neutral curve's foot, and leave room for the legend. */
export function balloonDocument({ run, pr, walls, boundary, optima, top }: Balloon): FigureDocument {
  const layers: Layer[] = [
    { kind: 'balloon', run },
    { kind: 'balloon', run, part: 'optimum' },
    { kind: 'neutral', walls },
  ];
  const onset = ONSET_RAYLEIGH[walls];
  const [lowest = onset, highest = 5 * onset] = extent([...boundary, ...(top ? [top] : [])], ({ ra }) => ra);
  const [narrowest = 1, widest = 2] = extent([...boundary, ...optima], ({ alpha }) => alpha);
  const [room, reach] = [(highest / lowest) ** 0.08 * 1.01, 0.3 * (widest - narrowest) + 0.02];
  const x = { quantity: 'alpha', ...roundLimits([Math.max(0, narrowest - reach), widest + reach]) } as const;
  const y = { quantity: 'ra', scale: 'log', ...roundLimits([Math.min(lowest, onset) / room, highest * room]) } as const;
  const title = `Pr = ${typesetNumber(fromPrandtl(pr), 4)}${walls === 'free-slip' ? ', free-slip' : ''}`;
  return { name: `balloon-${run}`, panels: [{ title, legend: 'beside', x, y, layers }] };
}

/** With the digits that a thousandth of their span needs. */
export function roundLimits([low, high]: Range): Pick<AxisDocument, 'min' | 'max'> {
  const digits = Math.min(Math.max(4 + Math.ceil(Math.log10(Math.max(-low, high) / (high - low))), 4), 17);
  return { min: Number(low.toPrecision(digits)), max: Number(high.toPrecision(digits)) };
}

/** What the user has zoomed in on becomes the limits. */
export function withZoom(document: FigureDocument, zoom: Zoom): FigureDocument {
  const panels = document.panels.map((panel, index) => {
    const view = zoom.get(index);
    return view
      ? { ...panel, x: { ...panel.x, ...roundLimits(view.x) }, y: { ...panel.y, ...roundLimits(view.y) } }
      : panel;
  });
  return { ...document, panels };
}
