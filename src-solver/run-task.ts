import { BranchJob } from './continuation/branch-job.ts';
import type { Job } from './continuation/job.ts';
import type { Engine } from './continuation/problem.ts';
import { engineFor } from './engines.ts';
import { EvolveJob } from './evolution/evolve-job.ts';
import { MaximaJob } from './maxima/maxima-job.ts';
import { pack, unpack } from './packing.ts';
import { stabilityJob, withStability } from './stability/jobs.ts';
import { type Batch, type Monitor, type Seed, SolveError, type Task, type TaskStart } from './task.ts';

/** Raise it whenever a job's position changes form. A checkpoint of another version is not resumed from. */
const CHECKPOINT_VERSION = 1;

function positionIn(checkpoint: Uint8Array): unknown {
  const saved = unpack(checkpoint) as { version: number; position: unknown } | null;
  if (saved?.version !== CHECKPOINT_VERSION) throw new SolveError("the run's checkpoint is damaged");
  return saved.position;
}

function jobFor(task: Task, engine: Engine<unknown>, seed: Seed | undefined, monitor: Monitor): Job<unknown> {
  if (task.kind === 'stability') return stabilityJob(task, seed, monitor);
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
    const { next, ...results } = checkpoint ? job.advance(positionIn(checkpoint)) : job.begin();
    checkpoint = next === null ? null : pack({ version: CHECKPOINT_VERSION, position: next });
    yield { solutions: [], events: [], notes: [], ...results, checkpoint };
  } while (checkpoint);
}
