/** Follows the steady states that are born at a branch point, with only the symmetry that its mode leaves them. */
import type { DirectEngine } from '../elements/engine.ts';
import { type ElementGrid, symmetryOf } from '../elements/grid.ts';
import { meshOf } from '../elements/mesh.ts';
import { partsOf, sumOfParts, withSymmetry } from '../elements/parts.ts';
import type { Advance, Job } from '../job.ts';
import { type Vector, maxAbs, noise, scaleInPlace } from '../linalg/vector.ts';
import { EVENT_RESOLUTION } from '../maxima/follow.ts';
import { type Parameters, describeParameters, parametersOf } from '../parameters.ts';
import { type SteadyPlace, SteadyWalk } from '../rolls/steady-walk.ts';
import { paritiesOf } from '../stability/classes.ts';
import { type Roll, solvedOn } from '../stability/spectrum.ts';
import { type Parities, type StateSymmetry, areAlike, keptBy } from '../symmetry.ts';
import { type BranchEvent, SolveError, type SwitchTask } from '../task.ts';
import { courseFrom, depart } from './departure.ts';
import { classOf, criticalityOf, stateAt } from './parent.ts';

type Position = SteadyPlace<ElementGrid>;

/** Relative to the state: too little to pass a fold of the new branch, unless that all but touches the parent. */
const FIRST_AMPLITUDE = 0.01;
/** A factor of 1.6 in Ra. */
const EXCURSION = 0.5;
/** Each gains about the six digits to which the event is located. */
const INVERSE_ITERATIONS = 2;

/**
 * The null vector of the less symmetric equations, by inverse iteration. A saved eigenvector will not do: where a
 * state begins to drift, that is only the shift.
 */
function nullVector(engine: DirectEngine, point: Roll, parent: StateSymmetry, kind: Parities): Vector {
  const [problem, mesh] = [engine.on(point.grid), meshOf(point.grid)];
  problem.linearise(point.state, point.parameters);
  let vector = noise(mesh.size);
  for (let iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
    problem.constraints.gatherEquations(vector);
    const parts = partsOf(mesh, problem.precondition(vector)).filter(({ parities }) =>
      areAlike(parent, parities, kind),
    );
    vector = sumOfParts(mesh, parts);
    scaleInPlace(vector, 1 / maxAbs(vector));
  }
  return vector;
}

export class NewBranchJob extends SteadyWalk<ElementGrid> implements Job<Position> {
  declare protected readonly engine: DirectEngine;
  private readonly task: SwitchTask;
  private readonly event?: BranchEvent;

  /** A job that only goes on from a checkpoint needs no event. */
  constructor(engine: DirectEngine, task: SwitchTask, origin: Parameters, event?: BranchEvent) {
    super(engine, courseFrom(origin, task, EXCURSION), task.tolerance);
    this.task = task;
    this.event = event;
  }

  begin(): Advance<Position> {
    const { engine, event, task } = this;
    if (!event) throw new SolveError('the branch point to switch at is missing');
    const saved = { ...stateAt(engine, event), resolution: Math.min(task.tolerance, EVENT_RESOLUTION) };
    const parent = symmetryOf(saved.grid);
    const kind = paritiesOf(classOf(event), parent);
    const symmetry = keptBy(parent, kind);
    if (symmetry === parent) {
      throw new SolveError(
        `the mode at ${describeParameters(event)} breaks no symmetry, so two branches only pass close by there, ` +
          'and nothing tells them apart: sweep through it from the other side, or from another solution',
      );
    }
    const origin = withSymmetry(solvedOn(engine, saved, saved.grid), symmetry);
    const place = depart(engine, origin, nullVector(engine, origin, parent, kind), FIRST_AMPLITUDE, task);
    const {
      current: { point, direction },
      sense,
    } = place.continuation;
    const criticality = criticalityOf(engine, event, direction, sense);
    return {
      branch: {
        number: 1,
        origin: { type: 'branch-point', ...parametersOf(event), nu: event.nu, symmetry, criticality },
      },
      ascends: sense > 0,
      waypoints: () => [{ parameters: point.parameters, fields: engine.encode(point), folds: 0 }],
      stopsDone: 0,
      next: { ...place, lineage: { origin: 'chosen', standard: false, notes: [] } },
    };
  }
}
