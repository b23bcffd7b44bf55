/** Branches of solutions or of orbits, with their events and their stability. */
import { typesetNumber } from '../../notation/numbers.ts';
import { EVENT_TYPES, type BranchEvent, type EventType } from '../../results/records.ts';
import { perturbationsOf } from '../../results/stability.ts';
import { EVENT_NAMES, typesetParameters } from '../../results/words.ts';
import type { LayerOf } from '../document/layers.ts';
import { BAND_OPACITY } from '../draw/series.ts';
import type { LegendKey, Series, Stretch } from '../figure.ts';
import { QUANTITIES, variesAlong, type Plotted } from '../quantities.ts';
import { knownCoordinates } from '../../literature/overlay.ts';
import { math, parseLabel } from '../text.ts';
import { branchLine, knowsStability, stabilityKeys } from './branch-line.ts';
import { smoothCurve } from './cubics.ts';
import { asLandmark, isEventOf, namesInDiagram, originOf, rangeOfNu } from './origins.ts';
import type { BranchData, Context, Part } from './part.ts';

export const EVENT_MARKERS: Record<EventType, Pick<Series, 'marker' | 'open'>> = {
  fold: { marker: 'cross' },
  crossover: { marker: 'star' },
  'maximum-appears': { marker: 'plus' },
  'maximum-vanishes': { marker: 'triangle-down', open: true },
  hopf: { marker: 'star', open: true },
  'branch-point': { marker: 'diamond', open: true },
  'period-doubling': { marker: 'square', open: true },
  torus: { marker: 'circle', open: true },
};

const RANGE_KEY: LegendKey = {
  name: math('Range of *Nu* on an orbit'),
  color: 'ink',
  patch: true,
  opacity: BAND_OPACITY,
};

export function pointsOf(
  points: readonly (Plotted & { id?: number })[],
  { x, y }: Context,
): Pick<Series, 'x' | 'y' | 'ids'> {
  return {
    x: points.map(QUANTITIES[x].value),
    y: points.map(QUANTITIES[y].value),
    ids: points.map(({ id }) => id ?? null),
  };
}

const hasPoint = ({ x, y }: Pick<Series, 'x' | 'y'>): boolean =>
  x.some((across, index) => Number.isFinite(Number(across) + Number(y[index])));

function branchesIn({ plot, sources }: Context): BranchData[] {
  return plot.layers.flatMap((layer) => (layer.kind === 'branch' ? sources.branch(layer.branch) : []));
}

/** Only Nu(α) has the slopes for cubics, and they cannot round a fold. */
function smoothLine({ along, solutions }: BranchData, context: Context): Stretch[] | undefined {
  if (along !== 'alpha' || solutions.some(({ folds }) => folds !== solutions[0].folds)) return undefined;
  const points = smoothCurve(solutions).map(({ alpha, nu }) => ({
    ra: solutions[0].ra,
    pr: solutions[0].pr,
    alpha,
    nu,
  }));
  const line = knownCoordinates(points, context);
  return line.y.every((y, index) => Number.isFinite(y + line.x[index])) ? [{ ...line, line: 'solid' }] : undefined;
}

