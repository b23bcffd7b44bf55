/**
 * A bifurcation diagram: the rolls through a range, then the branch of each Hopf and branch point on them, and so on to
 * a given depth. A branch that runs from one such point to another is followed once.
 */
import { distance } from '../continuation/coordinates.ts';
import { DirectEngine } from '../elements/engine.ts';
import type { Advance, BranchEnd, Job } from '../job.ts';
import { describeParameters } from '../parameters.ts';
import { BranchJob } from '../rolls/branch-job.ts';
import { describeLoss } from '../rolls/branch-walk.ts';
import { paritiesOf } from '../stability/classes.ts';
import { withStability } from '../stability/jobs.ts';
import { ROLL_SYMMETRY, keptBy } from '../symmetry.ts';
import {
  type BranchEvent,
  type DiagramTask,
  type Monitor,
  type Seed,
  SolveError,
  type SwitchTask,
  recoverable,
} from '../task.ts';
import { classOf } from './parent.ts';
import type { BranchOrigin } from './results.ts';
import { jobOnBranch } from './switch-job.ts';

/** Checkpoints hold no bytes, so an event's fields are kept as text. */
type Kept = Omit<BranchEvent, 'fields' | 'mode'> & { fields: string; mode?: string[] };

interface Waiting {
  event: Kept;
  /** Of the branch that is born there. */
  depth: number;
}

interface Position {
  /** The branch that is being followed, if one is. The rolls have no label. */
  current: { inner: unknown; depth: number; label?: { number: number; origin: BranchOrigin } } | null;
  waiting: Waiting[];
  /** Where branches have ended on others. The branch that is born at such a place has been followed. */
  ends: BranchEnd[];
  branches: number;
  stopsDone: number;
}

/** In the coordinates of continuation, and in Nu: two events this close are one. */
const SAME_EVENT = 1e-4;
/** An orbit that shrinks is last seen about this near its Hopf point, in those coordinates and in frequency. */
const NEAR_HOPF = 0.04;

const textOf = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');
const bytesOf = (text: string): Uint8Array => new Uint8Array(Buffer.from(text, 'base64'));

function kept({ fields, mode, ...rest }: BranchEvent): Kept {
  return { ...rest, fields: textOf(fields), mode: mode && [mode.re, ...(mode.im ? [mode.im] : [])].map(textOf) };
}

function restored({ fields, mode, ...rest }: Kept): BranchEvent {
  const [re, im] = mode?.map(bytesOf) ?? [];
  return { ...rest, fields: bytesOf(fields), ...(mode && { mode: { re, im } }) };
}

/** A branch point that breaks no symmetry is only two branches passing close by. */
function hasBranch(event: BranchEvent): boolean {
  const { type, period, repeats, stateSymmetry = ROLL_SYMMETRY } = event;
  if (period !== undefined || repeats !== undefined) return false;
  return (
    type === 'hopf' ||
    (type === 'branch-point' && keptBy(stateSymmetry, paritiesOf(classOf(event), stateSymmetry)) !== stateSymmetry)
  );
}

function isAt(event: Kept, end: BranchEnd): boolean {
  if (event.type !== 'hopf')
    return !end.frequency && distance(event, end) < SAME_EVENT && Math.abs(event.nu / end.nu - 1) < SAME_EVENT;
  return distance(event, end) < NEAR_HOPF && Math.abs(end.frequency / (event.frequency ?? NaN) - 1) < NEAR_HOPF;
}

export class DiagramJob implements Job<Position> {
  private readonly task: DiagramTask;
  private readonly seed?: Seed;
  private readonly monitor: Monitor;

  constructor(task: DiagramTask, seed: Seed | undefined, monitor: Monitor) {
    [this.task, this.seed, this.monitor] = [task, seed, monitor];
  }

  begin(): Advance<Position> {
    return this.after(this.rolls().begin(), {
      current: { inner: null, depth: 0 },
      waiting: [],
      ends: [],
      branches: 0,
      stopsDone: 0,
    });
  }

  advance(position: Position): Advance<Position> {
    const { current } = position;
    if (!current) return this.beginNext(position);
    const job = current.label ? jobOnBranch(this.switchTask, current.label.origin, this.monitor) : this.rolls();
    const advance = recoverable(() => job.advance(current.inner));
    if (!(advance instanceof SolveError)) return this.after(advance, position);
    return this.after({ notes: [describeLoss(advance.message)], stopsDone: 0, next: null }, position);
  }

  private get switchTask(): SwitchTask {
    const { stops } = this.task;
    return { ...this.task, kind: 'switch', stability: true, stops: this.descends ? stops.toReversed() : stops };
  }

  private get descends(): boolean {
    const { along, stops } = this.task;
    return stops[0][along] > stops[1][along];
  }

  private rolls(): Job<unknown> {
    const { task, monitor } = this;
    return withStability(new BranchJob(new DirectEngine(task.walls, monitor), task, this.seed), task, monitor);
  }

  private beginNext(position: Position): Advance<Position> {
    const {
      waiting: [{ event, depth }, ...waiting],
      branches,
      stopsDone,
    } = position;
    const first = recoverable(() => jobOnBranch(this.switchTask, event, this.monitor, restored(event)).begin());
    if (first instanceof SolveError) {
      const notes = [`The branch that is born at ${describeParameters(event)} is left out: ${first.message}.`];
      return this.after({ notes, stopsDone, next: null }, { ...position, waiting });
    }
    const label = first.branch && { ...first.branch, number: branches + 1 };
    return this.after(first, { ...position, current: { inner: null, depth, label }, waiting, branches: branches + 1 });
  }

  /** Takes in one step of the current branch. */
  private after(advance: Advance<unknown>, position: Position): Advance<Position> {
    const { solutions = [], orbits = [], events = [], notes = [], next: inner, end } = advance;
    const { current, branches } = position;
    const depth = (current?.depth ?? 0) + 1;
    const born =
      depth > this.task.depth ? [] : events.filter(hasBranch).map((event) => ({ event: kept(event), depth }));
    const ends = [...position.ends, ...(end ? [end] : [])];
    const waiting = [...position.waiting, ...born].filter(({ event }) => !ends.some((each) => isAt(event, each)));
    const isDone = inner === null && waiting.length === 0;
    // The rolls count for the first half of the stops, and the last is settled only with the whole diagram.
    const { length } = this.task.stops;
    const ofBranches = Math.floor(((length / 2) * branches) / (branches + waiting.length + 1));
    const stopsDone = isDone
      ? length
      : Math.max(
          position.stopsDone,
          branches ? Math.floor(length / 2) + ofBranches : Math.floor(advance.stopsDone / 2),
        );
    const next = {
      current: current && inner !== null ? { ...current, inner } : null,
      waiting,
      ends,
      branches,
      stopsDone,
    };
    const renumbered = <Result extends { stop: number }>(result: Result): Result =>
      current?.label && this.descends ? { ...result, stop: length - 1 - result.stop } : result;
    return {
      solutions: solutions.map(renumbered),
      orbits: orbits.map(renumbered),
      events,
      notes,
      ...(current?.label && { branch: current.label }),
      stopsDone,
      next: isDone ? null : next,
    };
  }
}
