import { atResolution } from '../continuation/grids.ts';
import type { Point } from '../continuation/problem.ts';
import type { RollEngine } from '../rolls/engine.ts';
import { alphaPointAt, logNuAtMaximum } from './alpha-point.ts';
import { EVENT_RESOLUTION, EVENT_TOLERANCE, follow } from './follow.ts';
import { type Maximum, maximumAt } from './maximum.ts';

/** Bisection alone would close ten decades to the tolerance in 24. */
const MAX_ITERATIONS = 30;

/**
 * The rising maximum at the Ra in (low, high) where it overtakes the falling one; both exist throughout.
 * Newton's method in ln Ra, safeguarded with bisection. Null if either is lost on the way, or they do not cross.
 */
export function findCrossover<Grid>(
  engine: RollEngine<Grid>,
  pair: [falling: Maximum<Grid>, rising: Maximum<Grid>],
  [low, high]: [number, number],
): Point<Grid> | null {
  let maxima = pair.map(({ point }) => {
    const fine = atResolution(engine, point, Math.min(point.resolution, EVENT_RESOLUTION));
    return maximumAt(engine, alphaPointAt(engine, fine));
  });
  let ra = Math.sqrt(low * high);
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    maxima = maxima.flatMap((maximum) => follow(engine, maximum, ra).maximum ?? []);
    if (maxima.length < 2) return null;
    const [falling, rising] = maxima;
    const lead = logNuAtMaximum(rising) - logNuAtMaximum(falling);
    const newton = ra * Math.exp(-lead / (rising.raSlope.logNu - falling.raSlope.logNu));
    if (lead > 0) high = ra;
    else low = ra;
    if (Math.abs(newton / ra - 1) < EVENT_TOLERANCE) return rising.point;
    // The grids' error in Nu can keep Newton's step from shrinking, but not leave a lead larger than itself.
    if (high / low - 1 < EVENT_TOLERANCE) return Math.abs(lead) < 100 * EVENT_RESOLUTION ? rising.point : null;
    ra = newton > low && newton < high ? newton : Math.sqrt(low * high);
  }
  return null;
}
