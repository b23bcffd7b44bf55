import { BalloonJob } from './balloon/balloon-job.ts';
import { DiagramJob } from './bifurcations/diagram-job.ts';
import { SwitchJob } from './bifurcations/switch-job.ts';
import { checkpointOf, positionIn } from './checkpoint.ts';
import { followJob } from './curves/follow-job.ts';
import { engineFor } from './engines.ts';
import { EvolveJob } from './evolution/evolve-job.ts';
import type { Job } from './job.ts';
import { MaximaJob } from './maxima/maxima-job.ts';
import { BranchJob } from './rolls/branch-job.ts';
import type { RollEngine } from './rolls/engine.ts';
import { stabilityJob, withStability } from './stability/jobs.ts';
import { stoppingAt } from './stop-at.ts';
import type { Batch, Monitor, Task, TaskStart } from './task.ts';

function jobFor(task: Task, engine: RollEngine<unknown>, { seed, event }: TaskStart, monitor: Monitor): Job<unknown> {
  if (task.kind === 'stability') return stabilityJob(task, seed, monitor);
  if (task.kind === 'balloon') return new BalloonJob(task, monitor);
  if (task.kind === 'evolve') return new EvolveJob(task, seed, monitor);
  if (task.kind === 'follow') return followJob(task, event, monitor);
  if (task.kind === 'diagram') return new DiagramJob(task, seed, monitor);
  let job: Job<unknown>;
  if (task.kind === 'switch') job = new SwitchJob(task, event, monitor);
  else {
    job = task.kind === 'branch' ? new BranchJob(engine, task, seed) : new MaximaJob(engine, task, seed);
    if (task.stability) job = withStability(job, task, monitor);
  }
  const { length } = task.kind === 'maxima' ? task.rayleighs : task.stops;
  return task.stopAt ? stoppingAt(job, task.stopAt, length) : job;
}

/** Each step starts from the bytes of the checkpoint before it, so a resumed task gives the very same results. */
export function* runTask(task: Task, start: TaskStart, monitor: Monitor): Generator<Batch, void> {
  const engine = engineFor(task, monitor);
  const job = jobFor(task, engine, start, monitor);
  let checkpoint = start.checkpoint ?? null;
  do {
    engine.forget();
    const { next, ending, ascends, waypoints, end, ...results } = checkpoint
      ? job.advance(positionIn(checkpoint, task))
      : job.begin();
    checkpoint = next === null ? null : checkpointOf(next);
    yield {
      solutions: [],
      events: [],
      notes: [],
      ...results,
      checkpoint,
      ...(ending !== undefined && { ending: checkpointOf(ending) }),
    };
  } while (checkpoint);
}
