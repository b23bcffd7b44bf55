/** Keeps a solution on a grid that suits it. */
import { type Parameters, describeParameters } from '../parameters.ts';
import { SolveError } from '../task.ts';
import { LOOSEST_ACCURACY, newton } from './newton.ts';
import type { Point, System } from './problem.ts';

/** A new grid costs a factorisation, so the old one stays until it misses its resolution by this factor. */
export const GRID_SLACK = 4;
/** One adaptation at most doubles the elements, so this many cover any change of resolution. */
const MAX_ADAPTATIONS = 6;

/** A grid's error in the state is well above its resolution, so a point need not be solved more accurately than this. */
export function workingAccuracy({ resolution }: Point<unknown>): number {
  return Math.min(LOOSEST_ACCURACY, 10 * resolution);
}

/** The same guess on another grid. */
export function regridded<Grid>(system: System<Grid>, point: Point<Grid>, grid: Grid): Point<Grid> {
  return { ...point, grid, state: system.transfer(point.state, point.grid, grid) };
}

/** Solves again on better grids until one suits the point's resolution. Its error is measured later, if it is kept. */
export function solveAdaptively<Grid>(system: System<Grid>, start: Point<Grid>): Point<Grid> | null {
  let point: Point<Grid> | null = start;
  for (let attempt = 0; point && attempt < MAX_ADAPTATIONS; attempt++) {
    const grid = system.adapt(point, GRID_SLACK);
    if (grid === point.grid) break;
    point = newton(system, regridded(system, point, grid), workingAccuracy(point));
  }
  return point;
}

export function failureOnNewGrid(parameters: Parameters): SolveError {
  return new SolveError(`at ${describeParameters(parameters)} Newton's method does not converge on a new mesh`);
}

/** The same solution on a grid made for another resolution. */
export function atResolution<Grid>(system: System<Grid>, point: Point<Grid>, resolution: number): Point<Grid> {
  const result = solveAdaptively(system, { ...point, resolution });
  if (!result) throw failureOnNewGrid(point.parameters);
  return result;
}
