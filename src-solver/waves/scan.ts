/** Looks for growing waves: long ones in every direction, and the rest on a grid of wavevectors. */
import { greatest, range } from 'd3-array';
import { unstableBand } from '../analysis/onset.ts';
import { type Effort, annuliBetween, rightmost } from '../stability/search.ts';
import { type Peak, climbed, criteriaFor, followed, longWave } from './peaks.ts';
import type { Expanded } from './rolls.ts';
import { classesAt, searchFor } from './search.ts';

export interface ScanGrid {
  /** Steps in `bloch` from 0 to α/2, and in `spanwise` up to the neutral curve. */
  columns: number;
  rows: number;
  /** Off `bloch` = 0, where a wavevector costs most, every this many rows are taken. */
  thinning: number;
}

export interface Scan {
  /** [column][row]: the leading wave of each class. */
  waves: Peak[][][];
  /** Whether a value that did not converge may be growing. */
  mayHideGrowth: boolean;
}

const QUICK: Effort = { first: 20, capacity: 200, tolerance: 3e-4 };
/** Rows are closer at small wavenumbers, where the peaks are narrower. */
const GRADING = 1.25;
/** Shear can drive waves beyond the neutral curve, so the grid goes on while growth rises, up to this many times as far. */
const FARTHEST = 3;
/** What the rough expansion may be off by, relative to the rate of turning. */
const ROUGH_ERROR = 3e-3;
const LONG_DIRECTIONS = 6;
/** In α: how far from `bloch` = 0 a peak is tried for a saddle. */
const ASIDE = 0.05;

export const leaderOf = (peaks: Peak[]): Peak => greatest(peaks, ({ re }) => re) ?? peaks[0];

export function scan(rough: Expanded, { columns, rows, thinning }: ScanGrid): Scan {
  const { roll, rates } = rough;
  const { ra, alpha } = roll.parameters;
  const annuli = annuliBetween(rates.diffusion, rates.turning);
  const widest = 1.05 * (unstableBand(ra, roll.walls)?.upper ?? alpha);
  let mayHideGrowth = false;
  const wavesAt = (column: number, row: number): Peak[] =>
    classesAt({ bloch: (alpha * column) / (2 * columns), spanwise: widest * (row / rows) ** GRADING }).map((wave) => {
      const { pairs, unconverged } = rightmost(searchFor(rough, wave, QUICK), annuli, 1);
      mayHideGrowth ||= pairs.length === 0 || unconverged.some(({ re, error }) => re + error > 0);
      return { ...wave, re: pairs.at(0)?.re ?? -rates.turning, im: pairs.at(0)?.im ?? 0 };
    });
  const axis = range(rows + 1).map((row) => wavesAt(0, row));
  const rises = (): boolean => {
    const [before, last] = axis.slice(-2).map(leaderOf);
    return last.spanwise < FARTHEST * widest && (last.re > before.re || last.re > 0);
  };
  while (rises()) axis.push(wavesAt(0, axis.length));
  const others = range(1, columns + 1).map((column) =>
    range(0, axis.length, thinning).map((row) => wavesAt(column, row)),
  );
  return { waves: [axis, ...others], mayHideGrowth };
}

/** The grid's local maxima, each with the most that its peak could reach. */
export function summitsOf(
  { waves: [axis, ...others] }: Scan,
  { thinning }: ScanGrid,
  { rates }: Expanded,
): { wave: Peak; bound: number }[] {
  const judged = (wave: Peak, neighbours: (number | undefined)[]): { wave: Peak; bound: number }[] => {
    const around = neighbours.filter((re) => re !== undefined);
    const bound = wave.re + (wave.re - Math.min(...around)) / 2 + ROUGH_ERROR * rates.turning;
    return around.every((re) => re <= wave.re) ? [{ wave, bound }] : [];
  };
  // A shift of the roll is neutral, and was left out.
  const growthOf = ({ re, glide, mirror, spanwise }: Peak): number =>
    spanwise === 0 && glide > 0 && mirror === -1 ? Math.max(0, re) : re;
  const onAxis = axis.flatMap((classes, row) =>
    classes.flatMap((wave, k) =>
      judged(
        wave,
        [row - 1, row + 1].map((next) => (next in axis ? growthOf(axis[next][k]) : undefined)),
      ),
    ),
  );
  const growthAt = (column: number, row: number, glide: number): number | undefined => {
    // Beyond α/2 the grid is mirrored, with the classes swapped.
    if (column === others.length) return growthAt(column - 2, row, -glide);
    const classes = (column < 0 ? axis[row * thinning] : others[column]?.[row]) as Peak[] | undefined;
    return classes && Math.max(...classes.filter((wave) => wave.glide === glide).map(growthOf));
  };
  // prettier-ignore
  const around = [[-1, 0], [1, 0], [0, -1], [0, 1]];
  const offAxis = others.flatMap((line, column) =>
    line.flatMap((classes, row) =>
      classes.flatMap((wave) =>
        judged(
          wave,
          around.map(([across, up]) => growthAt(column + across, row + up, wave.glide)),
        ),
      ),
    ),
  );
  return [...onAxis, ...offAxis].sort((a, b) => b.bound - a.bound);
}

/** The peak near a point of the grid. One on `bloch` = 0 may be a saddle, and one off it may end there. */
export function peakNear(expanded: Expanded, wave: Peak): Peak {
  const bloch = ASIDE * expanded.roll.parameters.alpha;
  const isOffAxis = (peak: Peak): boolean => peak.isLong === true || peak.bloch > bloch / 4;
  const peak = climbed(expanded, wave);
  if (isOffAxis(peak)) return peak;
  if (!peak.mirror) {
    const mirrored = ([1, -1] as const).map((mirror) => followed(expanded, { ...peak, mirror, bloch: 0 }));
    return climbed(expanded, leaderOf(mirrored));
  }
  const aside = followed(expanded, { ...peak, mirror: undefined, bloch });
  const higher = aside.re > peak.re ? climbed(expanded, aside) : peak;
  return isOffAxis(higher) && !higher.isLong ? higher : peak;
}

/** The long waves that grow fastest among their neighbours in direction. */
export function longPeaks(expanded: Expanded): Peak[] {
  return criteriaFor(expanded.roll).flatMap((criterion) => {
    const waves = range(LONG_DIRECTIONS + 1).map((k) =>
      longWave(expanded, (k * Math.PI) / (2 * LONG_DIRECTIONS), criterion),
    );
    const isSummit = ({ re }: Peak, k: number): boolean =>
      waves.slice(Math.max(0, k - 1), k + 2).every((other) => other.re <= re);
    return waves.filter(isSummit).map((wave) => climbed(expanded, wave));
  });
}
