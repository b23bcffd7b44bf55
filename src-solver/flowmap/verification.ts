/** Solves on the final grid, and estimates its error by solving on a better one. */
import { supercriticality } from '../analysis/onset.ts';
import { regridded } from '../continuation/grids.ts';
import { newton } from '../continuation/newton.ts';
import type { Point } from '../continuation/problem.ts';
import { describeParameters } from '../parameters.ts';
import type { RollEngine } from '../rolls/engine.ts';
import { type FlowMapSettings, SolveError } from '../task.ts';
import { preconditionerBytes } from './preconditioner.ts';
import type { FlowMapGrid } from './problem.ts';
import { DEFAULT_STENCIL, adaptGrid, gridOfSize, roughErrors } from './resolution.ts';
import { type FlowGrid, Space } from './space.ts';

export type FlowMapPoint = Point<FlowMapGrid>;

interface Checked {
  point: FlowMapPoint;
  /** The relative change in Nu on the better grid. */
  change: number;
  nuError: number;
}

/** In free-fall times: what the paper uses throughout (§3.3). */
const DEFAULT_TIME = 2;
/** Covers the terms that Richardson's estimate leaves out. */
const SAFETY = 1.25;
const ACCURACY = 1e-10;
/** Round-off in the wall gradient, and what Newton's method leaves. */
const ERROR_FLOOR = 3 * ACCURACY;
/** Each is aimed at half the tolerance, and may only double the grid. */
const MAX_REFINEMENTS = 4;
/** The most memory for a doubled grid's preconditioner, and for any grid's. */
const DOUBLING_BYTES = 6e8;
const MAX_BYTES = 3.5e9;

/** A coarse grid moves onset, and a guess much weaker than the grid's roll falls to conduction. */
function strengthsFor({ parameters, grid }: FlowMapPoint): number[] {
  const excess = supercriticality(parameters, grid.walls);
  return [
    1,
    ...[1e-3, 1e-2, 0.1].filter((trial) => trial > excess && excess > 0).map((trial) => Math.sqrt(trial / excess)),
  ];
}

export function solveOn(engine: RollEngine<FlowMapGrid>, guess: FlowMapPoint, grid: FlowMapGrid): FlowMapPoint {
  const start = regridded(engine, guess, grid);
  const isRoll = ({ state, parameters }: FlowMapPoint): boolean =>
    engine.on(grid).shape(state).sense > 0 && engine.on(grid).nusselt(state, parameters) > 1 + ACCURACY;
  for (const strength of strengthsFor(start)) {
    const point = newton(engine, { ...start, state: start.state.map((value) => strength * value) }, ACCURACY);
    if (point && isRoll(point)) return point;
  }
  const where = `at ${describeParameters(guess.parameters)} on ${grid.nx}×${grid.ny} points`;
  throw new SolveError(`${where} Newton's method finds no roll: try a finer grid`);
}

/** The doubled grid, or a slightly finer one with a wider stencil, and the most of the error that it keeps. */
function betterGrid(grid: FlowGrid): { grid: FlowGrid; errorKept: number } {
  const doubled = { ...grid, nx: 2 * grid.nx, ny: 2 * grid.ny - 1 };
  if (preconditionerBytes(doubled) <= DOUBLING_BYTES) return { grid: doubled, errorKept: 2 ** (1 - grid.stencil) };
  const stencil = Math.max(DEFAULT_STENCIL, grid.stencil + 2);
  const wider = { ...grid, nx: Math.ceil(1.2 * grid.nx), ny: Math.ceil(1.1 * grid.ny), stencil };
  return { grid: wider, errorKept: grid.stencil > 5 ? 0.5 : 0.05 };
}

/** Both solves begin at `start`, which is resolved even if the grid is far too coarse. */
function check(engine: RollEngine<FlowMapGrid>, start: FlowMapPoint, grid: FlowGrid, time?: number): Checked {
  const better = betterGrid(grid);
  const point = { ...solveOn(engine, start, { ...grid, time }), grid };
  const change = Math.abs(engine.nusselt(point) / engine.nusselt(solveOn(engine, start, better.grid)) - 1);
  return { point, change, nuError: Math.max(ERROR_FLOOR, (SAFETY * change) / (1 - better.errorKept)) };
}

/** A grid for an error `excess` times smaller. */
export function finerGrid({ grid, state }: Pick<FlowMapPoint, 'grid' | 'state'>, excess: number): FlowGrid {
  const { walls, nx, ny, stencil } = grid;
  const space = new Space(grid);
  const wanted = adaptGrid(space, state, Math.max(...roughErrors(space, state)) / excess, 0);
  const height = stencil < DEFAULT_STENCIL ? ny * Math.min(4, excess ** (1 / (stencil - 1))) : wanted.ny;
  // With the narrowest stencils nearly all the error is in y.
  return gridOfSize(walls, stencil < 7 ? nx : Math.max(nx, wanted.nx), Math.max(ny, height), stencil);
}

/**
 * A zero of G_T, on the grid that is given, or else on one that is refined until it meets the tolerance or is as large
 * as is reasonable.
 */
export function solveAndCheck(
  engine: RollEngine<FlowMapGrid>,
  start: FlowMapPoint,
  { grid: given, stencil = DEFAULT_STENCIL, time = DEFAULT_TIME }: FlowMapSettings,
  tolerance: number,
): Checked {
  const { walls } = engine;
  if (given) return check(engine, start, { walls, nx: given.nx, ny: given.ny, stencil }, time);
  const goal = Math.max(tolerance, ERROR_FLOOR);
  let checked = check(engine, start, gridOfSize(walls, start.grid.nx, Math.max(start.grid.ny, 2 * stencil), stencil));
  for (let count = 0; count < MAX_REFINEMENTS && checked.nuError > goal; count++) {
    const { point, nuError } = checked;
    const grid = finerGrid(point, (2 * nuError) / goal);
    const isSame = grid.nx === point.grid.nx && grid.ny === point.grid.ny;
    if (isSame || preconditionerBytes(betterGrid(grid).grid) > MAX_BYTES) break;
    checked = check(engine, start, grid);
  }
  const { grid } = checked.point;
  return { ...checked, point: { ...solveOn(engine, checked.point, { ...grid, time }), grid } };
}
