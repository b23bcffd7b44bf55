/** A branch's line: through its folds, and cut where its stability changes. */
import { pairs, range } from 'd3-array';
import { fromPrandtl } from '../../notation/prandtl.ts';
import type { BranchEvent, Point, Solution } from '../../results/records.ts';
import type { LegendKey, Stretch } from '../figure.ts';

export type Stability = 'stable' | 'unstable' | 'unknown';
type Place = [x: number, y: number];

export interface LineOptions {
  placeOf: (point: Solution | BranchEvent) => Place;
  /** Whether x and y are the parameter that varies along the branch, which turns back at a fold. */
  turns?: [boolean, boolean];
  /** Without it the whole line is solid. */
  showsStability: boolean;
}

/** On each side of a fold. */
const STEPS = 8;

const STYLES = {
  stable: { line: 'solid' },
  unstable: { line: 'dashed' },
  unknown: { line: 'solid', opacity: 0.3 },
} as const satisfies Record<Stability, Partial<Stretch>>;

export function stabilityOf({ stability }: Solution): Stability {
  return !stability || stability.verdict === 'undecided' ? 'unknown' : stability.verdict;
}

const between = (a: number, b: number, share: number): number =>
  a * b > 0 ? a * (b / a) ** share : a + share * (b - a);

/** From a fold to a point beside it. The parameter leaves a fold as the square of the distance along the branch. */
function parabola(fold: Place, point: Place, turns: boolean[] = []): Place[] {
  return range(STEPS + 1).map(
    (step) => fold.map((value, axis) => between(value, point[axis], (step / STEPS) ** (turns[axis] ? 2 : 1))) as Place,
  );
}

/** A stretch's stability is known only between two points that both have a spectrum. */
export function branchLine(
  solutions: readonly Solution[],
  events: readonly BranchEvent[],
  options: LineOptions,
): Stretch[] {
  const { placeOf, turns, showsStability } = options;
  const stretches: { stability: Stability; places: Place[] }[] = [];
  function draw(known: Stability, places: Place[]): void {
    const [last, stability] = [stretches.at(-1), showsStability ? known : 'stable'];
    if (last?.stability === stability) last.places.push(...places.slice(1));
    else stretches.push({ stability, places });
  }
  const folds = events.filter(({ type }) => type === 'fold').map(placeOf);
  const foldsBetween = (from: Solution, to?: Solution): Place[] =>
    folds
      .slice(from.folds - solutions[0].folds, to && to.folds - solutions[0].folds)
      .filter((place) => place.every(Number.isFinite));

  for (const [a, b] of pairs(solutions)) {
    const [from, to] = [placeOf(a), placeOf(b)];
    const isKnown = stabilityOf(a) !== 'unknown' && stabilityOf(b) !== 'unknown';
    const [before, after] = [a, b].map((end) => (isKnown ? stabilityOf(end) : 'unknown'));
    const passed = foldsBetween(a, b);
    if (passed.length > 0) {
      draw(before, parabola(passed[0], from, turns).reverse());
      if (passed.length > 1) draw('unknown', passed);
      draw(after, parabola(passed[passed.length - 1], to, turns));
    } else if (before === after || !showsStability) {
      draw(before, [from, to]);
    } else {
      const change =
        before === 'stable' ? lossOfStability(a, b, events, placeOf) : lossOfStability(b, a, events, placeOf);
      draw(before, [from, change]);
      draw(after, [change, to]);
    }
  }
  // The branch may have met a fold after its last point.
  const last = solutions.at(-1);
  for (const fold of last ? foldsBetween(last).slice(0, 1) : []) {
    draw('unknown', parabola(fold, placeOf(solutions[solutions.length - 1]), turns).reverse());
  }
  return stretches.map(({ stability, places }) => ({
    ...STYLES[stability],
    x: places.map(([x]) => x),
    y: places.map(([, y]) => y),
  }));
}

/** The bifurcation nearest the stable point; or, if none is located, where the growth rate interpolates to zero. */
function lossOfStability(
  stable: Solution,
  unstable: Solution,
  events: readonly BranchEvent[],
  placeOf: (point: Solution | BranchEvent) => Place,
): Place {
  const first = events
    .filter(({ type }) => type === 'hopf' || type === 'branch-point')
    .map((event) => ({ event, share: shareOfWay(stable, unstable, event) }))
    .filter(({ share }) => share >= 0 && share <= 1)
    .sort((a, b) => a.share - b.share)
    .at(0);
  if (first && placeOf(first.event).every(Number.isFinite)) return placeOf(first.event);

  const [decay, growth] = [stable, unstable].map(({ stability }) => Math.abs(stability?.growthRate ?? 0));
  const share = first?.share ?? decay / (decay + growth);
  const [from, to] = [placeOf(stable), placeOf(unstable)];
  return [between(from[0], to[0], share), between(from[1], to[1], share)];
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
