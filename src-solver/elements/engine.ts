/** The direct engine: Newton's method on adaptive spectral elements. */
import { GRID_SLACK, regridded } from '../continuation/grids.ts';
import { newton } from '../continuation/newton.ts';
import type { MovedLayers, Point } from '../continuation/problem.ts';
import { decodeFields, encodeFields } from '../fields.ts';
import { type Vector, addScaled } from '../linalg/vector.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import { type Measurements, NEWTON_MARGIN, RollEngine, type Verified } from '../rolls/engine.ts';
import type { StateSymmetry } from '../symmetry.ts';
import { SolveError } from '../task.ts';
import { adaptGrid, newGrid, onsetGrid } from './adaptation.ts';
import { conductionState, neutralMode } from './conduction.ts';
import { constraintsOf } from './constraints.ts';
import { measure } from './diagnostics.ts';
import { fluxOf, unitFlux } from './drift.ts';
import { type ElementGrid, raised, symmetryOf } from './grid.ts';
import { transfer } from './interpolation.ts';
import { meshOf } from './mesh.ts';
import { ElementProblem } from './problem.ts';
import { slipsBack } from './slipping.ts';
import { stretched } from './stretching.ts';

type ElementPoint = Point<ElementGrid>;

/** Round-off leaves about this much. */
const ERROR_FLOOR = 2e-11;
/** Each asks for up to a hundred times less error, so these span every tolerance twice. */
const MAX_REFINEMENTS = 8;
/** The next point's mesh aims at this share of the tolerance, so that it seldom has to be solved twice. */
const TARGET_SHARE = 0.25;

/** Past a Péclet or Reynolds number of about 2e6, Newton's method fails on a coarse mesh's shear layer. Empirical. */
function resolutionFor({ resolution, parameters: { ra, pr } }: ElementPoint): number {
  const speed = 0.2 * Math.sqrt(ra) * Math.max(1, 1 / pr);
  return Math.min(resolution, Math.max(1e-6, 20 / speed));
}

/** Three integrals are compared, lest one agree by chance. */
function errorBetween(coarse: Measurements, fine: Measurements): number {
  const change = (key: 'nu' | 'nuThermal' | 'pe'): number => Math.abs(fine[key] / coarse[key] - 1);
  // Near onset Pe goes as √(Nu − 1), so its error is scaled back to one in Nu.
  const ofRoll = Math.max(change('nu'), change('nuThermal'), 0.3 * change('pe') * (1 - 1 / fine.nu));
  // A mean flow and a drift count by their share of the kinetic energy.
  const share = (key: 'meanFlow' | 'drift'): number => Math.abs(fine[key] ** 2 - coarse[key] ** 2) / fine.pe ** 2;
  return Math.max(ofRoll, 0.15 * share('meanFlow'), 0.15 * share('drift'));
}

export class DirectEngine extends RollEngine<ElementGrid> {
  private problem?: ElementProblem;

  on(grid: ElementGrid): ElementProblem {
    if (this.problem?.mesh.grid !== grid) this.problem = new ElementProblem(grid, this.problem?.hasGivenSign);
    return this.problem;
  }

  forget(): void {
    this.problem = undefined;
  }

  conduction(parameters: Parameters, resolution: number): { point: ElementPoint; mode: Vector } {
    const mesh = meshOf(onsetGrid(this.walls, parameters.alpha, resolution));
    const point = { grid: mesh.grid, resolution, parameters, state: conductionState(mesh) };
    return { point, mode: neutralMode(mesh, parameters) };
  }

  adapt(point: ElementPoint, slack: number): ElementGrid {
    return adaptGrid(meshOf(point.grid), point.state, resolutionFor(point), slack);
  }

  override moveLayers(point: ElementPoint, change: Vector): MovedLayers<ElementGrid> | null {
    const { grid, state } = point;
    if (grid.symmetry) return null;
    const problem = this.on(grid);
    const weights = problem.weights(state);
    const moved = stretched(problem.mesh, { state, change, weights, slope: problem.differentiate(state).y });
    if (!moved) return null;
    const next = newGrid(meshOf(moved.grid), state, resolutionFor(point));
    const carry = (vector: Vector): Vector => this.transfer(vector, moved.grid, next);
    return { grid: next, state: constraintsOf(meshOf(next)).constrain(carry(moved.state)), carry };
  }

  transfer(vector: Vector, from: ElementGrid, to: ElementGrid): Vector {
    return from === to ? vector : transfer(vector, meshOf(from), meshOf(to));
  }

  override symmetryOn(grid: ElementGrid): StateSymmetry {
    return symmetryOf(grid);
  }

  override objection(point: ElementPoint, miss: number, from?: ElementPoint): string | null {
    return point.grid.symmetry ? slipsBack(point, from) : super.objection(point, miss);
  }

  /**
   * Solves again two degrees higher and keeps that solution. The change is the error of the lower degree, so it
   * overstates the error of the result.
   */
  verify(start: ElementPoint, tolerance: number): Verified<ElementGrid> {
    const accuracy = Math.min(tolerance, 1e-6) / NEWTON_MARGIN;
    // Near onset Newton's method counts on Nu − 1 being about the supercriticality. In a narrow cell it is far more.
    const goal = accuracy / Math.max(1, (1 - 1 / this.nusselt(start)) / this.parameterScale(start.parameters));
    let point = start;
    let failure = '';
    for (let attempt = 0; attempt < MAX_REFINEMENTS; attempt++) {
      const coarse = this.solveOn(point, this.adapt(point, attempt ? 0 : GRID_SLACK), 10 * goal);
      const before = coarse && this.measure(coarse);
      const fine = coarse && this.solveOn(coarse, raised(coarse.grid), goal);
      if (!before || !fine) {
        failure = "Newton's method does not converge on any finer mesh";
        point = { ...point, resolution: point.resolution / 4 };
        continue;
      }
      const nuError = Math.max(ERROR_FLOOR, accuracy, errorBetween(before, this.measure(fine)));
      const spare = (TARGET_SHARE * tolerance) / nuError;
      const resolution = Math.min(tolerance, point.resolution * Math.min(2, Math.max(0.01, spare)));
      if (nuError <= tolerance) return { point: fine, nuError, resolution };
      failure = `refining the mesh leaves an error of ${nuError.toExponential(1)} in Nu, above the tolerance`;
      point = { ...coarse, resolution };
    }
    throw new SolveError(`at ${describeParameters(start.parameters)} ${failure}`);
  }

  measure({ grid, state, parameters }: ElementPoint): Measurements {
    const problem = this.on(grid);
    return measure(problem.constraints, problem.differentiate(state), parameters);
  }

  encode({ grid, state }: ElementPoint): Uint8Array {
    return encodeFields({ grid, state });
  }

  encodeChange({ grid }: ElementPoint, change: Vector): Uint8Array {
    return encodeFields({ grid, state: change });
  }

  decode(fields: Uint8Array, parameters: Parameters, resolution: number): ElementPoint {
    const saved = decodeFields(fields);
    const grid = { ...saved.grid, walls: this.walls };
    const constraints = constraintsOf(meshOf(grid));
    const flux = fluxOf(constraints.mesh, saved.state);
    const state = constraints.constrain(saved.state);
    return {
      grid,
      resolution,
      parameters,
      state: flux ? addScaled(state, flux, unitFlux(constraints)) : state,
    };
  }

  private solveOn(point: ElementPoint, grid: ElementGrid, accuracy: number): ElementPoint | null {
    const solved = newton(this, regridded(this, point, grid), accuracy);
    return solved && grid.symmetry && this.objection(solved, 0, point) ? null : solved;
  }
}
