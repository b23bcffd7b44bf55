/** Follows one branch through a task's stops. After a fold it passes them again, in the other direction. */
import { supercriticality } from '../analysis/onset.ts';
import { describeParameters } from '../parameters.ts';
import { type BranchTask, type Seed, SolveError } from '../task.ts';
import { directionFrom } from './coordinates.ts';
import type { Advance, Job } from './job.ts';
import type { Engine } from './problem.ts';
import { eventAt, resultOf } from './results.ts';
import { atResolution, lost, reach } from './travel.ts';
import { type Walker, describeDeadEnd, startWalk, walk, withResolution } from './walk.ts';

interface Position<Grid> {
  walker: Walker<Grid>;
  /** The stop that lies ahead. */
  stop: number;
  folds: number;
  stopsDone: number;
}

const MAX_FOLDS = 12;

export class BranchJob<Grid> implements Job<Position<Grid>> {
  private readonly engine: Engine<Grid>;
  private readonly task: BranchTask;
  private readonly seed?: Seed;

  constructor(engine: Engine<Grid>, task: BranchTask, seed?: Seed) {
    this.engine = engine;
    this.task = task;
    this.seed = seed;
  }

  begin(): Advance<Position<Grid>> {
    const { engine, seed } = this;
    const { stops, tolerance } = this.task;
    const folds = seed?.chosen ? seed.folds : 0;
    const point = atResolution(engine, reach(engine, stops[0], seed), this.resolutionFor(0, tolerance));
    const walker = stops.length > 1 ? startWalk(engine, point, directionFrom(stops[0], stops[stops.length - 1])) : null;
    if (stops.length > 1 && !walker) throw lost(stops[0]);
    const verified = engine.verify(point, tolerance);
    return {
      solutions: [{ ...resultOf(engine, verified), stop: 0, folds }],
      stopsDone: 1,
      next: walker && { walker: withResolution(walker, verified.resolution), stop: 1, folds, stopsDone: 1 },
    };
  }

  advance(position: Position<Grid>): Advance<Position<Grid>> {
    const { engine, task } = this;
    const { stop, folds } = position;
    const resolution = this.resolutionFor(stop, position.walker.foothold.point.resolution);
    const arrival = walk(engine, withResolution(position.walker, resolution), task.stops[stop]);
    const { walker } = arrival;
    const { point } = walker.foothold;
    const ending = (note: string): Advance<Position<Grid>> => ({
      notes: [note],
      stopsDone: task.stops.length,
      next: null,
    });

    if (arrival.at === 'dead end') {
      const reason = describeDeadEnd(walker, arrival.mishap);
      if (arrival.mishap === 'divergence' && folds === 0) throw new SolveError(reason);
      return ending(`The branch ends: ${reason}.`);
    }
    if (arrival.at === 'fold') {
      const events = [eventAt(engine, 'fold', point)];
      if (folds >= MAX_FOLDS) return { ...ending(`The branch was left after ${folds + 1} folds.`), events };
      const next = { ...position, walker, stop: stop + walker.sense, folds: folds + 1 };
      return { events, stopsDone: position.stopsDone, next };
    }

    const verified = engine.verify(point, task.tolerance);
    const solutions = [{ ...resultOf(engine, verified), stop, folds }];
    const following = stop + walker.sense;
    if (following < 0) {
      const note = `After its fold the branch leaves the range where it came in, at ${describeParameters(task.stops[0])}.`;
      return { ...ending(note), solutions };
    }
    const stopsDone = Math.max(position.stopsDone, stop + 1);
    const next = { walker: withResolution(walker, verified.resolution), stop: following, folds, stopsDone };
    return { solutions, stopsDone, next: following < task.stops.length ? next : null };
  }

  /** The grid's error moves onset, which must stay on the right side of the stop. */
  private resolutionFor(stop: number, wanted: number): number {
    return Math.min(wanted, Math.max(1e-12, 1e-3 * supercriticality(this.task.stops[stop], this.task.walls)));
  }
}
