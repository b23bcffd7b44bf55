/** How curves are listed: filtered, described, and grouped by run. */
import type { EventCurve, Orbit } from '../../src-shared/api/bifurcations.ts';
import {
  WIDTHS,
  QUANTITIES,
  variesAlong,
  type Plotted,
  type QuantityName,
} from '../../src-shared/figures/quantities.ts';
import { isSame } from '../../src-shared/fitting/variables.ts';
import { counted, parseNumber, typesetNumber } from '../../src-shared/notation/numbers.ts';
import type { Solution } from '../../src-shared/results/records.ts';

/** What the list needs of a curve. */
export interface Listed {
  name: string;
  solutions: readonly Solution[];
  orbits?: readonly Orbit[];
  followed?: EventCurve;
  branch?: { run: number; runName?: string; note: string; along: 'ra' | 'pr' | 'alpha'; maximum?: number };
}

export interface Group<Curve> {
  key: string;
  /** The runs that its branches belong to. Runs of one name make one group. */
  runs: number[];
  runName?: string;
  curves: Curve[];
}

const PARAMETERS: Partial<Record<string, QuantityName>> = { ra: 'ra', pr: 'pr', α: 'alpha', k: 'k', γ: 'gamma' };

export function holdsFixed({ branch }: Listed, quantity: QuantityName): boolean {
  if (!branch) return false;
  if (WIDTHS.includes(quantity)) return branch.along !== 'alpha' && branch.maximum === undefined;
  return (quantity === 'ra' || quantity === 'pr') && branch.along !== quantity;
}

/** A curve of events is drawn only between its own two parameters, or with the α that its maxima choose. */
export function liesAcross({ along, free, event }: EventCurve, axes: QuantityName[]): boolean {
  const varied = [along, free, ...(event.maximum ? (['alpha'] as const) : [])];
  return axes.every((name) => varied.some((parameter) => variesAlong(name, parameter)));
}

function pointsOf({ solutions, orbits = [], followed }: Listed): readonly Plotted[] {
  if (followed) return followed.points.map((point) => ({ ...followed.event, ...point }));
  return orbits.length > 0 ? orbits : solutions;
}

/**
 * Every comma-separated phrase must occur in the name or the note, where a number matches only a whole number.
 * "Pr = 1" also finds a branch that holds Pr at 1, whatever its name. Spaces do not count, and "alpha" is α.
 */
export function matches(curve: Listed, filter: string): boolean {
  const [{ name, branch }, points] = [curve, pointsOf(curve)];
  const plain = (text: string): string =>
    text.toLowerCase().replaceAll('alpha', 'α').replaceAll('gamma', 'γ').replace(/\s/g, '');
  const text = plain(`${name},${branch?.note ?? ''}`);
  return filter
    .split(',')
    .map(plain)
    .every((phrase) => {
      const [symbol, digits = ''] = phrase.split('=');
      const [parameter, value] = [PARAMETERS[symbol], parseNumber(digits, { allowInfinity: true })];
      const holds = (point: Plotted): boolean =>
        parameter !== undefined && isSame(QUANTITIES[parameter].value(point), value ?? NaN);
      if (points.length > 0 && points.every(holds)) return true;
      const [before, after] = [
        /^\d/.test(phrase) ? '(?<![\\d.]|\\de)' : '',
        /\d$/.test(phrase) ? '(?!\\.?\\d|e-?\\d)' : '',
      ];
      return new RegExp(before + phrase.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') + after).test(text);
    });
}

/** As in "21 points, Ra 10⁴ – 10⁹". */
export function extentOf(curve: Listed): string {
  const [points, along] = [pointsOf(curve), (curve.branch ?? curve.followed)?.along];
  const count = counted(points.length, curve.orbits?.length ? 'orbit' : 'point');
  if (!along || points.length === 0) return count;
  const { symbol, value } = QUANTITIES[along];
  const values = points.map(value);
  const ends = new Set([Math.min(...values), Math.max(...values)].map((end) => typesetNumber(end, 3)));
  return `${count}, ${symbol} ${[...ends].join(' – ')}`;
}

export function groupsOf<Curve extends Listed>(curves: readonly Curve[]): Group<Curve>[] {
  const keyOf = ({ branch, followed, name }: Curve): string =>
    branch?.runName ? `named ${branch.runName}` : `run ${(branch ?? followed)?.run ?? name}`;
  return [...Map.groupBy(curves, keyOf)].map(([key, members]) => ({
    key,
    runs: [...new Set(members.flatMap(({ branch }) => branch?.run ?? []))],
    runName: members[0].branch?.runName,
    curves: members,
  }));
}
