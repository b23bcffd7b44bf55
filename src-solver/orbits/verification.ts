/** Solves an orbit again on finer and finer grids, in space and time at once, until it changes little enough. */
import type { SolvedOrbit } from '../bifurcations/results.ts';
import { regridded } from '../continuation/grids.ts';
import { gridOfSize } from '../flowmap/resolution.ts';
import { describeParameters } from '../parameters.ts';
import { SolveError } from '../task.ts';
import { solveNear } from './broyden.ts';
import type { OrbitEngine } from './engine.ts';
import { type Measured, measure } from './measure.ts';
import type { Orbit, OrbitGrid } from './state.ts';

export interface VerifiedOrbit {
  /** From the working grid to the finest. */
  levels: Orbit[];
  measured: Measured & Pick<SolvedOrbit, 'nuError' | 'periodError'>;
}

/** Each leaves at most 0.3 of the error: the scheme is of third order in time, and of eighth or more in space. */
const GROWTH = { nx: 1.15, ny: 1.2, steps: 1.5 };
/** So the error left is under 0.43 of the change, and this adds a margin. */
const ERROR_PER_CHANGE = 0.6;
/** Errors of opposite signs may cancel in one change, so the one before still counts this much. */
const OF_LAST_CHANGE = 0.02;
/** An orbit's period and its extremes of Nu have several times the error of its mean, and guard that against chance. */
const OF_OTHERS = 0.2;
const MAX_LEVELS = 7;
/** What Newton's method leaves, as a share of the tolerance. */
const NEWTON_SHARE = 0.1;
/** Round-off in a few thousand steps. */
const ERROR_FLOOR = 1e-9;

export function finerThan(engine: OrbitEngine, orbit: Orbit): OrbitGrid {
  const { grid } = orbit;
  const sized = { ...grid, ...gridOfSize(grid.walls, GROWTH.nx * grid.nx, GROWTH.ny * grid.ny) };
  return { ...sized, steps: Math.max(Math.ceil(GROWTH.steps * grid.steps), engine.stepsFor(orbit, sized)) };
}

/** Its errors may be above the tolerance, if the last grid leaves them so. */
export function verifyOrbit(engine: OrbitEngine, start: Orbit, tolerance: number): VerifiedOrbit {
  const levels = [start];
  const accuracy = Math.max(ERROR_FLOOR, NEWTON_SHARE * Math.min(tolerance, 1e-5));
  let measured = { ...measure(engine.on(start.grid).map, start), nuError: 0, periodError: 0 };
  do {
    const [coarse, before] = [levels[levels.length - 1], measured];
    const fine = solveNear(engine, regridded(engine, coarse, finerThan(engine, coarse)), accuracy);
    if (!fine) {
      throw new SolveError(`the orbit at ${describeParameters(start.parameters)} is not found again on a finer grid`);
    }
    levels.push(fine);
    const after = measure(engine.on(fine.grid).map, fine);
    const change = (key: keyof Measured): number => ERROR_PER_CHANGE * Math.abs(after[key] / before[key] - 1);
    const others = OF_OTHERS * Math.max(change('period'), change('minNu'), change('maxNu'));
    const nuError = Math.max(accuracy, change('meanNu'), others, OF_LAST_CHANGE * before.nuError);
    measured = {
      ...after,
      nuError,
      periodError: Math.max(nuError, change('period'), OF_LAST_CHANGE * before.periodError),
    };
  } while (measured.nuError > Math.max(tolerance, accuracy) && levels.length < MAX_LEVELS);
  return { levels, measured };
}
