/** Reaches a task's first stop, and follows that state's branch through the rest. */
import { type Continuation, startContinuation, withResolution } from '../continuation/branch.ts';
import { directionFrom } from '../continuation/coordinates.ts';
import { atResolution } from '../continuation/grids.ts';
import type { Advance, Job } from '../job.ts';
import { type BranchTask, type Lineage, type Seed, SolveError, recoverable } from '../task.ts';
import type { RollEngine, Verified } from './engine.ts';
import { resultOf } from './results.ts';
import { type Reached, reach } from './routes.ts';
import { type SteadyPlace, SteadyWalk } from './steady-walk.ts';

interface Start<Grid> {
  lineage: Lineage;
  started: Continuation<Grid> | false;
  verified: Verified<Grid>;
}

/** Of the way to a first stop whose coarse solution could not be refined. */
const SECOND_RESOLUTION = 2e-7;

export class BranchJob<Grid> extends SteadyWalk<Grid> implements Job<SteadyPlace<Grid>> {
  private readonly seed?: Seed;

  constructor(engine: RollEngine<Grid>, { stops, tolerance }: Pick<BranchTask, 'stops' | 'tolerance'>, seed?: Seed) {
    super(engine, { stops }, tolerance);
    this.seed = seed;
  }

  begin(): Advance<SteadyPlace<Grid>> {
    const { engine, seed, tolerance } = this;
    const { stops } = this.course;
    const folds = seed?.chosen ? seed.folds : 0;
    const refined = ({ point: coarse, lineage }: Reached<Grid>): Start<Grid> => {
      const point = atResolution(engine, coarse, engine.resolutionNearOnset(stops[0], tolerance));
      const started =
        stops.length > 1 && startContinuation(engine, point, directionFrom(stops[0], stops[stops.length - 1]));
      return { lineage, started, verified: engine.verify(point, tolerance) };
    };
    const reached = reach(engine, stops[0], seed);
    // A coarse mesh can leave a long, thin plume too far from the true one for Newton's method.
    const first = recoverable(() => refined(reached));
    const { lineage, started, verified } =
      first instanceof SolveError ? refined(reach(engine, stops[0], seed, SECOND_RESOLUTION)) : first;
    const continuation = started && withResolution(started, verified.resolution);
    return {
      solutions: [{ ...resultOf(engine, verified), stop: 0, folds, lineage }],
      notes: lineage.notes,
      stopsDone: 1,
      next: continuation ? { continuation, lineage, stop: 1, folds, stopsDone: 1 } : null,
    };
  }
}
