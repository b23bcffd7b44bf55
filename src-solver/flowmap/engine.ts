/** The flow-map engine: the method of Sondak, Smith & Waleffe 2015, §3. */
import { neutralMode } from '../elements/conduction.ts';
import { onsetGrid } from '../elements/adaptation.ts';
import { meshOf } from '../elements/mesh.ts';
import { decodeFields, decodeFlowMap, encodeFields } from '../fields.ts';
import type { Vector } from '../linalg/vector.ts';
import type { Parameters, Walls } from '../parameters.ts';
import { COARSE_RESOLUTION, type Measurements, RollEngine, type Verified } from '../rolls/engine.ts';
import { type FlowMapSettings, type Monitor, type Progress, SolveError } from '../task.ts';
import { changeFields, changeFrom, fieldsFrom, stateFrom } from './conversion.ts';
import { checkGrid, measure } from './diagnostics.ts';
import { type FlowMapGrid, FlowMapProblem } from './problem.ts';
import { adaptGrid, gridFor, gridOfSize } from './resolution.ts';
import { type FlowGrid, Space } from './space.ts';
import { type FlowMapPoint, solveAndCheck, solveOn } from './verification.ts';

const HEARTBEAT_MILLISECONDS = 1000;

export class FlowMapEngine extends RollEngine<FlowMapGrid> {
  private readonly settings: FlowMapSettings;
  private problem?: FlowMapProblem;
  private latest?: { progress: Progress; at: number };

  constructor(walls: Walls, monitor: Monitor, settings: FlowMapSettings = {}) {
    super(walls, monitor);
    this.settings = settings;
  }

  on(grid: FlowMapGrid): FlowMapProblem {
    if (this.problem?.grid !== grid) this.problem = new FlowMapProblem(grid, (at) => this.heartbeat(at));
    return this.problem;
  }

  forget(): void {
    this.problem = undefined;
  }

  override report(progress: Progress): void {
    this.latest = { progress, at: performance.now() };
    super.report(progress);
  }

  conduction(parameters: Parameters, resolution: number): { point: FlowMapPoint; mode: Vector } {
    // The neutral mode's no-slip layer is about 1/α thick.
    const grid = gridOfSize(this.walls, 0, 12 * Math.sqrt(parameters.alpha) * (1e-5 / resolution) ** (1 / 8));
    const space = new Space(grid);
    // Only a formula, tabulated on a mesh: nothing is solved there.
    const mesh = meshOf(onsetGrid(this.walls, parameters.alpha, resolution));
    const mode = changeFrom(space, { grid: mesh.grid, state: neutralMode(mesh, parameters) }, parameters, 1);
    return { point: { grid, resolution, parameters, state: new Float64Array(space.size) }, mode };
  }

  /** Continuation always moves on grids of its own. A grid that is given comes in with `verify`. */
  adapt({ grid, state, resolution }: FlowMapPoint, slack: number): FlowMapGrid {
    const finest = this.settings.grid ? COARSE_RESOLUTION / 10 : 1e-10;
    return adaptGrid(new Space(grid), state, Math.max(resolution, finest), slack);
  }

  transfer(vector: Vector, from: FlowMapGrid, to: FlowMapGrid): Vector {
    return from === to ? vector : new Space(to).transfer(vector, new Space(from));
  }

  verify(start: FlowMapPoint, tolerance: number): Verified<FlowMapGrid> {
    const { point, change, nuError } = solveAndCheck(this, start, this.settings, tolerance);
    const checks = checkGrid(this.on(point.grid).stepper, point.state, point.parameters);
    return { point, nuError, resolution: start.resolution, gridChecks: { ...checks, doublingChange: change } };
  }

  measure({ grid, state, parameters }: FlowMapPoint): Measurements {
    return measure(this.on(grid).stepper, state, parameters);
  }

  encode({ grid, state, parameters }: FlowMapPoint): Uint8Array {
    const { walls, nx, ny, stencil } = grid;
    const fields = fieldsFrom(this.on(grid).stepper, state, parameters, 1);
    return encodeFields(fields, { grid: { walls, nx, ny, stencil }, state });
  }

  encodeChange({ grid, parameters }: FlowMapPoint, change: Vector): Uint8Array {
    return encodeFields(changeFields(this.on(grid).stepper, change, parameters, 1));
  }

  decode(bytes: Uint8Array, parameters: Parameters, resolution: number): FlowMapPoint {
    const native = decodeFlowMap(bytes);
    if (native) return { grid: { ...native.grid, walls: this.walls }, resolution, parameters, state: native.state };
    const fields = decodeFields(bytes);
    if (fields.grid.symmetry) throw new SolveError('the flow-map engine solves only for rolls with both symmetries');
    const grid = { ...gridFor(fields, parameters, resolution), walls: this.walls };
    return { grid, resolution, parameters, state: stateFrom(new Space(grid), fields, parameters) };
  }

  /** The steady state on a grid, from a guess on it. It has the half-turn symmetry. */
  steadyState(grid: FlowGrid, guess: Vector, parameters: Parameters): Vector {
    const state = this.on(grid).space.part(guess, 1);
    return solveOn(this, { grid, resolution: COARSE_RESOLUTION, parameters, state }, grid).state;
  }

  /** A linear solve can take minutes, so the last report is repeated meanwhile. */
  private heartbeat(parameters: Parameters): void {
    if (this.latest && performance.now() - this.latest.at < HEARTBEAT_MILLISECONDS) return;
    const unknowns = this.problem?.unknowns ?? 0;
    const progress = { iteration: 0, residual: 1, ...this.latest?.progress, ...parameters, unknowns };
    this.latest = { progress, at: performance.now() };
    this.monitor(progress);
  }
}
