/**
 * Where in Ra and Pr each maximum of Nu(α) exists, and which leads. The plane is cut into strips between the curves'
 * values of Pr. Up each strip, from the single maximum of low Ra, every curve that is crossed changes the regime.
 */
import { extent, least, pairs } from 'd3-array';
import type { CurvePoint, EventCurve } from '../../api/bifurcations.ts';
import { badRequest } from '../../api/errors.ts';
import { typesetNumber } from '../../notation/numbers.ts';
import { fromPrandtl } from '../../notation/prandtl.ts';
import type { LayerOf } from '../document/layers.ts';
import type { Axis, Color } from '../figure.ts';
import { QUANTITIES } from '../quantities.ts';
import type { Context, Part } from './part.ts';

interface Corner {
  pr: number;
  ra: number;
}

/** A straight piece of a curve, on logarithmic axes. */
interface Border {
  from: Corner;
  to: Corner;
  maximum: number;
  /** What happens to that maximum as Ra rises through it. */
  change: 'appears' | 'vanishes' | 'leads' | 'trails';
}

interface Region {
  name: string;
  /** Each is a polygon. */
  cells: Corner[][];
}

/** The factor in Ra that is shown beyond the curves. */
const MARGIN = 3;
/** Likewise in Pr. */
const BEYOND_TURN = 1.5;
/** Within this factor in Ra, two curves drawn straight between their points are one. */
const SAME_HEIGHT = 1.05;
const OPACITY = 0.22;
const COLORS: Partial<Record<string, Color>> = {
  'Only maximum 1': 'muted',
  'Both; maximum 1 leads': 5,
  'Both; maximum 2 leads': 4,
  'Only maximum 2': 3,
  'Both maxima': 5,
  'Maximum 1 leads': 5,
  'Maximum 2 leads': 4,
};

export const bordersRegimes = ({ event }: EventCurve): boolean =>
  ['maximum-appears', 'maximum-vanishes', 'crossover'].includes(event.type);

const cornersOf = (points: CurvePoint[]): Corner[] =>
  points.map(({ pr, ra }) => ({ pr: fromPrandtl(pr), ra })).filter(({ pr }) => Number.isFinite(pr));

/** An event is named for what happens as Ra rises. Beyond a turn in Pr, its curve is crossed the other way. */
function bordersOf({ event, points }: EventCurve): Border[] {
  const steps = pairs(cornersOf(points)).filter(([from, to]) => from.pr !== to.pr);
  const distance = ({ pr, ra }: Corner): number =>
    Math.hypot(Math.log(pr / Math.min(fromPrandtl(event.pr), Number.MAX_VALUE)), Math.log(ra / event.ra));
  const isRising = ([from, to]: Corner[]): boolean => to.pr > from.pr;
  const own = least(steps, (ends) => distance(ends[0]) + distance(ends[1]));
  const [named, opposite]: Border['change'][] =
    event.type === 'crossover'
      ? ['leads', 'trails']
      : event.type === 'maximum-appears'
        ? ['appears', 'vanishes']
        : ['vanishes', 'appears'];
  return steps.map((ends) => {
    const [from, to] = isRising(ends) ? ends : ends.toReversed();
    return {
      from,
      to,
      maximum: event.maximum ?? 2,
      change: own && isRising(ends) === isRising(own) ? named : opposite,
    };
  });
}

const heightAt = ({ from, to }: Border, pr: number): number =>
  from.ra * (to.ra / from.ra) ** (Math.log(pr / from.pr) / Math.log(to.pr / from.pr));

/** Nothing is known beyond where a curve was left off. Beyond where it turns back, it is known to be absent. */
function tellsOf({ points }: EventCurve, pr: number): boolean {
  const corners = cornersOf(points);
  const [low = NaN, high = NaN] = extent(corners, (corner) => corner.pr);
  const ends = [corners.at(0)?.pr, corners.at(-1)?.pr];
  return (pr > low || !ends.includes(low)) && (pr < high || !ends.includes(high));
}

/** The least Ra at which a curve that has turned back ends above itself, short of the others. None knows what is higher. */
function ceilingOf(curves: EventCurve[]): number | undefined {
  const spanning = (borders: Border[], pr: number): number[] =>
    borders.filter(({ from, to }) => from.pr <= pr && pr <= to.pr).map((border) => heightAt(border, pr));
  const [low, high] = extent(
    curves.flatMap(({ points }) => cornersOf(points)),
    ({ pr }) => pr,
  );
  const open = curves.flatMap((curve) => {
    const [corners, others] = [cornersOf(curve.points), curves.filter((other) => other !== curve).flatMap(bordersOf)];
    return [...corners.slice(0, 1), ...corners.slice(-1)].filter(({ pr, ra }) => {
      const isAbove = spanning(bordersOf(curve), pr).some((height) => height * SAME_HEIGHT < ra);
      const isTakenUp = spanning(others, pr).some((height) => Math.max(height / ra, ra / height) < SAME_HEIGHT);
      return pr !== low && pr !== high && isAbove && !isTakenUp;
    });
  });
  return least(open, ({ ra }) => ra)?.ra;
}

