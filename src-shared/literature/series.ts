/** Overlays as the series of a plot. */
import type { LineStyle, Marker, Series } from '../figures/figure.ts';
import { QUANTITIES, type QuantityName } from '../figures/quantities.ts';
import { spansOf, withItalicSymbols } from '../figures/text.ts';
import { isSame } from '../fitting/variables.ts';
import { typesetNumber } from '../notation/numbers.ts';
import { describeConditions, seriesOf } from '../tables/series.ts';
import { CATALOGUE } from './catalogue.ts';
import {
  knownBars,
  knownCoordinates,
  knownValue,
  type KnownPoint,
  type Law,
  type Overlay,
  type Table,
} from './overlay.ts';

/** The plot that overlays are drawn on. */
export interface Backdrop {
  x: QuantityName;
  y: QuantityName;
  /** Laws span these points, and are evaluated at their Pr, or against Pr at their Ra. */
  data: readonly KnownPoint[];
  /** Where a slope meets the data. By default, the point of greatest x. */
  anchor?: KnownPoint;
  /** The stretch of x for a law, instead of that of the data. */
  from?: number;
  to?: number;
}

const SAMPLES = 81;
/** More curves of one law would hide the data. */
const MOST_CURVES = 8;
/** So many pairs of colour and marker differ at a glance. */
const MOST_SERIES = 12;
/** For data that does not tell its Pr. The curve's name says so. */
const USUAL_PRANDTL = 1;
const LINES: LineStyle[] = ['dashed', 'dash-dot', 'dotted'];
const MARKERS: Marker[] = ['diamond', 'square', 'triangle', 'triangle-down', 'circle'];
/** A published point often lies right on a computed one, which should show through. */
const TABLE_STYLE = { line: 'none', open: true, weight: 1.5, opacity: 0.7 } as const;

/** From the end of the palette that branches reach last. Its darkest colour is left for them. */
const COLORS = [6, 4, 3, 2, 5, 1];

/** An overlay's style depends on nothing but itself: on its place in the catalogue, or a table's on its id. */
function placeOf({ id }: Overlay): number {
  const listed = CATALOGUE.findIndex((each) => each.id === id);
  return listed < 0 ? Number(id.split(':')[1]) - 1 : listed + 1;
}

/** None if it says nothing about the axes. The tables among `shown` give a law its range where there is no other data. */
export function overlaySeries(overlay: Overlay, backdrop: Backdrop, shown: readonly Overlay[] = []): Series[] {
  const place = placeOf(overlay);
  const tabled = (): KnownPoint[] => shown.flatMap((each) => ('points' in each ? pointsOn(each, backdrop) : []));
  const series =
    'points' in overlay
      ? tableSeries(overlay, backdrop).map((one, index) => ({
          ...one,
          marker: MARKERS[(place + index) % MARKERS.length],
        }))
      : lawSeries(overlay, backdrop, tabled()).map((curve) => ({
          ...curve,
          line: LINES[Math.floor(place / 2) % LINES.length],
        }));
  return series
    .filter(({ y }) => y.some(Number.isFinite))
    .map((curve, index) => ({ ...curve, color: COLORS[(place + index) % COLORS.length] }));
}

export function valuesOf(name: QuantityName, points: readonly KnownPoint[]): number[] {
  const values = points.map((point) => knownValue(name, point)).filter((value) => value > 0);
  return [...new Set(values)].sort((a, b) => a - b);
}

/** Where neither axis is Ra, a point compares only with data at its own Ra. */
function pointsOn({ points }: Table, { x, y, data }: Backdrop): KnownPoint[] {
  const rayleighs = x === 'ra' || y === 'ra' ? [] : valuesOf('ra', data);
  return points.filter(
    (point) =>
      Number.isFinite(knownValue(x, point) + knownValue(y, point)) &&
      (rayleighs.length === 0 || rayleighs.some((ra) => isSame(ra, point.ra ?? NaN))),
  );
}

