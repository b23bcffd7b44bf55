/** The life of a solver process: take an assignment, report on it, wait for the next. */
import { setImmediate } from 'node:timers/promises';
import { allowThreads } from '../linalg/threads.ts';
import { allowMemory } from '../memory.ts';
import { OutOfMemory, SolveError, type Batch, type Monitor, type Task, type TaskStart } from '../task.ts';
import { openChannel, type Channel } from './channel.ts';
import { isOrphan } from './orphan.ts';
import type { Assignment, Failure } from './protocol.ts';

export type TaskRunner = (task: Task, start: TaskStart, monitor: Monitor) => Iterable<Batch>;

const PROGRESS_INTERVAL_MS = 100;

export function serveTasks(runTask: TaskRunner): void {
  // Ctrl-C reaches the whole process group, but what it means is for the main process to decide.
  process.on('SIGINT', () => {});
  // Electron would only warn, and leave the task hanging.
  process.on('unhandledRejection', (error) => {
    console.error(error);
    process.exit(1);
  });
  const channel = openChannel();
  channel.onMessage((message) => {
    allowThreads(message.resources.threads);
    allowMemory(message.resources.memory);
    if ('task' in message) void work(runTask, message, channel);
  });
}

async function work(runTask: TaskRunner, { task, start }: Assignment, channel: Channel): Promise<void> {
  try {
    for (const batch of runTask(task, start, monitorOver(channel))) {
      // Computing blocks the event loop, and would strand a half-written batch here.
      await channel.send({ type: 'batch', batch });
      if (batch.checkpoint === null) return;
      // Lets a waiting message in.
      await setImmediate();
    }
    throw new Error('the task ended without a last batch');
  } catch (error) {
    await channel.send(failureOf(error));
  }
}

function failureOf(error: unknown): Failure {
  if (error instanceof OutOfMemory) return { type: 'failed', reason: error.message, needed: error.needed };
  if (error instanceof SolveError) return { type: 'failed', reason: error.message };
  const stack = error instanceof Error ? error.stack : undefined;
  return { type: 'failed', reason: `The solver met an internal error: ${String(error)}`, stack };
}

function monitorOver(channel: Channel): Monitor {
  let lastSent = -Infinity;
  return (progress) => {
    if (isOrphan()) process.exit(1);
    if (performance.now() - lastSent < PROGRESS_INTERVAL_MS) return;
    lastSent = performance.now();
    void channel.send({ type: 'progress', progress });
  };
}
