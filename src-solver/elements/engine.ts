/** The direct engine: Newton's method on adaptive spectral elements. */
import { settle } from '../continuation/newton.ts';
import type { Engine, Measurements, Point, Verified } from '../continuation/problem.ts';
import { decodeFields, encodeFields } from '../fields.ts';
import type { Vector } from '../linalg/vector.ts';
import { type Parameters, type Walls, describeParameters } from '../parameters.ts';
import { type Monitor, SolveError } from '../task.ts';
import { adaptGrid, onsetGrid } from './adaptation.ts';
import { conductionState, neutralMode } from './conduction.ts';
import { measure } from './diagnostics.ts';
import { transfer } from './interpolation.ts';
import { type ElementGrid, Mesh } from './mesh.ts';
import { ElementProblem } from './problem.ts';

type ElementPoint = Point<ElementGrid>;

/** Round-off and the end of Newton's iteration leave about this much. */
const ERROR_FLOOR = 2e-11;
const MAX_REFINEMENTS = 8;

export class DirectEngine implements Engine<ElementGrid> {
  readonly report: Monitor;
  readonly walls: Walls;
  private problem?: ElementProblem;

  constructor(walls: Walls, monitor: Monitor) {
    this.walls = walls;
    this.report = monitor;
  }

  on(grid: ElementGrid): ElementProblem {
    if (this.problem?.mesh.grid !== grid) this.problem = new ElementProblem(grid);
    return this.problem;
  }

  forget(): void {
    this.problem = undefined;
  }

  conduction(parameters: Parameters, resolution: number): { point: ElementPoint; mode: Vector } {
    const mesh = new Mesh(onsetGrid(this.walls, parameters.alpha, resolution));
    const point = { grid: mesh.grid, resolution, parameters, state: conductionState(mesh) };
    return { point, mode: neutralMode(mesh, parameters) };
  }

  adapt({ grid, state, resolution }: ElementPoint, slack: number): ElementGrid {
    return adaptGrid(new Mesh(grid), state, resolution, slack);
  }

  transfer(vector: Vector, from: ElementGrid, to: ElementGrid): Vector {
    return from === to ? vector : transfer(vector, new Mesh(from), new Mesh(to));
  }

  /**
   * Solves again two degrees higher and keeps that solution. The change is the error of the lower degree, so it
   * overstates the error of the result. Three integrals are compared, lest one agree by chance.
   */
  verify(start: ElementPoint, tolerance: number): Verified<ElementGrid> {
    let point = start;
    let nuError = NaN;
    for (let attempt = 0; attempt < MAX_REFINEMENTS; attempt++) {
      const coarse = this.solveOn(point, this.adapt(point, attempt ? 0 : 4), tolerance / 30);
      const before = this.measure(coarse);
      const fine = this.solveOn(coarse, { ...coarse.grid, degree: coarse.grid.degree + 2 }, tolerance / 300);
      const after = this.measure(fine);
      const change = (key: 'nu' | 'nuThermal' | 'pe'): number => Math.abs(after[key] / before[key] - 1);
      // Near onset Pe goes as √(Nu − 1), so its error is scaled back to one in Nu.
      nuError = Math.max(ERROR_FLOOR, change('nu'), change('nuThermal'), 0.3 * change('pe') * (1 - 1 / after.nu));
      if (process.env.NUSSELT_DEBUG) console.log('verify', coarse.grid.xEdges.length - 1, coarse.grid.yEdges.length - 1, coarse.grid.degree, point.resolution.toExponential(1), change('nu').toExponential(1), change('nuThermal').toExponential(1), change('pe').toExponential(1));
      const spare = (0.25 * tolerance) / nuError;
      const resolution = Math.min(tolerance, point.resolution * Math.min(1.5, Math.max(0.01, spare)));
      if (nuError <= tolerance) return { point: fine, nuError, resolution };
      point = { ...coarse, resolution };
    }
    throw new SolveError(
      `at ${describeParameters(start.parameters)} refining the mesh leaves an error of ${nuError.toExponential(1)} ` +
        `in Nu, above the tolerance ${tolerance.toExponential(0)}`,
    );
  }

  measure({ grid, state, parameters }: ElementPoint): Measurements {
    const problem = this.on(grid);
    return measure(problem.mesh, problem.differentiate(state), parameters);
  }

  encode({ grid, state }: ElementPoint): Uint8Array {
    return encodeFields({ grid, state });
  }

  decode(fields: Uint8Array, parameters: Parameters, resolution: number): ElementPoint {
    const saved = decodeFields(fields);
    const grid = { ...saved.grid, walls: this.walls };
    return { grid, resolution, parameters, state: new Mesh(grid).constrain(saved.state) };
  }

  private solveOn(point: ElementPoint, grid: ElementGrid, accuracy: number): ElementPoint {
    const solved = settle(this, { ...point, grid, state: this.transfer(point.state, point.grid, grid) }, accuracy);
    if (solved) return solved;
    throw new SolveError(`at ${describeParameters(point.parameters)} Newton's method diverges on a finer mesh`);
  }
}
