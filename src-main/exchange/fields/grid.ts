/** Grids over one period: even in x, where the plain mean is a spectral quadrature, and with weights in y. */
import { GRID_LIMITS, type GridSpacing } from '../../../src-shared/api/exchange.ts';
import { badRequest } from '../../../src-shared/api/errors.ts';
import { type Flow, type Points, sample } from '../../../src-solver/analysis/sampling.ts';
import { coefficientsOf } from '../../../src-solver/elements/equations.ts';

export interface Grid extends Points {
  /** Of the mean over y: they sum to 1. */
  weights: number[];
}

export interface GridChoice {
  spacing: GridSpacing;
  nx?: number | undefined;
  ny?: number | undefined;
}

/** A side is long enough once doubling it changes Nu by less than this. */
const NU_CHANGE = 5e-8;
/** Gregory's fourth-order correction of the trapezoidal rule. */
const END_WEIGHTS = [3 / 8, 7 / 6, 23 / 24];

function clenshawCurtis(j: number, n: number): number {
  let sum = 1;
  for (let k = 2; k <= n; k += 2) sum -= ((k === n ? 1 : 2) * Math.cos((Math.PI * j * k) / n)) / (k * k - 1);
  return (j === 0 || j === n ? 0.5 : 1) * (sum / n);
}

export function gridOf(spacing: GridSpacing, nx: number, ny: number): Grid {
  const n = ny - 1;
  const even = Array.from({ length: ny }, (_, j) => (2 * j - n) / n);
  const phase = Array.from({ length: nx }, (_, i) => i / nx);
  return spacing === 'uniform'
    ? { phase, y: even, weights: even.map((_, j) => (END_WEIGHTS.at(Math.min(j, n - j)) ?? 1) / n) }
    : { phase, y: even.map((s) => Math.sin((Math.PI * s) / 2)), weights: even.map((_, j) => clenshawCurtis(j, n)) };
}

/** 1 + ⟨vT⟩/κ by the grid's quadrature. */
export function nusseltOn(flow: Flow, grid: Grid): number {
  const [v, temperature] = [sample(flow, 'v', grid), sample(flow, 'temperature', grid)];
  const nx = grid.phase.length;
  let sum = 0;
  for (let n = 0; n < v.length; n++) sum += grid.weights[Math.floor(n / nx)] * v[n] * temperature[n];
  return 1 + sum / nx / coefficientsOf(flow.parameters).kappa;
}

/** Doubles each side that was left open until Nu settles, or the grid is as large as allowed. */
export function chooseGrid(flow: Flow, choice: GridChoice): Grid {
  const { maxSide, maxPoints } = GRID_LIMITS;
  let { nx = 128, ny = 129 } = choice;
  if (nx * ny > maxPoints) throw badRequest(`A grid may have ${maxPoints} points; ${nx} × ${ny} is more.`);
  const nuOn = (columns: number, rows: number): number => nusseltOn(flow, gridOf(choice.spacing, columns, rows));
  while (2 * nx * ny <= maxPoints) {
    const nu = nuOn(nx, ny);
    const change = (given: number | undefined, columns: number, rows: number): number =>
      given !== undefined || Math.max(columns, rows) > maxSide ? 0 : Math.abs(nuOn(columns, rows) / nu - 1);
    const [across, up] = [change(choice.nx, 2 * nx, ny), change(choice.ny, nx, 2 * ny - 1)];
    if (!(Math.max(across, up) > NU_CHANGE)) break;
    if (across > up) nx *= 2;
    else ny = 2 * ny - 1;
  }
  return gridOf(choice.spacing, nx, ny);
}
