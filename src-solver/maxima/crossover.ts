import type { Engine, Point } from '../continuation/problem.ts';
import { atResolution } from '../continuation/travel.ts';
import { EVENT_RESOLUTION, follow } from './follow.ts';
import { type Peak, peakAt } from './peak.ts';
import { heightOf, probeAt } from './probe.ts';

/**
 * The rising maximum at the Ra in (low, high) where it overtakes the falling one; both exist throughout.
 * Newton's method in ln Ra, safeguarded with bisection. Null if either is lost on the way.
 */
export function findCrossover<Grid>(
  engine: Engine<Grid>,
  pair: [falling: Peak<Grid>, rising: Peak<Grid>],
  [low, high]: [number, number],
): Point<Grid> | null {
  let peaks = pair.map(({ point }) => {
    const fine = atResolution(engine, point, Math.min(point.resolution, EVENT_RESOLUTION));
    return peakAt(engine, probeAt(engine, fine));
  });
  let ra = Math.sqrt(low * high);
  for (let iteration = 0; iteration < 30; iteration++) {
    peaks = peaks.flatMap((peak) => follow(engine, peak, ra).peak ?? []);
    if (peaks.length < 2) return null;
    const [falling, rising] = peaks;
    const lead = heightOf(rising) - heightOf(falling);
    const newton = ra * Math.exp(-lead / (rising.growth.logNu - falling.growth.logNu));
    if (lead > 0) high = ra;
    else low = ra;
    if (Math.abs(newton / ra - 1) < 3e-6 || high / low - 1 < 3e-6) return rising.point;
    ra = newton > low && newton < high ? newton : Math.sqrt(low * high);
  }
  return null;
}
