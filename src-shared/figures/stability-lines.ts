/** A branch's line, cut where its stability changes. */
import { fromPrandtl } from '../notation/prandtl.ts';
import type { BranchEvent, Point, Solution } from '../results/records.ts';
import type { LegendKey, Stretch } from './figure.ts';

export type Stability = 'stable' | 'unstable' | 'unknown';
type Place = [x: number, y: number];

const STYLES = {
  stable: { line: 'solid' },
  unstable: { line: 'dashed' },
  unknown: { line: 'solid', opacity: 0.3 },
} as const satisfies Record<Stability, Partial<Stretch>>;

export function stabilityOf({ stability }: Solution): Stability {
  return !stability || stability.verdict === 'undecided' ? 'unknown' : stability.verdict;
}

/** A stretch is known only between two points that both have a spectrum. */
export function stabilityStretches(
  solutions: readonly Solution[],
  events: readonly BranchEvent[],
  placeOf: (point: Solution | BranchEvent) => Place,
): Stretch[] {
  const stretches: { stability: Stability; places: Place[] }[] = [];
  function draw(stability: Stability, from: Place, to: Place): void {
    const last = stretches.at(-1);
    if (last?.stability === stability) last.places.push(to);
    else stretches.push({ stability, places: [from, to] });
  }

  for (const [index, b] of solutions.slice(1).entries()) {
    const a = solutions[index];
    const [before, after] = [stabilityOf(a), stabilityOf(b)];
    if (before === 'unknown' || after === 'unknown') draw('unknown', placeOf(a), placeOf(b));
    else if (before === after) draw(before, placeOf(a), placeOf(b));
    else {
      const change =
        before === 'stable' ? lossOfStability(a, b, events, placeOf) : lossOfStability(b, a, events, placeOf);
      draw(before, placeOf(a), change);
      draw(after, change, placeOf(b));
    }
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
  const between = (a: number, b: number): number => (a * b > 0 ? a * (b / a) ** share : a + share * (b - a));
  return [between(from[0], to[0]), between(from[1], to[1])];
}

/** In the logarithm of the parameter that varies. */
function shareOfWay(from: Point, to: Point, point: Point): number {
  const varied = (['ra', 'pr'] as const).find((name) => from[name] !== to[name]) ?? 'alpha';
  const [start, end, here] = [from, to, point].map((each) => Math.log(fromPrandtl(each[varied])));
  return (here - start) / (end - start);
}

/** An exported figure must itself say what "stable" means. */
export function stabilityKeys(hasUnknown: boolean): LegendKey[] {
  return [
    { name: 'Stable (2D, mirror-symmetric, same period)', color: 'ink', ...STYLES.stable },
    { name: 'Unstable', color: 'ink', ...STYLES.unstable },
    ...(hasUnknown ? [{ name: 'Stability not computed', color: 'ink' as const, ...STYLES.unknown }] : []),
  ];
}