export function branchPart(layer: LayerOf<'branch'>, context: Context): Part {
  const branch = context.sources.branch(layer.branch);
  const { id, name, along, maximum, solutions, orbits = [], events } = branch;
  const [all, isPeriodic] = [branchesIn(context), orbits.length > 0];
  const stations = isPeriodic ? orbits : solutions;
  const origin = originOf(
    branch,
    all.flatMap((each) => each.events),
    context,
  );
  const [x, y] = [QUANTITIES[context.x], QUANTITIES[context.y]];
  const showsStability = context.plot.layers.some(({ kind }) => kind === 'stability');
  const smooth = layer.smooth && !showsStability ? smoothLine(branch, context) : undefined;
  const stretches =
    smooth ??
    branchLine(stations, events, {
      placeOf: (point) => [x.value(point), y.value(point)],
      turns: [variesAlong(context.x, along), variesAlong(context.y, along)],
      showsStability,
      origin,
    });
  const [points, band] = [pointsOf(stations, context), rangeOfNu(branch, origin, context)];
  const diagram = namesInDiagram(all);
  const series: Series = {
    name:
      diagram?.names.get(id) ??
      (all.some((other) => other.name === name && other.id !== id) ? `${name} (branch ${id})` : name),
    ...points,
    ...(!hasPoint(points) && { inLegend: false }),
    stretches: stretches.map((stretch) => (showsStability ? stretch : { ...stretch, line: layer.line ?? 'solid' })),
    ...{ line: 'solid', open: maximum === 1, weight: maximum === undefined ? 0.8 : 1 },
    ...(context.y === 'growth-rate' && {
      notes: solutions.map(({ stability }) => `Frequency ${typesetNumber(stability?.frequency ?? 0, 5)}`),
    }),
    ...(isPeriodic && {
      ofOrbits: true,
      band,
      notes: orbits.map(({ period, verdict }) => `Period ${typesetNumber(period, 5)}, ${verdict}`),
    }),
  };
  const keys =
    band && layer.legend !== false && all.findLast((each) => each.orbits?.length)?.id === id ? [RANGE_KEY] : [];
  const notes = [
    ...(stations.length === 0 ? [`Branch ${id}, “${name}”, has no points to draw.`] : []),
    ...(layer.smooth && !smooth ? [`Branch ${id} is not smoothed: only Nu(α) without folds or stability is.`] : []),
  ];
  // A curve of events leaves the parameters that the branches share.
  const title = context.plot.layers.some(({ kind }) => kind === 'curve') ? undefined : diagram?.title;
  return { series: [series], title, data: solutions, keys, notes };
}

export function solutionsPart(layer: LayerOf<'solutions'>, context: Context): Part {
  const solutions = layer.solutions.map((id) => context.sources.solution(id));
  const name = solutions.length === 1 ? typesetParameters(solutions[0]).join(', ') : 'Solutions';
  return { series: [{ name, ...pointsOf(solutions, context), line: 'none' }], data: solutions };
}

export function eventsPart(layer: LayerOf<'events'>, context: Context): Part {
  // A crossover belongs to both of its tracks.
  const branches = layer.branches.map((id) => context.sources.branch(id));
  const own = new Map(
    branches.flatMap(({ events }) => events).map((event): [number, BranchEvent] => [event.id, event]),
  );
  const origins = branches.flatMap(({ origin }) =>
    origin && ![...own.values()].some((event) => isEventOf(origin, event)) ? asLandmark(origin) : [],
  );
  const events = [...own.values(), ...origins];
  const series = (layer.type ? [layer.type] : EVENT_TYPES).flatMap((type): Series[] => {
    const ofType = events.filter((event) => event.type === type);
    const points = pointsOf(ofType, context);
    if (!hasPoint(points)) return [];
    const notes = ofType.map((event) => typesetParameters(event, 5).join(', '));
    return [
      { name: EVENT_NAMES[type], ...points, notes, ...EVENT_MARKERS[type], color: 'ink', line: 'none', weight: 1.3 },
    ];
  });
  return { series };
}

type Stations = Pick<BranchData, 'solutions' | 'orbits'>;

export const hasStability = ({ solutions, orbits = [] }: Stations): boolean =>
  orbits.length > 0 || knowsStability(solutions);

/** The perturbations that every verdict on these branches is for. */
export function testedOn(branches: readonly Stations[]): 'mirror' | 'planar' {
  const keepsMirror = branches.some(({ orbits }) => orbits?.some(({ perturbations }) => perturbations === 'mirror'));
  return keepsMirror ? 'mirror' : perturbationsOf(branches.flatMap(({ solutions }) => solutions));
}

export function stabilityPart({ label, legend }: LayerOf<'stability'>, context: Context, parts: Part[]): Part {
  const lines = parts.flatMap(({ series = [] }) => series.flatMap(({ stretches = [] }) => stretches));
  const branches = branchesIn(context);
  const [stable, ...others] = stabilityKeys(
    lines.some(({ opacity }) => opacity) || branches.some(({ solutions }) => solutions.some((each) => !each.stability)),
    testedOn(branches),
  );
  const isKnown = branches.some(hasStability);
  const keys = [{ ...stable, name: label === undefined ? stable.name : parseLabel(label) }, ...others];
  return legend === false ? {} : { keys: isKnown ? keys : keys.slice(2) };
}
