/** Chooses grids from how fast a state's Fourier coefficients and its differences in y fall off. */
import type { Fields } from '../fields.ts';
import { type Vector, maxAbs } from '../linalg/vector.ts';
import type { Parameters, Walls } from '../parameters.ts';
import { stateFrom } from './conversion.ts';
import { type FlowGrid, PHI, Space, THETA } from './space.ts';

export const DEFAULT_STENCIL = 9;
const SMALLEST = { nx: 24, ny: 25 };
const LARGEST = { nx: 512, ny: 513 };
/** A new grid leaves this much room, so that it lasts into the next step. */
const HEADROOM = 0.5;

/** Nu's error goes as the square of the last Fourier coefficients. The factor is empirical. */
function horizontalError({ modes }: Space, field: Vector, size: number): number {
  const last = field.filter((_, at) => at % modes >= modes - 2);
  return 3 * (maxAbs(last) / size) ** 2;
}

/** Nu's error with the default stencil goes as the eighth differences from point to point. The factor is empirical. */
function verticalError({ modes }: Space, field: Vector, size: number): number {
  let differences = field;
  for (let order = 1; order < DEFAULT_STENCIL; order++) {
    const lower = differences;
    differences = lower.subarray(modes).map((value, at) => value - lower[at]);
  }
  return (2e-3 * maxAbs(differences)) / size;
}

/** A grid with at least these numbers of points, within the limits. */
export function gridOfSize(walls: Walls, nx: number, ny: number, stencil = DEFAULT_STENCIL): FlowGrid {
  return {
    walls,
    // Multiples of 12 fill the kernels' rows.
    nx: Math.min(LARGEST.nx, Math.max(SMALLEST.nx, 12 * Math.ceil(nx / 12))),
    ny: Math.min(LARGEST.ny, Math.max(SMALLEST.ny, 4 * Math.ceil((ny - 1) / 4) + 1)),
    stencil,
  };
}

/** Rough relative errors in Nu from the truncation in x and from the differences in y. */
export function roughErrors(space: Space, state: Vector): [across: number, upwards: number] {
  const series = space.seriesOf(state).map((each) => ({
    theta: space.field(each, THETA),
    omega: space.field(each, PHI).map((value, at) => value / Math.max(1, at % space.modes)),
  }));
  // The vorticity counts for less than T, but at low Pr it has much the finer structure.
  const size = Math.max(...series.map(({ omega }) => maxAbs(omega))) + 1e-12;
  const worst = (error: typeof verticalError, ofVorticity: number): number =>
    Math.max(
      ...series.flatMap(({ theta, omega }) => [error(space, theta, 1), error(space, omega, ofVorticity * size)]),
    );
  return [Math.min(0.1, worst(horizontalError, 2)), worst(verticalError, 10)];
}

/** A grid for a relative error in Nu of about `resolution`; the state's own, unless that misses by over `slack`. */
export function adaptGrid(space: Space, state: Vector, resolution: number, slack: number): FlowGrid {
  const { grid } = space;
  const [across, upwards] = roughErrors(space, state);
  const bounded = (growth: number): number => Math.min(2, Math.max(0.7, growth));
  // The coefficients fall geometrically from about 0.1, and the differences as a power of the spacing.
  const nx = grid.nx * bounded(Math.log(HEADROOM * resolution * 3) / Math.log(across * 3));
  const ny = grid.ny * bounded((upwards / (HEADROOM * resolution)) ** (1 / (DEFAULT_STENCIL - 1)));
  const better = gridOfSize(grid.walls, nx, ny);
  if (grid.stencil !== DEFAULT_STENCIL) return better;
  const isResolved = Math.max(across, upwards) <= slack * resolution;
  const isWasteful = Math.sqrt(slack) * better.nx * better.ny < 0.7 * grid.nx * grid.ny;
  return (isResolved && !isWasteful) || (better.nx === grid.nx && better.ny === grid.ny) ? grid : better;
}

/** A grid that resolves a saved roll, for a relative error in Nu of about `resolution`. */
export function gridFor(fields: Fields, parameters: Parameters, resolution = 1e-6): FlowGrid {
  let grid = gridOfSize(fields.grid.walls, 0, 0);
  for (let attempt = 0; attempt < 6; attempt++) {
    const space = new Space(grid);
    // Finer than this, the differences would measure the kinks between the elements.
    const better = adaptGrid(space, stateFrom(space, fields, parameters), Math.max(resolution, 1e-7), 1);
    if (better === grid) break;
    grid = better;
  }
  return grid;
}
