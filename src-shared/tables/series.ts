/** The series within a table: the columns that part its rows, and the conditions that keep some of them. */
import { formatNumber, parseNumber } from '../notation/numbers.ts';
import { wavenumbersOf } from '../notation/wavenumber.ts';
import { rounded } from './conversions.ts';
import { meaningOf } from './names.ts';
import { isWidth, SYMBOLS, type Conditions, type DataPoint, type Role, type Split } from './table.ts';

type Point = Partial<DataPoint>;
type Value = string | number | undefined;

const MOST_SERIES = 24;
/** Values of Pr that follow each other this closely are one fluid, whose temperature drifts. */
const DRIFT = 1.05;
/** These change along a series. */
const NUMERICS = /^(?:n_?\{?[xyzrt]?\}?|grid|mesh|res(?:olution)?|unknowns|dt|id|t_?avg|steps|cores|time)$/i;
/** Tables round to six digits. */
const SLACK = 5e-6;

/** Gives a point's value in the column, which may also be a quantity by any of its names. Undefined if there is none. */
function readerOf(column: string, points: readonly Point[]): ((point: Point) => Value) | undefined {
  const names = otherNames(points);
  const name =
    names.find((each) => each === column) ?? names.find((each) => each.toLowerCase() === column.toLowerCase());
  const role = name === column ? undefined : meaningOf(column)?.role;
  if (role && points.some((point) => quantityOf(role, point) !== undefined)) return (point) => quantityOf(role, point);
  if (name === undefined) return undefined;
  return ({ others = {} }) => (Object.hasOwn(others, name) ? others[name] : undefined);
}

function quantityOf(role: Role, point: Point): Value {
  if (!isWidth(role)) return point[role];
  return point.alpha === undefined ? undefined : rounded(wavenumbersOf(point.alpha)[role], 12);
}

export function otherNames(points: readonly Point[]): string[] {
  return [...new Set(points.flatMap(({ others = {} }) => Object.keys(others)))];
}

function asNumber(value: Value): number | undefined {
  return typeof value === 'string' ? parseNumber(value, { allowInfinity: true }) : value;
}

export function matches(value: Value, wanted: string): boolean {
  if (String(value ?? '').toLowerCase() === wanted.trim().toLowerCase()) return true;
  const [number, ends] = [asNumber(value), wanted.split(':').map(asNumber)];
  const [from, to = from] = ends;
  if (number === undefined || from === undefined || to === undefined || ends.includes(undefined)) return false;
  const slack = Number.isFinite(number) ? SLACK * Math.abs(number) : 0;
  return number + slack >= Math.min(from, to) && number - slack <= Math.max(from, to);
}

export function testOf(where: Conditions, points: readonly Point[]): (point: Point) => boolean {
  const tests = Object.entries(where).map(([column, wanted]) => ({ read: readerOf(column, points), wanted }));
  return (point) => tests.every(({ read, wanted }) => read && matches(read(point), wanted));
}

/** An empty value lifts the column's condition. */
export function withCondition(where: Conditions, column: string, value: string): Conditions | undefined {
  const entries = Object.entries({ ...where, [column]: value }).filter(([, wanted]) => wanted !== '');
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Why the conditions keep no point. */
export function whyNone(where: Conditions, points: readonly Point[]): string {
  for (const [column, wanted] of Object.entries(where)) {
    const values = valuesIn(column, points);
    if (!values) return `There is no column "${column}"; the others are ${listed(otherNames(points)) || 'none'}`;
    if (!points.some(testOf({ [column]: wanted }, points)))
      return `No row has ${column} = ${wanted}, only ${listed(values)}`;
  }
  return `No row has ${describeConditions(where)}`;
}

export function listed(values: string[], most = 8): string {
  return values.slice(0, most).join(', ') + (values.length > most ? ', …' : '');
}

export function describeConditions(where: Conditions): string {
  return Object.entries(where)
    .map(([column, value]) =>
      value === '' ? `no ${column}` : `${column} = ${value.replace(/^([\d.e+-]+):(?=[\d.e+-]+$)/, '$1 to ')}`,
    )
    .join(', ');
}

/** The column's values as conditions, in the order of their first rows. Undefined if there is no such column. */
export function valuesIn(column: string, points: readonly Point[]): string[] | undefined {
  const read = readerOf(column, points);
  if (!read) return undefined;
  const values = [...new Set(points.map(read))].filter((value) => value !== undefined);
  const spell = (value: string | number): string =>
    typeof value === 'string' ? value : formatNumber(value, 7).replace('∞', 'inf');
  if (meaningOf(column)?.role !== 'pr' || values.some((value) => asNumber(value) === undefined))
    return values.map(spell);

  const sorted = values.map((value) => asNumber(value) ?? NaN).sort((a, b) => a - b);
  const starts = [...sorted.keys()].filter((at) => at === 0 || sorted[at] > DRIFT * sorted[at - 1]);
  return starts.map((start, at) => {
    const [from, to] = [sorted[start], sorted[(starts.at(at + 1) ?? sorted.length) - 1]];
    return from === to ? spell(from) : `${spell(from)}:${spell(to)}`;
  });
}

/** The columns with a few values that each have, on average, two rows or more. `roles` are the quantities to try. */
export function splitsOf(points: readonly Point[], roles: readonly Role[]): Split[] {
  const columns = [...roles.map((role) => SYMBOLS[role]), ...otherNames(points).filter((name) => !NUMERICS.test(name))];
  const splits: Split[] = [];
  const seen = new Set<string>();
  for (const column of columns) {
    const values = valuesIn(column, points) ?? [];
    if (values.length < 2 || values.length > Math.min(points.length / 2, MOST_SERIES)) continue;
    // Of two columns that part the rows alike, as α and Γ do, the first stands for both.
    const parting = partingOf({ column, values }, points);
    const order = [...new Set(parting)];
    const key = parting.map((part) => order.indexOf(part)).join();
    if (!seen.has(key)) splits.push({ column, values });
    seen.add(key);
  }
  return splits;
}

/** For each point, the index of its value, or −1. */
function partingOf({ column, values }: Split, points: readonly Point[]): number[] {
  const read = readerOf(column, points);
  const found = new Map<Value, number>();
  return points.map((point) => {
    const value = read?.(point);
    if (!found.has(value))
      found.set(
        value,
        values.findIndex((wanted) => matches(value, wanted)),
      );
    return found.get(value) ?? -1;
  });
}

export interface Group<T> {
  where: Conditions;
  points: T[];
}

export function groupedBy<T extends Point>(split: Split, points: readonly T[]): Group<T>[] {
  const parting = partingOf(split, points);
  return [...split.values.keys(), -1]
    .map((part) => ({
      where: { [split.column]: split.values[part] ?? '' },
      points: points.filter((_, at) => parting[at] === part),
    }))
    .filter((group) => group.points.length > 0);
}

/** The points by every column that parts them further, as long as that leaves no more than `most` series. */
export function seriesOf<T extends Point>(points: readonly T[], roles: readonly Role[], most: number): Group<T>[] {
  let groups: Group<T>[] = [{ where: {}, points: [...points] }];
  for (const split of splitsOf(points, roles)) {
    const finer = groups.flatMap(({ where, points: own }) =>
      groupedBy(split, own).map((group) => ({ ...group, where: { ...where, ...group.where } })),
    );
    if (finer.length > groups.length && finer.length <= Math.min(most, points.length / 2)) groups = finer;
  }
  return groups;
}
