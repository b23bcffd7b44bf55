/** The fastest instability of a roll, over every wavevector. */
import { rateFactor } from '../stability/ranking.ts';
import type { Goal } from '../stability/spectrum.ts';
import type { Mode, Spectrum } from '../task.ts';
import { type Peak, climbed, followed, kindOf } from './peaks.ts';
import type { Expanded, Expansions } from './rolls.ts';
import { type ScanGrid, leaderOf, longPeaks, peakNear, scan, summitsOf } from './scan.ts';
import { reduced } from './search.ts';
import { waveSpectrum } from './spectrum.ts';

const GRID: ScanGrid = { columns: 4, rows: 16, thinning: 1 };
/** Of the usual steps, for the peak that is reported. */
const LAST_STEPS = 0.25;

/** A climb can step over the thin wedge of directions in which a long wave grows. */
const higherOf = (start: Peak, end: Peak): Peak => (end.isLong ? start : leaderOf([start, end]));

/** Doubles a growing long wave's wavevector while its growth rises, and then climbs. */
function beyondLong(expanded: Expanded, long: Peak): Peak {
  let peak = followed(expanded, { ...long, isLong: undefined, criterion: undefined });
  for (;;) {
    const next = followed(expanded, peak, { bloch: 2 * peak.bloch, spanwise: 2 * peak.spanwise });
    if (!(next.re > peak.re)) return higherOf(peak, peakNear(expanded, peak));
    peak = next;
  }
}

/** The spectrum is that of the fastest wave, or if nothing grows, of the least damped peak that is no long wave. */
export function searchAllWaves(expansions: Expansions, goal: Goal): Spectrum & { modes: Mode[] } {
  const [rough, usual] = [expansions.rough, expansions.usual].map((truncation) => expansions.at(truncation));
  const { parameters } = usual.roll;
  const grid = scan(rough, GRID);
  const long = longPeaks(usual).filter(({ re }) => re > 0);
  const fromLong = long.map((wave) => beyondLong(usual, wave));
  const peaks = [...fromLong];
  const summits = summitsOf(grid, GRID, rough);
  // The rough expansion finds the place, so that the usual one has little way to go.
  for (const { wave, bound } of summits) {
    if (peaks.length > 0 && bound < leaderOf(peaks).re) break;
    const peak = followed(usual, peakNear(rough, wave));
    if (!peak.isLong) peaks.push(peak);
  }
  const best = leaderOf(peaks.length > 0 ? peaks : grid.waves[0][0]);
  const top = higherOf(best, followed(usual, climbed(usual, best, LAST_STEPS)));
  // A peak on an axis, or at the origin, is found only to within the last step.
  const scale = Math.hypot(top.bloch, top.spanwise, fromLong.includes(best) ? 0 : 0.1);
  const onAxis = (wavenumber: number): number => (wavenumber < 2e-3 * scale ? 0 : wavenumber);
  const placed = reduced(top, parameters.alpha);
  const wavevector = { bloch: onAxis(placed.bloch), spanwise: onAxis(placed.spanwise) };

  const spectrum = waveSpectrum(expansions, wavevector, goal);
  const [{ re, im, error }] = spectrum.eigenvalues;
  const factor = rateFactor(parameters);
  const survey = {
    fastest: re > error ? { re, im, ...wavevector, kind: kindOf({ ...placed, ...wavevector }, usual.roll) } : null,
    longWaves: [...new Set(long.map((wave) => kindOf(wave, usual.roll)))],
    map: {
      bloch: grid.waves.map(([[wave]]) => wave.bloch),
      spanwise: grid.waves[0].map(([wave]) => wave.spanwise),
      growth: grid.waves.map((column, i) =>
        column.map((classes, j) => factor * Math.max(leaderOf(classes).re, i + j === 0 ? 0 : -Infinity)),
      ),
    },
  };
  const doubt = "At some wavevectors a value of Arnoldi's iteration did not converge, and may be a growing wave.";
  const notes = [...spectrum.notes, ...(grid.mayHideGrowth ? [doubt] : [])];
  return { ...spectrum, notes, mayHideGrowth: spectrum.mayHideGrowth || grid.mayHideGrowth, survey };
}
