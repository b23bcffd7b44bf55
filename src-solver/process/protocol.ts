/** The messages between the main process and a solver process. A solver works on one assignment at a time. */
import type { Batch, Progress, Task, TaskStart } from '../task.ts';

export interface Resources {
  /** That a large solve may use. */
  threads: number;
  /** In bytes. */
  memory: number;
}

export interface Assignment {
  task: Task;
  start: TaskStart;
  resources: Resources;
}

/** A busy solver takes up new resources after its next batch. */
export type MainMessage = Assignment | { resources: Resources };

export interface Failure {
  type: 'failed';
  reason: string;
  /** Of an internal error. */
  stack?: string;
  /** The bytes that would have let it go on, if it was short of memory. */
  needed?: number;
}

/** An assignment ends with the batch whose checkpoint is null, or with a failure. */
export type SolverMessage = { type: 'progress'; progress: Progress } | { type: 'batch'; batch: Batch } | Failure;
