/** Branches as a plot of one quantity against another, for the explorer and for `nusselt export`. */
import type { Overlay } from '../literature/overlay.ts';
import { overlaySeries } from '../literature/series.ts';
import { typesetNumber } from '../notation/numbers.ts';
import { fromPrandtl } from '../notation/prandtl.ts';
import type { BranchEvent, EventType, Solution } from '../results/records.ts';
import { type Compensation, compensated, compensatedLabel } from './compensation.ts';
import type { Axis, Figure, Marker, Series, Stretch } from './figure.ts';
import { QUANTITIES, type QuantityName } from './quantities.ts';
import { stabilityKeys, stabilityStretches } from './stability-lines.ts';

export interface PlottedBranch {
  name: string;
  /** The number of its track, for a branch of maxima. */
  maximum?: number;
  /** In order along the branch. */
  solutions: readonly Solution[];
  events?: readonly BranchEvent[];
  /** Its place in the palette. By default the tracks of one Pr share a colour, and other branches take the next. */
  color?: number;
  /** For solutions that lie on no common curve. */
  unconnected?: boolean;
}

export interface BranchPlot {
  x: QuantityName;
  y: QuantityName;
  /** By default, the scale that usually suits the quantity. */
  xScale?: Axis['scale'];
  yScale?: Axis['scale'];
  compensation?: Compensation | null;
  legend?: boolean;
  /** Whether events are marked, and whether stability sets the style of the lines. Both by default. */
  events?: boolean;
  stability?: boolean;
  overlays?: readonly Overlay[];
}

/** Shape as well as colour tells branches apart, for print in grey. */
const BRANCH_MARKERS: Marker[] = ['circle', 'square', 'triangle', 'diamond', 'triangle-down'];

export const EVENT_STYLES: Record<EventType, { name: string; marker: Marker; open?: boolean }> = {
  fold: { name: 'Fold', marker: 'cross' },
  crossover: { name: 'Crossover', marker: 'star' },
  'maximum-appears': { name: 'Maximum appears', marker: 'plus' },
  'maximum-vanishes': { name: 'Maximum vanishes', marker: 'triangle-down', open: true },
  hopf: { name: 'Hopf bifurcation', marker: 'star', open: true },
  'branch-point': { name: 'Branch point', marker: 'diamond', open: true },
};

/** The panel's series are the branches, in the order given, then one for each type of event, then the overlays. */
export function branchFigure(branches: readonly PlottedBranch[], plot: BranchPlot): Figure {
  const [x, y] = [QUANTITIES[plot.x], QUANTITIES[plot.y]];
  const colors = defaultColors(branches);
  const isStyled = plot.stability !== false && knowsStability(branches);
  const hasUnknown = branches.some(({ solutions, unconnected }) => !unconnected && solutions.some((s) => !s.stability));
  const curves = branches.map((branch, index) => ({
    ...curveOf(branch, branch.color ?? colors[index], plot),
    ...(isStyled && !branch.unconnected && { stretches: stretchesOf(branch, plot) }),
  }));
  const overlays = overlaySeries(plot.overlays ?? [], {
    ...plot,
    data: branches.flatMap(({ solutions }) => solutions),
    firstColor: Math.max(-1, ...branches.map(({ color }, index) => color ?? colors[index])) + 1,
  });
  const xScale = plot.xScale ?? x.scale;
  const yScale = plot.yScale ?? (plot.compensation || xScale === 'linear' ? 'linear' : y.scale);
  return {
    name: `${plot.y}-${plot.x}${plot.compensation ? '-compensated' : ''}`,
    panels: [
      {
        x: { label: x.typeset, scale: xScale },
        y: {
          label: plot.compensation ? compensatedLabel(y.typeset, x.typeset, plot.compensation) : y.typeset,
          scale: yScale,
        },
        series: [...curves, ...(plot.events === false ? [] : eventSeries(branches, plot)), ...overlays],
        ...(isStyled && { keys: stabilityKeys(hasUnknown) }),
        legend: plot.legend === false ? 'none' : 'auto',
      },
    ],
  };
}

/** Whether the stability of any line is known: that takes two neighbouring points with a spectrum. */
export function knowsStability(branches: readonly PlottedBranch[]): boolean {
  return branches.some(
    ({ solutions, unconnected }) =>
      !unconnected && solutions.some(({ stability }, index) => stability && solutions.at(index + 1)?.stability),
  );
}

function defaultColors(branches: readonly PlottedBranch[]): number[] {
  const families: { pr: unknown; tracks: Set<number | undefined> }[] = [];
  return branches.map(({ maximum, solutions }) => {
    const pr = maximum === undefined ? undefined : solutions.at(0)?.pr;
    const family = families.find((other) => pr !== undefined && other.pr === pr && !other.tracks.has(maximum));
    family?.tracks.add(maximum);
    return family ? families.indexOf(family) : families.push({ pr, tracks: new Set([maximum]) }) - 1;
  });
}

function coordinatesOf(points: readonly (Solution | BranchEvent)[], plot: BranchPlot): { x: number[]; y: number[] } {
  return compensated(points.map(QUANTITIES[plot.x].value), points.map(QUANTITIES[plot.y].value), plot.compensation);
}

function curveOf(branch: PlottedBranch, color: number, plot: BranchPlot): Series {
  return {
    name: branch.name,
    ...coordinatesOf(branch.solutions, plot),
    ids: branch.solutions.map(({ id }) => id),
    color,
    line: branch.unconnected ? 'none' : 'solid',
    marker: BRANCH_MARKERS[color % BRANCH_MARKERS.length],
    open: branch.maximum === 1,
    weight: branch.maximum === undefined && !branch.unconnected ? 0.8 : 1,
  };
}

function stretchesOf({ solutions, events = [] }: PlottedBranch, plot: BranchPlot): Stretch[] {
  return stabilityStretches(solutions, events, (point) => {
    const { x, y } = coordinatesOf([point], plot);
    return [x[0], y[0]];
  });
}

function eventSeries(branches: readonly PlottedBranch[], plot: BranchPlot): Series[] {
  // A crossover belongs to both of its tracks.
  const events = [...new Map(branches.flatMap(({ events = [] }) => events).map((event) => [event.id, event])).values()];
  return Object.entries(EVENT_STYLES).flatMap(([type, style]): Series[] => {
    const ofType = events.filter((event) => event.type === type);
    const { x, y } = coordinatesOf(ofType, plot);
    if (!x.some((value, index) => Number.isFinite(value + y[index]))) return [];
    return [{ ...style, x, y, notes: ofType.map(whereabouts), color: 'ink', line: 'none', weight: 1.3 }];
  });
}

function whereabouts({ ra, pr, alpha }: BranchEvent): string {
  return `Ra = ${typesetNumber(ra, 5)}, Pr = ${typesetNumber(fromPrandtl(pr), 5)}, α = ${typesetNumber(alpha, 5)}`;
}
