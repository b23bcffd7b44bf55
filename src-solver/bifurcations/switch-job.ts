/** Follows whatever is born at an event, and says which of the stops it does not reach. */
import { DirectEngine } from '../elements/engine.ts';
import type { Advance, Job } from '../job.ts';
import { OrbitJob } from '../orbits/orbit-job.ts';
import { PARAMETER_NAMES, type Parameters, describeValues, parametersOf } from '../parameters.ts';
import { BranchJob } from '../rolls/branch-job.ts';
import { describeLoss } from '../rolls/branch-walk.ts';
import { withStability } from '../stability/jobs.ts';
import { ROLL_SYMMETRY } from '../symmetry.ts';
import { type BranchEvent, type Monitor, SolveError, type SwitchTask, recoverable } from '../task.ts';
import { narrowed, singleRollAt } from './more-rolls.ts';
import { NewBranchJob } from './new-branch-job.ts';
import type { BranchOrigin } from './results.ts';

export interface SwitchPosition {
  origin: BranchOrigin;
  /** At a junction with more rolls. */
  repeats?: number;
  /** Whether it leaves towards higher values. */
  ascends?: boolean;
  /** The stops that have a result. */
  reached: number[];
  inner: unknown;
}

type Start = Parameters & Pick<BranchEvent, 'type' | 'repeats'>;

/** The job for the branch of an event. It needs the event itself only to begin. */
export function jobOnBranch(task: SwitchTask, start: Start, monitor: Monitor, event?: BranchEvent): Job<unknown> {
  const { type, repeats } = start;
  if (type === 'hopf') return new OrbitJob(task, start, monitor, event);
  const engine = new DirectEngine(task.walls, monitor);
  const job: Job<unknown> = repeats
    ? new BranchJob(
        engine,
        { ...task, stops: task.stops.map((stop) => narrowed(stop, repeats)) },
        event && singleRollAt(event, repeats),
      )
    : new NewBranchJob(engine, task, parametersOf(start), event);
  return task.stability ? withStability(job, task, monitor) : job;
}

export class SwitchJob implements Job<SwitchPosition> {
  private readonly task: SwitchTask;
  private readonly event?: BranchEvent;
  private readonly monitor: Monitor;

  constructor(task: SwitchTask, event: BranchEvent | undefined, monitor: Monitor) {
    [this.task, this.event, this.monitor] = [task, event, monitor];
  }

  begin(): Advance<SwitchPosition> {
    const { task, event, monitor } = this;
    if (!event) throw new SolveError('the event to switch at is missing');
    if ((event.type !== 'hopf' && event.type !== 'branch-point') || event.period !== undefined) {
      throw new SolveError('a new branch is followed only from a Hopf point or a branch point of a steady state');
    }
    if (event.repeats === 1)
      throw new SolveError('the other branch there has two layers of rolls, and such states are not followed');
    const first = jobOnBranch(task, event, monitor, event).begin();
    const { repeats, nu } = event;
    const origin = first.branch?.origin ?? { type: event.type, ...parametersOf(event), nu, symmetry: ROLL_SYMMETRY };
    return this.labelled(first, { origin, repeats, ascends: first.ascends, reached: [] });
  }

  advance({ inner, ...position }: SwitchPosition): Advance<SwitchPosition> {
    const job = jobOnBranch(this.task, { ...position.origin, repeats: position.repeats }, this.monitor);
    const advance = recoverable(() => job.advance(inner));
    if (!(advance instanceof SolveError)) return this.labelled(advance, position);
    const notes = [describeLoss(advance.message)];
    return this.labelled({ notes, stopsDone: this.task.stops.length, next: null }, position);
  }

  private labelled(advance: Advance<unknown>, before: Omit<SwitchPosition, 'inner'>): Advance<SwitchPosition> {
    const { solutions = [], orbits = [], events = [], notes = [], stopsDone, next } = advance;
    const reached = [...before.reached, ...[...solutions, ...orbits].map(({ stop }) => stop)];
    const position = { ...before, reached };
    const labelled = { solutions, orbits, events, notes, stopsDone, branch: { number: 1, origin: before.origin } };
    if (next !== null) return { ...labelled, next: { ...position, inner: next } };
    const missed = this.describeMissed(position);
    if (!missed) return { ...labelled, next };
    if (reached.length === 0 && events.length === 0)
      throw new SolveError([`${missed}.`, ...notes].join(' ').slice(0, -1));
    return { ...labelled, notes: [...notes, `${missed[0].toUpperCase()}${missed.slice(1)}.`], next };
  }

  private describeMissed({ origin, ascends, reached }: Omit<SwitchPosition, 'inner'>): string | null {
    const { along, stops } = this.task;
    const missed = stops.filter((_, stop) => !reached.includes(stop));
    if (missed.length === 0) return null;
    const where = `the new branch was not found at ${describeValues(along, missed)}`;
    if (ascends === undefined || missed.every((stop) => stop[along] > origin[along] === ascends)) return where;
    return `${where}: it leaves ${describeValues(along, [origin])} towards ${ascends ? 'higher' : 'lower'} ${PARAMETER_NAMES[along]}`;
  }
}
