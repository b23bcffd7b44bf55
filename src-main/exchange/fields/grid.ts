/** Grids over one period: even in x, where the plain mean is a spectral quadrature, and with weights in y. */
import { GRID_LIMITS, type GridSpacing } from '../../../src-shared/api/exchange.ts';
import { badRequest } from '../../../src-shared/api/errors.ts';
import type { Flow, Points } from '../../../src-solver/analysis/sampling.ts';
import { coefficientsOf } from '../../../src-solver/elements/equations.ts';
import { sampleParts } from './sums.ts';

export interface Grid extends Points {
  /** Of the mean over y: they sum to 1. */
  weights: number[];
}

export interface GridChoice {
  /** `gauss` is Dedalus's Chebyshev grid, which leaves out the plates. */
  spacing: GridSpacing | 'gauss';
  nx?: number | undefined;
  ny?: number | undefined;
}

/** A side is long enough once doubling it changes Nu by less than this. */
export const NU_CHANGE = 5e-8;
/** Gregory's fourth-order correction of the trapezoidal rule. */
const END_WEIGHTS = [3 / 8, 7 / 6, 23 / 24];

function clenshawCurtis(j: number, n: number): number {
  let sum = 1;
  for (let k = 2; k <= n; k += 2) sum -= ((k === n ? 1 : 2) * Math.cos((Math.PI * j * k) / n)) / (k * k - 1);
  return (j === 0 || j === n ? 0.5 : 1) * (sum / n);
}

/** Fejér's first rule, at the zeros of a Chebyshev polynomial. */
function gaussGrid(phase: number[], n: number): Grid {
  const angles = Array.from({ length: n }, (_, j) => (Math.PI * (j + 0.5)) / n);
  const weights = angles.map((angle) => {
    let sum = 1;
    for (let k = 2; k <= n; k += 2) sum -= (2 * Math.cos(k * angle)) / (k * k - 1);
    return sum / n;
  });
  return { phase, y: angles.map((angle) => -Math.cos(angle)), weights };
}

export function gridOf(spacing: GridChoice['spacing'], nx: number, ny: number): Grid {
  const n = ny - 1;
  const even = Array.from({ length: ny }, (_, j) => (2 * j - n) / n);
  const phase = Array.from({ length: nx }, (_, i) => i / nx);
  if (spacing === 'gauss') return gaussGrid(phase, ny);
  return spacing === 'uniform'
    ? { phase, y: even, weights: even.map((_, j) => (END_WEIGHTS.at(Math.min(j, n - j)) ?? 1) / n) }
    : { phase, y: even.map((s) => Math.sin((Math.PI * s) / 2)), weights: even.map((_, j) => clenshawCurtis(j, n)) };
}

/** 1 + ⟨vT⟩/κ by the grid's quadrature. */
export function nusseltOn(parts: Flow[], grid: Grid): number {
  const [v, temperature] = [sampleParts(parts, 'v', grid), sampleParts(parts, 'temperature', grid)];
  const nx = grid.phase.length;
  let sum = 0;
  for (let n = 0; n < v.length; n++) sum += grid.weights[Math.floor(n / nx)] * v[n] * temperature[n];
  return 1 + sum / nx / coefficientsOf(parts[0].parameters).kappa;
}

/** Doubles each side that was left open until Nu settles, or the grid is as large as allowed. */
export function chooseGrid(parts: Flow[], choice: GridChoice): Grid {
  const { maxSide, maxPoints } = GRID_LIMITS;
  const ends = choice.spacing === 'gauss' ? 0 : 1;
  let { nx = 128, ny = 128 + ends } = choice;
  if (nx * ny > maxPoints) throw badRequest(`A grid may have ${maxPoints} points; ${nx} × ${ny} is more.`);
  const nuOn = (columns: number, rows: number): number => nusseltOn(parts, gridOf(choice.spacing, columns, rows));
  while (2 * nx * ny <= maxPoints) {
    const nu = nuOn(nx, ny);
    const change = (given: number | undefined, columns: number, rows: number): number =>
      given !== undefined || Math.max(columns, rows) > maxSide ? 0 : Math.abs(nuOn(columns, rows) / nu - 1);
    const [across, up] = [change(choice.nx, 2 * nx, ny), change(choice.ny, nx, 2 * ny - ends)];
    if (!(Math.max(across, up) > NU_CHANGE)) break;
    if (across > up) nx *= 2;
    else ny = 2 * ny - ends;
  }
  return gridOf(choice.spacing, nx, ny);
}
