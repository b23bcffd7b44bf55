import type { Assignment, Failure, Resources, SolverMessage } from '../../src-solver/process/protocol.ts';
import type { Batch, Progress } from '../../src-solver/task.ts';
import type { Launcher, SolverProcess } from './launcher.ts';

/** `failed`: the solver gave up, and would again. `crashed`: its process was lost. `stopped`: it was told to. */
export type Ending = { type: 'done' | 'stopped' } | { type: 'crashed'; reason: string } | Failure;

/** If a callback throws, the solver is stopped and the attempt rejects. */
export interface Observer {
  onProgress(progress: Progress): void;
  onBatch(batch: Batch): void;
}

interface Attempt extends PromiseWithResolvers<Ending> {
  observer: Observer;
}

/** Silence is counted in ticks, so a night with the lid closed is one tick and not a hang. */
const SILENT_TICKS = 10;

/** One solver process, watched: every attempt at a task ends, whatever becomes of the process. */
export class Solver {
  readonly #process: SolverProcess;
  readonly #silenceMs: number;
  readonly #exit = Promise.withResolvers<undefined>();
  #alive = true;
  #attempt: Attempt | undefined;
  #silentTicks = 0;

  constructor(launcher: Launcher, silenceMs: number) {
    this.#silenceMs = silenceMs;
    this.#process = launcher({
      onMessage: (message) => this.#receive(message),
      onExit: (reason) => {
        this.#alive = false;
        this.#end({ type: 'crashed', reason });
        this.#exit.resolve(undefined);
      },
    });
  }

  get alive(): boolean {
    return this.#alive;
  }

  get exited(): Promise<void> {
    return this.#exit.promise;
  }

  async attempt(assignment: Assignment, observer: Observer, signal: AbortSignal): Promise<Ending> {
    const attempt = { ...Promise.withResolvers<Ending>(), observer };
    const stop = (): void => this.stop();
    const watchdog = setInterval(() => this.#tick(), this.#silenceMs / SILENT_TICKS);
    signal.addEventListener('abort', stop);
    this.#attempt = attempt;
    this.#silentTicks = 0;
    try {
      this.#process.send(assignment);
      return await attempt.promise;
    } finally {
      clearInterval(watchdog);
      signal.removeEventListener('abort', stop);
    }
  }

  grant(resources: Resources): void {
    this.#process.send({ resources });
  }

  /** Kills the process. Whatever it had still to report is ignored. */
  stop(ending: Ending = { type: 'stopped' }): void {
    this.#end(ending);
    if (this.#alive) this.#process.kill();
    this.#alive = false;
  }

  #receive(message: SolverMessage): void {
    const attempt = this.#attempt;
    if (!attempt) return;
    this.#silentTicks = 0;
    try {
      switch (message.type) {
        case 'progress':
          attempt.observer.onProgress(message.progress);
          break;
        case 'batch':
          attempt.observer.onBatch(message.batch);
          if (message.batch.checkpoint === null) this.#end({ type: 'done' });
          break;
        case 'failed':
          // After a failure the process is not trusted with another task.
          this.stop(message);
      }
    } catch (error) {
      attempt.reject(error);
      this.stop();
    }
  }

  #tick(): void {
    if (++this.#silentTicks < SILENT_TICKS) return;
    this.stop({ type: 'crashed', reason: `was silent for ${this.#silenceMs / 1000} s` });
  }

  #end(ending: Ending): void {
    this.#attempt?.resolve(ending);
    this.#attempt = undefined;
  }
}