/** An imported table is parted into its series, by whatever the axes do not show. */
function tableSeries(table: Table, backdrop: Backdrop): Series[] {
  const all = pointsOn(table, backdrop);
  const shown = [backdrop.x, backdrop.y].map((name) => (name === 'alpha' || name === 'k' ? 'gamma' : name));
  const roles = (['ra', 'pr', 'gamma'] as const).filter((role) => !shown.includes(role));
  return seriesOf(all, roles, table.id.startsWith('dataset:') ? MOST_SERIES : 1).map(({ where, points }) => {
    const notes = points.map((point) =>
      (['ra', 'pr', 'alpha'] as const)
        .filter((name) => name !== backdrop.x && point[name] !== undefined)
        .map((name) => equation(name, knownValue(name, point)))
        .join(', '),
    );
    const conditions = describeConditions(where);
    const name = conditions ? spansOf(table.name, withItalicSymbols(`, ${conditions}`)) : table.name;
    return { name, ...knownCoordinates(points, backdrop), ...knownBars(points, backdrop), notes, ...TABLE_STYLE };
  });
}

function lawSeries(law: Law, backdrop: Backdrop, tabled: readonly KnownPoint[]): Series[] {
  const { x } = backdrop;
  if (x !== 'ra' && (x !== 'pr' || law.prandtl === 'fixed')) return [];
  if (backdrop.y === 'ra' || backdrop.y === 'pr') return [];
  const data = backdrop.data.length > 0 ? backdrop.data : tabled;
  const grid = gridOver(valuesOf(x, [...data, ...tabled]), backdrop, x === 'pr' ? law.prandtlRange : undefined);
  const held = x === 'ra' ? 'pr' : 'ra';
  const pointAt = (along: number, other: number): KnownPoint => ({
    ...{ [x]: along, [held]: other },
    ...(x === 'ra' ? law.at(along, other) : law.at(other, along)),
  });
  const curveAt = (other: number): KnownPoint[] => grid.map((along) => pointAt(along, other));

  if (law.isSlope) {
    const anchor = backdrop.anchor ?? lastOf(data, x);
    if (!anchor) return [];
    // Each slope is a product of a function of Ra and one of Pr, so the scale takes up whichever is held.
    const other = x === 'ra' ? USUAL_PRANDTL : knownValue('ra', anchor);
    const scale = knownValue('nu', anchor) / knownValue('nu', pointAt(knownValue(x, anchor), other));
    const points = curveAt(other).map((point) => ({ ...point, nu: scale * knownValue('nu', point) }));
    return [{ name: law.name, ...knownCoordinates(points, backdrop) }];
  }
  if (x === 'ra' && law.prandtl !== 'varies') {
    return [{ name: law.name, ...knownCoordinates(curveAt(USUAL_PRANDTL), backdrop) }];
  }
  const others = thinned(valuesOf(held, data));
  return (x === 'ra' && others.length === 0 ? [USUAL_PRANDTL] : others).map((other) => ({
    name: spansOf(law.name, withItalicSymbols(`, ${equation(held, other)}`)),
    ...knownCoordinates(curveAt(other), backdrop),
  }));
}

export function logSpaced(from: number, to: number): number[] {
  return Array.from({ length: SAMPLES }, (_, at) => from * (to / from) ** (at / (SAMPLES - 1)));
}

/** Over ascending `values`, unless the backdrop says where; around a single one, a decade each way. */
export function gridOver(
  values: number[],
  ends: Pick<Backdrop, 'from' | 'to'>,
  [least, greatest] = [0, Infinity],
): number[] {
  const finite = values.filter(Number.isFinite);
  const room = finite.length === 1 ? 10 : 1;
  const from = Math.max(ends.from ?? finite[0] / room, least);
  const to = Math.min(ends.to ?? finite[finite.length - 1] * room, greatest);
  return from > 0 && from < to ? logSpaced(from, to) : [];
}

/** The point of greatest finite x, and of those the one of greatest Nu. */
export function lastOf(points: readonly KnownPoint[], x: QuantityName): KnownPoint | undefined {
  const last = valuesOf(x, points).findLast(Number.isFinite);
  const ends = points.filter((point) => knownValue(x, point) === last);
  return ends.sort((a, b) => knownValue('nu', b) - knownValue('nu', a)).at(0);
}

/** Too many values, as of an experiment whose Pr drifts, give way to the least and the greatest. */
function thinned(values: number[]): number[] {
  return values.length > MOST_CURVES ? [values[0], values[values.length - 1]] : values;
}

function equation(name: QuantityName, value: number): string {
  return `${QUANTITIES[name].symbol} = ${typesetNumber(value, 5)}`;
}
