/** A real solver process with made-up numerics, which misbehaves as its task's Pr tells it to. */
import { serveTasks } from '../../../src-solver/process/serve.ts';
import {
  OutOfMemory,
  SolveError,
  type Batch,
  type Monitor,
  type Task,
  type TaskStart,
} from '../../../src-solver/task.ts';
import { madeUpRoll, NO_FLOW, SCRIPT } from './made-up.ts';

function* runTask(task: Task, start: TaskStart, monitor: Monitor): Generator<Batch> {
  const stops = task.kind === 'branch' ? task.stops : task.rayleighs.map((ra) => ({ ra, pr: task.pr, alpha: 2 }));
  const first = start.checkpoint?.[0] ?? 0;
  for (let stop = first; stop < stops.length; stop++) {
    const point = stops[stop];
    const iterate = (): void => monitor({ ...point, iteration: 1, residual: 1e-3, unknowns: 100 });
    iterate();
    misbehave(point.pr, stop, stop === first, iterate);
    const roll = madeUpRoll(point, { stop, nuError: task.tolerance / 2 });
    const maxima = [
      { ...roll, maximum: 1, optimal: true },
      { ...roll, alpha: 5, nu: roll.nu * 0.9, maximum: 2, optimal: false },
    ];
    const crosses = task.kind === 'maxima' && point.ra === 1e5;
    yield {
      solutions: task.kind === 'branch' ? [roll] : maxima,
      events: crosses ? [{ ...point, type: 'crossover', ra: 9e4, nu: 5, maximum: 2, fields: NO_FLOW }] : [],
      notes: crosses ? [`The lead changes at Pr = ${point.pr}.`] : [],
      stopsDone: stop + 1,
      checkpoint: stop + 1 < stops.length ? Uint8Array.of(stop + 1) : null,
    };
  }
}

function misbehave(pr: number, stop: number, justStarted: boolean, iterate: () => void): void {
  const nap = (ms: number): unknown => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  if (pr === SCRIPT.diesAfterEachPoint && !justStarted) process.kill(process.pid, 'SIGKILL');
  if (stop !== 1) return;
  if (pr === SCRIPT.alwaysDiesOnSecond) process.exit(7);
  if (pr === SCRIPT.givesUpOnSecond) throw new SolveError('Newton diverged.');
  if (pr === SCRIPT.hasBugOnSecond) throw new TypeError('a slip');
  if (justStarted) return;
  if (pr === SCRIPT.needsMemoryOnceOnSecond) throw new OutOfMemory('It needs more.', { needed: 7e8 });
  if (pr === SCRIPT.hangsOnceOnSecond) nap(Infinity);
  while (pr === SCRIPT.toilsOnceOnSecond) {
    nap(10);
    iterate();
  }
}

serveTasks(runTask);
