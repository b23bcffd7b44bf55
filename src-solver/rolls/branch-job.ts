/** Follows one branch through a task's stops. After a fold it passes them again, in the other direction. */
import {
  type Continuation,
  continueTo,
  describeEnd,
  startContinuation,
  withResolution,
} from '../continuation/branch.ts';
import { directionFrom } from '../continuation/coordinates.ts';
import { atResolution } from '../continuation/grids.ts';
import type { Advance, Job } from '../job.ts';
import { describeParameters } from '../parameters.ts';
import { type BranchTask, type Lineage, type Seed, SolveError, recoverable } from '../task.ts';
import { Budget, BudgetSpent } from './budget.ts';
import type { RollEngine, Verified } from './engine.ts';
import { describeCrossing, staysStandard } from './lineage.ts';
import { eventAt, resultOf } from './results.ts';
import { type Reached, reach } from './routes.ts';

interface Position<Grid> {
  continuation: Continuation<Grid>;
  lineage: Lineage;
  /** The stop that lies ahead. */
  stop: number;
  folds: number;
  stopsDone: number;
}

interface Start<Grid> {
  lineage: Lineage;
  started: Continuation<Grid> | false;
  verified: Verified<Grid>;
}

/** Of the way to a first stop whose coarse solution could not be refined. */
const SECOND_RESOLUTION = 2e-7;
/** A closed branch would be followed for ever. */
const MAX_FOLDS = 12;

export class BranchJob<Grid> implements Job<Position<Grid>> {
  private readonly engine: RollEngine<Grid>;
  private readonly task: BranchTask;
  private readonly seed?: Seed;

  constructor(engine: RollEngine<Grid>, task: BranchTask, seed?: Seed) {
    this.engine = engine;
    this.task = task;
    this.seed = seed;
  }

  begin(): Advance<Position<Grid>> {
    const { engine, seed } = this;
    const { stops, tolerance } = this.task;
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

  advance(position: Position<Grid>): Advance<Position<Grid>> {
    const { engine, task } = this;
    const { stop, folds } = position;
    const from = position.continuation.current.point;
    const resolution = engine.resolutionNearOnset(task.stops[stop], from.resolution);
    const budget = new Budget(folds > 0 ? `following the branch beyond fold ${folds}` : '');
    const start = withResolution(position.continuation, resolution);
    const outcome = recoverable(() => engine.within(budget, () => continueTo(engine, start, task.stops[stop])));
    if (outcome instanceof SolveError) {
      if (folds === 0 || !(outcome instanceof BudgetSpent)) throw outcome;
      const note = `The branch could not be followed any further: ${outcome.message}.`;
      return { notes: [note], stopsDone: task.stops.length, next: null };
    }
    const { continuation, crossings } = outcome;
    const { point, tangent } = continuation.current;
    const notes = crossings.map(describeCrossing);
    const ending = (note: string): Advance<Position<Grid>> => ({
      notes: [...notes, note],
      stopsDone: task.stops.length,
      next: null,
    });

    if (outcome.at === 'end') {
      const reason = describeEnd(continuation, outcome.failure);
      if (outcome.failure.cause === 'other-branch') return ending(`The branch ends: ${reason}.`);
      if (folds === 0) throw new SolveError(reason);
      return ending(`The branch could not be followed any further: ${reason}.`);
    }

    const path = { point, crossings, folds: outcome.at === 'fold' ? [point.parameters] : [] };
    const lineage = {
      origin: position.lineage.origin,
      standard: position.lineage.standard && staysStandard(from.parameters, path, task.walls),
      notes: [...position.lineage.notes, ...notes],
    };
    if (outcome.at === 'fold') {
      // At a fold the tangent is the Jacobian's null vector.
      const events = [eventAt(engine, 'fold', point, { mode: { re: engine.encodeChange(point, tangent.state) } })];
      if (folds >= MAX_FOLDS) return { ...ending(`The branch was left after ${folds + 1} folds.`), events };
      const next = { ...position, continuation, lineage, stop: stop + continuation.sense, folds: folds + 1 };
      return { events, notes, stopsDone: position.stopsDone, next };
    }

    const verified = engine.verify(point, task.tolerance);
    const solutions = [{ ...resultOf(engine, verified), stop, folds, lineage }];
    const following = stop + continuation.sense;
    if (following < 0) {
      const note = `After its fold the branch leaves the range where it came in, at ${describeParameters(task.stops[0])}.`;
      return { ...ending(note), solutions };
    }
    const stopsDone = Math.max(position.stopsDone, stop + 1);
    const next = {
      continuation: withResolution(continuation, verified.resolution),
      lineage,
      stop: following,
      folds,
      stopsDone,
    };
    return { solutions, notes, stopsDone, next: following < task.stops.length ? next : null };
  }
}
