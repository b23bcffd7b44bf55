/** A roll's leading eigenvalues, each found at one degree and confirmed two degrees higher. */
import { regridded, settle } from '../continuation/newton.ts';
import type { Point } from '../continuation/problem.ts';
import { atResolution, lost } from '../continuation/travel.ts';
import type { DirectEngine } from '../elements/engine.ts';
import { coefficientsOf } from '../elements/equations.ts';
import { type ElementGrid, Mesh, TEMPERATURE } from '../elements/mesh.ts';
import { type Complex, type ComplexVector, divide, modulus } from '../linalg/hessenberg.ts';
import { type Vector, addScaled, combine } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import type { Eigenvalue, Spectrum } from '../task.ts';
import {
  type Eigenpair,
  type Ring,
  type Search,
  byGrowth,
  converge,
  gapBetween,
  rightmost,
  ringsBetween,
} from './search.ts';

export type Roll = Point<ElementGrid>;

export const SIGN_OF = { keeps: 1, breaks: -1 } as const;
export const SYMMETRIES = ['keeps', 'breaks'] as const;

export interface Analysis {
  /** On the mesh that the modes are on. */
  roll: Roll;
  spectrum: Spectrum;
  /** One for each eigenvalue. Each is largest, in T, where it is real and 1. */
  modes: ComplexVector[];
}

/** Of an eigenvalue at the lower degree, relative to the roll's rate of turning or its own size. */
const TARGET_ERROR = 3e-6;
const FIRST_RESOLUTION = 1e-7;
const MAX_REFINEMENTS = 2;
const ACCURACY = 1e-10;

/** Multiplies a rate in the engine's units. */
export function rateFactor({ ra, pr }: Parameters): number {
  return Number.isFinite(pr) ? 1 / Math.sqrt(pr) : Math.sqrt(ra) / 4;
}

function ratesOf(engine: DirectEngine, roll: Roll): { diffusion: number; turning: number } {
  const { kappa } = coefficientsOf(roll.parameters);
  const wavenumber = Math.hypot(roll.parameters.alpha, Math.PI / 2);
  return { diffusion: kappa * wavenumber ** 2, turning: (engine.measure(roll).pe * kappa * wavenumber) / 2 };
}

export function ringsFor(engine: DirectEngine, roll: Roll): Ring[] {
  const { diffusion, turning } = ratesOf(engine, roll);
  return ringsBetween(diffusion, turning);
}

export function solvedOn(engine: DirectEngine, roll: Roll, grid: ElementGrid): Roll {
  const solved = settle(engine, regridded(engine, roll, grid), ACCURACY);
  if (!solved) throw lost(roll.parameters);
  return solved;
}

/** The search takes over the heap, so the engine must forget its factors. */
export function searchOn(engine: DirectEngine, point: Roll, symmetry: Eigenvalue['symmetry']): Search {
  const { unknowns } = new Mesh(point.grid);
  engine.forget();
  return {
    point,
    symmetry: SIGN_OF[symmetry],
    heartbeat: (residual) => engine.report({ ...point.parameters, iteration: 1, residual, unknowns }),
  };
}

function confirm(engine: DirectEngine, search: Search, coarse: Roll, pairs: Eigenpair[]): Eigenpair[] {
  return [...Map.groupBy(pairs, ({ ring }) => ring)].flatMap(([ring, group]) => {
    const sum = group.reduce(
      (total: Vector, { mode }) => addScaled(total, 1, normalised(coarse, mode).re),
      coarse.state.map(() => 0),
    );
    const nearest = <T extends Complex>(candidates: T[]): T[] =>
      group.map((pair) => candidates.reduce((a, b) => (gapBetween(a, pair) < gapBetween(b, pair) ? a : b)));
    const found = converge(search, ring, nearest, engine.transfer(sum, coarse.grid, search.point.grid));
    return found.map((pair, k) => ({ ...pair, error: pair.error + gapBetween(pair, group[k]) }));
  });
}

function normalised({ grid }: Roll, { re, im }: ComplexVector): ComplexVector {
  const { nodes } = new Mesh(grid);
  let peak = { re: 0, im: 0 };
  for (let k = TEMPERATURE * nodes; k < (TEMPERATURE + 1) * nodes; k++) {
    if (Math.hypot(re[k], im[k]) > modulus(peak)) peak = { re: re[k], im: im[k] };
  }
  const factor = divide({ re: 1, im: 0 }, peak);
  const zero = new Float64Array(re.length);
  return { re: combine(zero, [factor.re, re], [-factor.im, im]), im: combine(zero, [factor.re, im], [factor.im, re]) };
}

/** `count` eigenvalues of each symmetry. The mesh is refined for the modes, which are finer than the roll. */
export function analyse(engine: DirectEngine, start: Roll, count: number): Analysis {
  let coarse = start;
  for (let refinements = 0; ; refinements++) {
    const resolution = FIRST_RESOLUTION / 100 ** refinements;
    coarse = atResolution(engine, solvedOn(engine, coarse, engine.adapt({ ...coarse, resolution }, 1)), resolution);
    coarse = solvedOn(engine, coarse, coarse.grid);
    const fine = solvedOn(engine, coarse, { ...coarse.grid, degree: coarse.grid.degree + 2 });
    const { diffusion, turning } = ratesOf(engine, fine);
    const rings = ringsFor(engine, fine);
    const pairs = SYMMETRIES.flatMap((symmetry) => {
      const found = rightmost(searchOn(engine, coarse, symmetry), rings, count);
      return confirm(engine, searchOn(engine, fine, symmetry), coarse, found).map((pair) => ({ ...pair, symmetry }));
    }).sort(byGrowth);

    const isResolved = pairs.every((pair) => pair.error < TARGET_ERROR * Math.max(diffusion, turning, modulus(pair)));
    if (!isResolved && refinements < MAX_REFINEMENTS) continue;
    const factor = rateFactor(fine.parameters);
    const eigenvalues = pairs.map(({ re, im, error, symmetry }) => {
      return { re: factor * re, im: factor * im, symmetry, error: factor * error };
    });
    const timeUnit = Number.isFinite(fine.parameters.pr) ? 'free-fall' : 'diffusion';
    return { roll: fine, spectrum: { eigenvalues, timeUnit }, modes: pairs.map(({ mode }) => normalised(fine, mode)) };
  }
}
