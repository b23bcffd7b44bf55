import { BalloonJob } from './balloon/balloon-job.ts';
import { checkpointOf, positionIn } from './checkpoint.ts';
import { engineFor } from './engines.ts';
import { EvolveJob } from './evolution/evolve-job.ts';
import type { Job } from './job.ts';
import { MaximaJob } from './maxima/maxima-job.ts';
import { BranchJob } from './rolls/branch-job.ts';
import type { RollEngine } from './rolls/engine.ts';
import { stabilityJob, withStability } from './stability/jobs.ts';
import type { Batch, Monitor, Seed, Task, TaskStart } from './task.ts';

function jobFor(task: Task, engine: RollEngine<unknown>, seed: Seed | undefined, monitor: Monitor): Job<unknown> {
  if (task.kind === 'stability') return stabilityJob(task, seed, monitor);
  if (task.kind === 'balloon') return new BalloonJob(task, monitor);
  if (task.kind === 'evolve') return new EvolveJob(task, seed, monitor);
  const job: Job<unknown> =
    task.kind === 'branch' ? new BranchJob(engine, task, seed) : new MaximaJob(engine, task, seed);
  return task.stability ? withStability(job, task, monitor) : job;
}

/** Each step starts from the bytes of the checkpoint before it, so a resumed task gives the very same results. */
export function* runTask(task: Task, start: TaskStart, monitor: Monitor): Generator<Batch, void> {
  const engine = engineFor(task, monitor);
  const job = jobFor(task, engine, start.seed, monitor);
  let checkpoint = start.checkpoint ?? null;
  do {
    engine.forget();
    const { next, ending, ...results } = checkpoint ? job.advance(positionIn(checkpoint, task)) : job.begin();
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
