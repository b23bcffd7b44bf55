/** A branch's line: from its origin, through its folds and bifurcations, and cut where its stability changes. */
import { least, pairs, range } from 'd3-array';
import type { Orbit } from '../../api/bifurcations.ts';
import { fromPrandtl } from '../../notation/prandtl.ts';
import type { BranchOrigin, Point, Solution } from '../../results/records.ts';
import type { LegendKey, Stretch } from '../figure.ts';
import { QUANTITIES, type Landmark, type Plotted } from '../quantities.ts';

export type Stability = 'stable' | 'unstable' | 'unknown';
/** A computed point of a branch. */
export type Station = Solution | Orbit;
type Place = [x: number, y: number];
type Piece = [stability: Stability, places: Place[]];

export interface LineOptions {
  placeOf: (point: Plotted) => Place;
  /** Whether x and y are the parameter that varies along the branch, which turns back at a fold. */
  turns?: [boolean, boolean];
  /** Without it the whole line is solid. */
  showsStability: boolean;
  /** Where the branch is born. `squares` says whether x and y leave it as the square of the new mode's amplitude. */
  origin?: Landmark & Pick<BranchOrigin, 'criticality'> & { squares: [boolean, boolean] };
}

/** On each side of a fold. */
const STEPS = 12;

const STYLES = {
  stable: { line: 'solid' },
  unstable: { line: 'dashed' },
  unknown: { line: 'solid', opacity: 0.3 },
} as const satisfies Record<Stability, Partial<Stretch>>;

export function stabilityOf(station: Station): Stability {
  const verdict = 'verdict' in station ? station.verdict : station.stability?.verdict;
  return !verdict || verdict === 'undecided' ? 'unknown' : verdict;
}

const between = (a: number, b: number, share: number): number =>
  a * b > 0 ? a * (b / a) ** share : a + share * (b - a);

const isDrawable = (place: Place): boolean => place.every(Number.isFinite);

/** From a fold to a point beside it. The parameter leaves a fold as the square of the distance along the branch. */
export function parabola(fold: Place, point: Place, turns: boolean[] = []): Place[] {
  const inner = range(STEPS).map(
    (step) => fold.map((value, axis) => between(value, point[axis], (step / STEPS) ** (turns[axis] ? 2 : 1))) as Place,
  );
  return [...inner, point];
}

/** A stretch's stability is known only between two points that both have a spectrum. */
export function branchLine(stations: readonly Station[], events: readonly Landmark[], options: LineOptions): Stretch[] {
  const { placeOf, turns, showsStability, origin } = options;
  const [first, last] = [stations.at(0), stations.at(-1)];
  if (!first || !last) return [];
  const folds = events.filter(({ type }) => type === 'fold').map(placeOf);
  const before = origin ? 0 : first.folds;
  const foldsBetween = (from: number, to?: number): Place[] =>
    folds.slice(from - before, to === undefined ? undefined : to - before).filter(isDrawable);
  const bifurcations = bifurcationsByStep([...(origin ? [origin] : []), ...stations], events);

  const pieces = origin ? fromOrigin(first, foldsBetween(0, first.folds), bifurcations.get(first) ?? [], options) : [];
  for (const [a, b] of pairs(stations)) {
    pieces.push(...step(a, b, foldsBetween(a.folds, b.folds), bifurcations.get(b) ?? [], options));
  }
  // After its last point the branch may have met a fold, been stopped at a bifurcation, or ended on another branch.
  const fold = foldsBetween(last.folds).at(0);
  const ahead = beyond(last, stations.at(-2) ?? origin, bifurcations.get(undefined) ?? []).filter((event) =>
    isDrawable(placeOf(event)),
  );
  if (fold) pieces.push(['unknown', parabola(fold, placeOf(last), turns).reverse()]);
  else if (ahead.length > 0) {
    const stability = ahead.length === 1 && !isJunction(ahead[0], last) ? stabilityOf(last) : 'unknown';
    pieces.push([stability, [last, ...ahead].map(placeOf)]);
  }

  const joined: Piece[] = [];
  for (const [known, places] of pieces) {
    const [previous, stability] = [joined.at(-1), showsStability ? known : 'stable'];
    if (previous?.[0] === stability) previous[1].push(...places.slice(1));
    else joined.push([stability, places]);
  }
  return joined.map(([stability, places]) => ({
    ...STYLES[stability],
    x: places.map(([x]) => x),
    y: places.map(([, y]) => y),
  }));
}

/**
 * By the point that ends the step on which each lies, and in order along it. Where the branch passes its parameters
 * more than once, Nu tells which time it is. Those that lie on no step are under `undefined`.
 */
function bifurcationsByStep(points: Plotted[], events: readonly Landmark[]): Map<Plotted | undefined, Landmark[]> {
  const nu = QUANTITIES.nu.value;
  const placed = events
    .filter(({ type }) => ['hopf', 'branch-point', 'period-doubling', 'torus'].includes(type))
    .map((event) => {
      const steps = pairs(points, (from, to) => ({ from, to, share: shareOfWay(from, to, event) }));
      const spanning = steps.filter(({ share }) => share >= 0 && share <= 1);
      const own = least(spanning, ({ from, to, share }) => Math.abs(between(nu(from), nu(to), share) - event.nu));
      return { event, end: own?.to, share: own?.share ?? 0 };
    })
    .sort((a, b) => a.share - b.share);
  return new Map([...Map.groupBy(placed, ({ end }) => end)].map(([end, own]) => [end, own.map(({ event }) => event)]));
}

