/** Contour levels and their colours. */
import { pairs, range, tickStep } from 'd3-array';
import * as chromatic from 'd3-scale-chromatic';
import type { ColourMap, FieldLook } from './look.ts';
import { extentOf, type FieldQuantity, type FieldSamples, type Interval, locate } from './samples.ts';

export interface Grid {
  x: number[];
  y: number[];
  values: Float32Array;
}

export interface ColourScale {
  limits: Interval;
  /** Ascending, strictly inside the limits. */
  levels: number[];
  /** One more than the levels: the first lies below them all. */
  colours: string[];
  /** Whether values pass the lower and the upper limit. */
  saturates: [boolean, boolean];
  diverges: boolean;
}

/** The diverging maps are Cynthia Brewer's (ColorBrewer); the others are matplotlib's perceptually uniform ones. */
const MAPS: Record<ColourMap, { at: (t: number) => string; diverges: boolean }> = {
  'red-blue': { at: (t) => chromatic.interpolateRdBu(1 - t), diverges: true },
  'orange-purple': { at: chromatic.interpolatePuOr, diverges: true },
  'brown-teal': { at: (t) => chromatic.interpolateBrBG(1 - t), diverges: true },
  viridis: { at: chromatic.interpolateViridis, diverges: false },
  inferno: { at: chromatic.interpolateInferno, diverges: false },
  cividis: { at: chromatic.interpolateCividis, diverges: false },
};

const SUITED_MAP: Record<FieldQuantity, ColourMap> = {
  temperature: 'red-blue',
  psi: 'brown-teal',
  omega: 'orange-purple',
  u: 'red-blue',
  v: 'red-blue',
  flux: 'inferno',
};

/** The share of the area that a `bulk` range lets saturate at each end. Empirical. */
const SATURATED_SHARE = 0.04;
/** A bulk that spans less of the full range than this looks blank. Empirical. */
const FAINTEST_BULK = 0.2;
const PROBES_PER_AXIS = 64;
/** float32 holds about seven digits: finer levels would trace its rounding. */
const FINEST_RELATIVE_RANGE = 1e-4;

export function extremesOf(grids: Pick<Grid, 'values'>[]): Interval {
  let [low, high] = [Infinity, -Infinity];
  for (const { values } of grids) {
    for (let n = 0; n < values.length; n++) {
      if (values[n] < low) low = values[n];
      if (values[n] > high) high = values[n];
    }
  }
  return [low, high];
}

/** Quantiles by area, which the graded samples themselves would not give. */
function bulkOf(grids: Grid[]): Interval {
  const probes = (positions: number[]): number[] => {
    const [from, to] = extentOf(positions);
    return range(0.5, PROBES_PER_AXIS).map((k) => {
      const [index, fraction] = locate(positions, from + ((to - from) * k) / PROBES_PER_AXIS);
      return index + Math.round(fraction);
    });
  };
  const probed = grids.flatMap(({ x, y, values }) => {
    const columns = probes(x);
    return probes(y).flatMap((j) => columns.map((i) => values[j * x.length + i]));
  });
  const sorted = Float32Array.from(probed).sort();
  const cut = Math.floor(SATURATED_SHARE * sorted.length);
  return [sorted[cut], sorted[sorted.length - 1 - cut]];
}

function spanned(choice: FieldLook['range'], grids: Grid[], extremes: Interval): Interval {
  if (typeof choice !== 'string') return choice;
  if (choice === 'full') return extremes;
  const bulk = bulkOf(grids);
  return choice === 'bulk' || bulk[1] - bulk[0] < FAINTEST_BULK * (extremes[1] - extremes[0]) ? bulk : extremes;
}

function widened([low, high]: Interval): Interval {
  const least = FINEST_RELATIVE_RANGE * Math.max(Math.abs(low), Math.abs(high)) || 1;
  return high - low >= least ? [low, high] : [(low + high - least) / 2, (low + high + least) / 2];
}

/** The levels, and the value that each band between them is coloured for. */
type Bands = Pick<ColourScale, 'limits' | 'levels'> & { values: number[] };

/**
 * Bands are centred on round numbers. So no level falls on 0 or ±1, which whole boundaries and the core of a roll
 * take, and where a contour would follow rounding errors. Limits that were given are kept exactly.
 */
function evenBands([low, high]: Interval, count: number, isGiven: boolean): Bands {
  const step = tickStep(low, high, count);
  const [first, last] = [Math.round(low / step), Math.round(high / step)];
  const limits: Interval = isGiven ? [low, high] : [first * step, last * step];
  const levels = range(first, last).map((k) => (k + 0.5) * step);
  return { limits, levels, values: range(first, last + 1).map((k) => k * step) };
}

/** Unless limits are given, the outer bands are as wide as their neighbours. */
function givenBands(given: number[], span: Interval, isGiven: boolean): Bands {
  const sorted = [...new Set(given)].sort((a, b) => a - b);
  const levels = isGiven ? sorted.filter((level) => level > span[0] && level < span[1]) : sorted;
  const beyond = (end: number, next: number | undefined, side: number): number =>
    next === undefined ? end + (side * (span[1] - span[0])) / 2 : 2 * end - next;
  const limits: Interval = isGiven
    ? span
    : [beyond(levels[0], levels.at(1), -1), beyond(levels[levels.length - 1], levels.at(-2), 1)];
  return { limits, levels, values: pairs([limits[0], ...levels, limits[1]], (a, b) => (a + b) / 2) };
}

export function colourScale(
  grids: Grid[],
  { quantity, isDifference }: Partial<Pick<FieldSamples, 'quantity' | 'isDifference'>>,
  look: FieldLook,
): ColourScale {
  const extremes = extremesOf(grids);
  const [span, isGiven] = [widened(spanned(look.range, grids, extremes)), typeof look.range !== 'string'];
  const { limits, levels, values } =
    typeof look.levels === 'number' ? evenBands(span, look.levels, isGiven) : givenBands(look.levels, span, isGiven);
  const suited = isDifference === true || !quantity ? 'red-blue' : SUITED_MAP[quantity];
  const { at, diverges } = MAPS[look.colourMap === 'auto' ? suited : look.colourMap];
  const [first, last] = extentOf(values);
  const share = (value: number): number =>
    diverges ? 0.5 + value / (2 * Math.max(-first, last)) : (value - first) / (last - first);
  const slack = (last - first) / Math.max(levels.length, 1);
  return {
    limits,
    levels,
    colours: values.map((value) => at(share(value) || 0)),
    saturates: [extremes[0] < limits[0] - slack, extremes[1] > limits[1] + slack],
    diverges,
  };
}
