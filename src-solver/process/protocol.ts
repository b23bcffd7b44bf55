/** The messages between the main process and a solver process. A solver works on one assignment at a time. */
import type { Batch, Progress, Task, TaskStart } from '../task.ts';

export interface Assignment {
  task: Task;
  start: TaskStart;
}

/** An assignment ends with the batch whose checkpoint is null, or with `failed`. */
export type SolverMessage =
  { type: 'progress'; progress: Progress } | { type: 'batch'; batch: Batch } | { type: 'failed'; reason: string };