/** Any other event was the first that a search from the last point met, so that point's stability holds up to it. */
function isJunction({ repeats, stateSymmetry = 'mirror+half-turn' }: Landmark, last: Station): boolean {
  return repeats !== undefined || stateSymmetry !== last.symmetry;
}

/** The events that lie ahead of the last point, in order. Just past a fold, the point before does not tell the way. */
function beyond(last: Station, previous: Plotted | undefined, events: Landmark[]): Landmark[] {
  if (!previous || ('folds' in previous ? previous.folds : 0) !== last.folds) return events.slice(-1);
  const share = (event: Landmark): number => shareOfWay(previous, last, event);
  return events.filter((event) => share(event) > 1).sort((a, b) => share(a) - share(b));
}

function step(a: Station, b: Station, folds: Place[], bifurcations: Landmark[], options: LineOptions): Piece[] {
  const { placeOf, turns, showsStability } = options;
  const [from, to] = [placeOf(a), placeOf(b)];
  const isKnown = stabilityOf(a) !== 'unknown' && stabilityOf(b) !== 'unknown';
  const [before, after] = [a, b].map((end) => (isKnown ? stabilityOf(end) : 'unknown'));
  if (folds.length > 0) return roundFolds([before, parabola(folds[0], from, turns).reverse()], folds, after, to, turns);

  const passed = bifurcations.map(placeOf).filter(isDrawable);
  if (before === after || !showsStability) return [[before, [from, ...passed, to]]];
  // Stability is lost at the bifurcation nearest the stable point.
  const loss = bifurcations.at(before === 'stable' ? 0 : -1);
  if (loss && isDrawable(placeOf(loss))) {
    const cut = before === 'stable' ? 0 : passed.length - 1;
    return [
      [before, [from, ...passed.slice(0, cut + 1)]],
      [after, [...passed.slice(cut), to]],
    ];
  }
  // If none is located, that is where the growth rate interpolates to zero.
  const [here, there] = [a, b].map((end) => Math.abs(QUANTITIES['growth-rate'].value(end)));
  const share = loss ? shareOfWay(a, b, loss) : here / (here + there);
  const change: Place = [between(from[0], to[0], share), between(from[1], to[1], share)];
  return [
    [before, [from, change]],
    [after, [change, to]],
  ];
}

function roundFolds(approach: Piece, folds: Place[], after: Stability, to: Place, turns?: boolean[]): Piece[] {
  const among: Piece[] = folds.length > 1 ? [['unknown', folds]] : [];
  return [approach, ...among, [after, parabola(folds[folds.length - 1], to, turns)]];
}

/** A subcritical branch is born unstable. Otherwise its first point tells, unless an event lies between. */
function fromOrigin(first: Station, folds: Place[], bifurcations: Landmark[], options: LineOptions): Piece[] {
  const { placeOf, turns, origin } = options;
  if (!origin || !isDrawable(placeOf(origin))) return [];
  const [to, after] = [placeOf(first), stabilityOf(first)];
  const born = origin.criticality === 'subcritical' && after !== 'unknown' ? 'unstable' : 'unknown';
  const leaving = (end: Place): Place[] => parabola(placeOf(origin), end, origin.squares);
  if (folds.length > 0) {
    const approach = origin.squares.every(Boolean)
      ? parabola(folds[0], placeOf(origin), turns).reverse()
      : leaving(folds[0]);
    return roundFolds([born, approach], folds, after, to, turns);
  }
  const passed = bifurcations.map(placeOf).filter(isDrawable);
  if (passed.length === 0) return [[bifurcations.length > 0 ? born : after, leaving(to)]];
  return [
    [born, [...leaving(passed[0]), ...passed.slice(1)]],
    [after, [passed[passed.length - 1], to]],
  ];
}

/** In the logarithm of the parameter that varies. */
function shareOfWay(from: Point, to: Point, point: Point): number {
  const varied = (['ra', 'pr'] as const).find((name) => from[name] !== to[name]) ?? 'alpha';
  const [start, end, here] = [from, to, point].map((each) => Math.log(fromPrandtl(each[varied])));
  return (here - start) / (end - start);
}

/** An exported figure must itself say what "stable" means. */
export function stabilityKeys(hasUnknown: boolean, perturbations: 'mirror' | 'planar' = 'mirror'): LegendKey[] {
  return [
    {
      name: `Stable (2D, ${perturbations === 'mirror' ? 'mirror-symmetric, ' : ''}same period)`,
      color: 'ink',
      ...STYLES.stable,
    },
    { name: 'Unstable', color: 'ink', ...STYLES.unstable },
    ...(hasUnknown ? [{ name: 'Stability not computed', color: 'ink' as const, ...STYLES.unknown }] : []),
  ];
}

/** Whether the stability of any line is known: that takes two neighbouring points with a spectrum. */
export function knowsStability(solutions: readonly Solution[]): boolean {
  return solutions.some(({ stability }, index) => stability && solutions.at(index + 1)?.stability);
}
