import { BranchJob } from './continuation/branch-job.ts';
import type { Job } from './continuation/job.ts';
import { DirectEngine } from './elements/engine.ts';
import { MaximaJob } from './maxima/maxima-job.ts';
import { pack, unpack } from './packing.ts';
import { type Batch, type Monitor, SolveError, type Task, type TaskStart } from './task.ts';

/** Raise it whenever a job's position changes form. A checkpoint of another version is not resumed from. */
const CHECKPOINT_VERSION = 1;

function positionIn(checkpoint: Uint8Array): unknown {
  const saved = unpack(checkpoint) as { version: number; position: unknown } | null;
  if (saved?.version !== CHECKPOINT_VERSION) throw new SolveError("the run's checkpoint is damaged");
  return saved.position;
}

/** Each step starts from the bytes of the checkpoint before it, so a resumed task gives the very same results. */
export function* runTask(task: Task, start: TaskStart, monitor: Monitor): Generator<Batch, void> {
  const engine = new DirectEngine(task.walls, monitor);
  const job: Job<unknown> =
    task.kind === 'branch' ? new BranchJob(engine, task, start.seed) : new MaximaJob(engine, task, start.seed);
  let checkpoint = start.checkpoint ?? null;
  do {
    engine.forget();
    const { next, ...results } = checkpoint ? job.advance(positionIn(checkpoint)) : job.begin();
    checkpoint = next === null ? null : pack({ version: CHECKPOINT_VERSION, position: next });
    yield { solutions: [], events: [], notes: [], ...results, checkpoint };
  } while (checkpoint);
}
