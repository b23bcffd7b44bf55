/** The steady roll that an evolution perturbs, on a flow-map grid that meets the task's tolerance. */
import { driftOf } from '../elements/drift.ts';
import { DirectEngine } from '../elements/engine.ts';
import { meshOf } from '../elements/mesh.ts';
import { decodeFields } from '../fields.ts';
import { stateFrom } from '../flowmap/conversion.ts';
import { FlowMapEngine } from '../flowmap/engine.ts';
import { gridFor } from '../flowmap/resolution.ts';
import { type FlowGrid, Space } from '../flowmap/space.ts';
import { finerGrid } from '../flowmap/verification.ts';
import type { Vector } from '../linalg/vector.ts';
import type { EvolveTask, Monitor, Seed } from '../task.ts';

export interface BaseState {
  grid: FlowGrid;
  steady: Vector;
  /** In Nu, against the direct engine. */
  error: number;
  /** Of a travelling wave: how fast its phase αx moves. */
  phaseSpeed: number;
}

/** The grid also has to hold the modes, which are finer than the roll; and the reference must be the better of the two. */
const MARGIN = 10;
/** What the direct engine can be asked for. */
const FINEST_TOLERANCE = 1e-10;
/** Each is aimed at half the tolerance, so a third that misses has met round-off or the largest grid. */
const MAX_REFINEMENTS = 3;

function convergedNusselt({ walls, tolerance }: EvolveTask, { fields, parameters }: Seed, monitor: Monitor): number {
  const engine = new DirectEngine(walls, monitor);
  const goal = Math.max(FINEST_TOLERANCE, tolerance / MARGIN);
  return engine.nusselt(engine.verify(engine.decode(fields, parameters, goal), goal).point);
}

export function baseState(task: EvolveTask, seed: Seed, monitor: Monitor): BaseState {
  const { parameters } = seed;
  const { tolerance, flowMap } = task;
  const reference = convergedNusselt(task, seed, monitor);
  const fields = decodeFields(seed.fields);
  const engine = new FlowMapEngine(task.walls, monitor);
  const phaseSpeed = (parameters.alpha * driftOf(meshOf(fields.grid), fields.state)) / Math.sqrt(parameters.pr);
  const solveOn = (grid: FlowGrid): BaseState => {
    const space = new Space(grid);
    const sampled = stateFrom(space, fields, parameters);
    // The flow-map engine solves only for rolls. Any other state is steady here to within the grid's error.
    const steady = fields.grid.symmetry ? sampled : engine.steadyState(grid, sampled, parameters);
    return { grid, steady, phaseSpeed, error: Math.abs(space.nusselt(steady) / reference - 1) };
  };

  const suited = gridFor(fields, parameters, tolerance / MARGIN);
  let base = solveOn({ ...suited, ...flowMap?.grid, stencil: flowMap?.stencil ?? suited.stencil });
  // A narrow stencil is asked for to see its error, and would need thousands of rows to lose it.
  if (flowMap ?? fields.grid.symmetry) return base;
  for (let count = 0; count < MAX_REFINEMENTS && base.error > tolerance; count++) {
    const finer = finerGrid({ grid: base.grid, state: base.steady }, (2 * base.error) / tolerance);
    if (finer.nx === base.grid.nx && finer.ny === base.grid.ny) break;
    base = solveOn(finer);
  }
  return base;
}
