/** Contour levels and their colours. */
import { range, tickStep } from 'd3-array';
import * as chromatic from 'd3-scale-chromatic';
import type { ColourMap, FieldLook } from './panel.ts';
import { extentOf, type FieldQuantity, type Interval, locate } from './samples.ts';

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

/**
 * Bands are centred on round numbers. So no level falls on 0 or ±1, which whole boundaries and the core of a roll
 * take, and where a contour would follow rounding errors.
 */
export function colourScale(grids: Grid[], quantity: FieldQuantity, look: FieldLook): ColourScale {
  const extremes = extremesOf(grids);
  const [low, high] = widened(spanned(look.range, grids, extremes));
  const step = tickStep(low, high, look.levels);
  const [first, last] = [Math.round(low / step), Math.round(high / step)];
  const limits: Interval = [first * step, last * step];
  const { at, diverges } = MAPS[look.colourMap === 'auto' ? SUITED_MAP[quantity] : look.colourMap];
  const reach = Math.max(-first, last);
  return {
    limits,
    levels: range(first, last).map((k) => (k + 0.5) * step),
    colours: range(first, last + 1).map((k) => at(diverges ? 0.5 + k / (2 * reach) : (k - first) / (last - first))),
    saturates: [extremes[0] < limits[0] - step, extremes[1] > limits[1] + step],
    diverges,
  };
}
