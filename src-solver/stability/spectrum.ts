/** A roll's leading eigenvalues, each found at one degree and confirmed two degrees higher. */
import { atResolution, failureOnNewGrid, regridded } from '../continuation/grids.ts';
import { newton } from '../continuation/newton.ts';
import type { Point } from '../continuation/problem.ts';
import { constraintsOf } from '../elements/constraints.ts';
import type { DirectEngine } from '../elements/engine.ts';
import { coefficientsOf } from '../elements/equations.ts';
import { type ElementGrid, raised, symmetryOf } from '../elements/grid.ts';
import { transfer } from '../elements/interpolation.ts';
import { TEMPERATURE, meshOf } from '../elements/mesh.ts';
import { encodeFields } from '../fields.ts';
import { type ComplexVector, divide, modulus } from '../linalg/hessenberg.ts';
import { type Vector, combine } from '../linalg/vector.ts';
import type { Eigenvalue, Mode, Spectrum } from '../task.ts';
import { type ModeClass, classesOf, paritiesOf } from './classes.ts';
import { ElementResolvent } from './resolvent.ts';
import { type Attempt, type Rates, attempt, rank } from './ranking.ts';
import { type Annulus, type Eigenpair, FULL_EFFORT, type Search, annuliBetween } from './search.ts';

export type Roll = Point<ElementGrid>;

export interface Analysis {
  /** On the mesh that the modes are on. */
  roll: Roll;
  spectrum: Spectrum;
  /** One for each eigenvalue. Each is largest, in T, where it is real and 1. */
  modes: ComplexVector[];
  /** All that were found. Past the end of the spectrum, each has a known rank only among those of its own symmetry. */
  found: Eigenvalue[];
}

export interface Goal {
  /** How many eigenvalues of each symmetry to find at least. */
  count: number;
  /** As for Nu. */
  tolerance: number;
  perturbations?: 'planar';
  capacity?: number;
}

/** The first mesh is made for ten tolerances, and each next one for a hundred times less, down to round-off. */
const RESOLUTIONS = [10, 0.1, 1e-3];
const FINEST_RESOLUTION = 1e-12;
/** Of the roll. Its error shows in the eigenvalues at first order. */
const ACCURACY = 1e-10;

export function ratesOf(engine: DirectEngine, roll: Roll): Rates {
  const { kappa } = coefficientsOf(roll.parameters);
  const wavenumber = Math.hypot(roll.parameters.alpha, Math.PI / 2);
  return { diffusion: kappa * wavenumber ** 2, turning: (engine.measure(roll).pe * kappa * wavenumber) / 2 };
}

export function annuliFor(engine: DirectEngine, roll: Roll): Annulus[] {
  const { diffusion, turning } = ratesOf(engine, roll);
  return annuliBetween(diffusion, turning);
}

export function solvedOn(engine: DirectEngine, roll: Roll, grid: ElementGrid): Roll {
  const solved = newton(engine, regridded(engine, roll, grid), ACCURACY);
  if (!solved || (grid.symmetry && engine.objection(solved, 0, roll))) throw failureOnNewGrid(roll.parameters);
  return solved;
}

/** The search takes over the heap, so the engine must forget its factors. */
export function searchOn(engine: DirectEngine, point: Roll, modes: ModeClass, capacity = FULL_EFFORT.capacity): Search {
  const { unknowns } = constraintsOf(meshOf(point.grid));
  const [{ parameters }, symmetry] = [point, symmetryOf(point.grid)];
  const parities = paritiesOf(modes, symmetry);
  engine.forget();
  return {
    parameters,
    resolventAt: (shift) => new ElementResolvent(point, parities, shift, capacity),
    effort: { ...FULL_EFFORT, capacity },
    heartbeat: (residual) => engine.report({ ...parameters, iteration: 1, residual, unknowns }),
  };
}

export function transferMode(mode: Vector, modes: ModeClass, from: ElementGrid, to: ElementGrid): Vector {
  const { halfTurn, mirror } = paritiesOf(modes, symmetryOf(to));
  return from === to ? mode : transfer(mode, meshOf(from), meshOf(to), halfTurn, mirror);
}

export function normalised({ grid }: Roll, { re, im }: ComplexVector): ComplexVector {
  const { nodes } = meshOf(grid);
  let peak = { re: 0, im: 0 };
  for (let k = TEMPERATURE * nodes; k < (TEMPERATURE + 1) * nodes; k++) {
    if (Math.hypot(re[k], im[k]) > modulus(peak)) peak = { re: re[k], im: im[k] };
  }
  const factor = divide({ re: 1, im: 0 }, peak);
  const zero = new Float64Array(re.length);
  return { re: combine(zero, [factor.re, re], [-factor.im, im]), im: combine(zero, [factor.re, im], [factor.im, re]) };
}

export function saveMode({ grid }: Roll, { re, im }: ComplexVector, isComplex: boolean): Mode {
  return { re: encodeFields({ grid, state: re }), ...(isComplex && { im: encodeFields({ grid, state: im }) }) };
}

function attemptOn(
  engine: DirectEngine,
  coarse: Roll,
  { count, tolerance, perturbations, capacity }: Goal,
): Attempt & { fine: Roll } {
  const fine = solvedOn(engine, coarse, raised(coarse.grid));
  const searches = classesOf(perturbations, symmetryOf(coarse.grid)).map((modes) => ({
    modes,
    coarse: searchOn(engine, coarse, modes, capacity),
    fine: searchOn(engine, fine, modes, capacity),
    guessFrom: (pairs: Eigenpair[]): Vector => {
      const sum = combine(
        new Float64Array(coarse.state.length),
        ...pairs.map(({ mode }): [number, Vector] => [1, normalised(coarse, mode).re]),
      );
      return transferMode(sum, modes, coarse.grid, fine.grid);
    },
  }));
  const rates = ratesOf(engine, fine);
  engine.forget();
  return { fine, ...attempt(searches, rates, count, tolerance) };
}

/** The mesh is refined for the modes, which are finer than the roll. */
export function analyse(engine: DirectEngine, start: Roll, goal: Goal): Analysis {
  let coarse = start;
  let last!: ReturnType<typeof attemptOn>;
  for (const share of RESOLUTIONS) {
    const resolution = Math.max(FINEST_RESOLUTION, share * goal.tolerance);
    coarse = atResolution(engine, solvedOn(engine, coarse, engine.adapt({ ...coarse, resolution }, 1)), resolution);
    coarse = solvedOn(engine, coarse, coarse.grid);
    last = attemptOn(engine, coarse, goal);
    if (last.excess <= 1) break;
  }
  const { fine } = last;
  const { spectrum, found, ranked } = rank(last, fine.parameters);
  return { roll: fine, spectrum, modes: ranked.map(({ mode }) => normalised(fine, mode)), found };
}