/** The regime below each border, and above the last. */
function regimesAcross(borders: Border[], knows: { existence: boolean; lead: boolean }): string[] {
  const present = new Set([1]);
  let leader = 1;
  const nameOf = (): string => {
    if (!knows.existence) return `Maximum ${leader} leads`;
    if (present.size === 1) return `Only maximum ${leader}`;
    return knows.lead ? `Both; maximum ${leader} leads` : 'Both maxima';
  };
  const names = [nameOf()];
  for (const { maximum, change } of borders) {
    const other = maximum === 1 ? 2 : 1;
    // Whatever changes for one maximum, the other is there.
    present.add(other).add(maximum);
    if (change === 'vanishes') present.delete(maximum);
    if (change !== 'appears') leader = change === 'leads' ? maximum : other;
    names.push(nameOf());
  }
  return names;
}

function regionsOf(curves: EventCurve[], [bottom, top]: [number, number]): Region[] {
  const borders = curves.flatMap(bordersOf);
  const kinds = Map.groupBy(curves, ({ event }) => event.type);
  const knows = { lead: kinds.has('crossover'), existence: kinds.has('maximum-appears') };
  const prandtls = [...new Set(borders.flatMap(({ from, to }) => [from.pr, to.pr]))].sort((a, b) => a - b);
  // The outer strips are kept only beyond a turn.
  const edges =
    prandtls.length > 0 ? [prandtls[0] / BEYOND_TURN, ...prandtls, prandtls[prandtls.length - 1] * BEYOND_TURN] : [];
  const cells = pairs(edges).flatMap(([left, right]) => {
    const middle = Math.sqrt(left * right);
    if (![...kinds.values()].every((own) => own.some((curve) => tellsOf(curve, middle)))) return [];
    const crossed = borders
      .filter(({ from, to }) => from.pr < middle && middle < to.pr)
      .sort((a, b) => heightAt(a, middle) - heightAt(b, middle));
    const levels = [
      [bottom, bottom],
      ...crossed.map((each) => [heightAt(each, left), heightAt(each, right)]),
      [top, top],
    ];
    return regimesAcross(crossed, knows).map((name, k) => {
      const [under, over] = [levels[k], levels[k + 1]].map((level) =>
        level.map((ra) => Math.min(Math.max(ra, bottom), top)),
      );
      const corners = [
        [left, under[0]],
        [right, under[1]],
        [right, over[1]],
        [left, over[0]],
      ];
      return { name, corners: corners.map(([pr, ra]) => ({ pr, ra })) };
    });
  });
  return [...Map.groupBy(cells, ({ name }) => name)].map(([name, own]) => ({
    name,
    cells: own.map(({ corners }) => corners),
  }));
}

export function regimesPart({ runs, legend }: LayerOf<'regimes'>, { sources, plot, x, y }: Context): Part {
  const curves = runs.map((run) => sources.curve(run));
  const stranger = curves.find((curve) => !bordersRegimes(curve));
  if (stranger)
    throw badRequest(`Run ${stranger.run} does not follow a crossover, or a maximum that appears or vanishes.`);
  if (new Set(curves.map(({ event }) => event.walls)).size > 1) throw badRequest('Regimes are for one kind of plates.');
  if ([x, y].toSorted().join() !== 'pr,ra') throw badRequest('The regimes of the maxima are drawn between Ra and Pr.');
  const corners = curves.flatMap(({ points }) => cornersOf(points));
  const [lowest, highest] = extent(corners, ({ ra }) => ra);
  if (lowest === undefined) return {};
  const ceiling = ceilingOf(curves);
  const { min = lowest / MARGIN, max = ceiling ?? highest * MARGIN } = plot[x === 'ra' ? 'x' : 'y'] ?? {};
  const regions = regionsOf(curves, [min, Math.max(min, Math.min(max, ceiling ?? max))]);
  const styleOf = (name: string): { color: Color; opacity: number } => ({ color: COLORS[name] ?? 6, opacity: OPACITY });
  const shapes = regions.map(({ name, cells }) => ({
    paths: cells.map((cell) => cell.flatMap(({ pr, ra }) => (x === 'pr' ? [pr, ra] : [ra, pr]))),
    fill: styleOf(name).color,
    opacity: OPACITY,
  }));
  const keys = legend === false ? [] : regions.map(({ name }) => ({ name, patch: true, ...styleOf(name) }));
  const [left = NaN, right = NaN] = extent(
    regions.flatMap(({ cells }) => cells.flat()),
    ({ pr }) => pr,
  );
  const isWhole = corners.every(({ pr }) => pr >= left && pr <= right);
  const notes = [
    ...(isWhole ? [] : ['Regimes are shaded only at the Pr that every kind of curve reaches or turns back from.']),
    ...(ceiling && ceiling <= max
      ? [`Regimes are shaded up to Ra = ${typesetNumber(ceiling, 3)}, where a curve was left off.`]
      : []),
  ];
  const [across, up] = [x, y].map((name): Axis => ({
    label: QUANTITIES[name].typeset,
    scale: 'log',
    ...(name === 'ra' && { max }),
  }));
  return { shapes, keys, notes, x: across, y: up };
}
