import type { Run } from '../../src-shared/results/records.ts';
import type { RestingState } from '../store/runs.ts';
import { ActiveRun, type RunContext } from './active-run.ts';

/** Hands the tasks of this process's runs to solvers, in the order of the queue, as many as fit the cores and memory. */
export class RunQueue {
  readonly #context: RunContext;
  /** In the order of the queue. */
  #runs: ActiveRun[] = [];
  /** Runs that were asked for here while another process owned them. */
  readonly #wanted = new Set<number>();
  readonly #jobs: number;
  #freeJobs: number;
  #freeMemory: number;

  constructor(context: RunContext, jobs: number) {
    this.#context = context;
    this.#jobs = this.#freeJobs = jobs;
    this.#freeMemory = context.memory;
  }

  /** Claims a run and queues it last. Does nothing if it is done, queued already, or another live process's. */
  add(id: number): void {
    if (this.#find(id)?.resting === false) return;
    if (!this.#context.library.runs.claim(id)) {
      this.#wanted.add(id);
      return;
    }
    this.#wanted.delete(id);
    const run = new ActiveRun(id, this.#context);
    this.#runs = [...this.#runs.filter((other) => other.id !== id), run];
    // A run whose end could not be recorded stays, so that whoever waits for it learns why.
    run.outcome.then(
      () => (this.#runs = this.#runs.filter((other) => other !== run)),
      () => {},
    );
    run.announce();
    // Its last owner may have died between storing the last batch and saying so.
    run.finishIfIdle();
    this.#dispatch();
  }

  /** The run as it now stands, having been taken over if it was wanted here and its owner has gone. */
  takeOverIfAbandoned(id: number): Run {
    const { runs } = this.#context.library;
    const run = runs.get(id);
    if (run.state !== 'interrupted' || !this.#wanted.has(id)) return run;
    this.add(id);
    return runs.get(id);
  }

  /** Undefined unless the run is in this queue. */
  outcome(id: number): Promise<Run> | undefined {
    return this.#find(id)?.outcome;
  }

  /** Undefined unless the run is in this queue. */
  stop(id: number, state: RestingState): Promise<Run> | undefined {
    const run = this.#find(id);
    if (!run || run.resting) return undefined;
    run.settle(state);
    return run.outcome;
  }

  /** Tasks under way go on; the new order decides which start next. */
  moveToFront(ids: number[]): void {
    const { runs } = this.#context.library;
    runs.moveToFront(ids);
    const order = runs.queueOrder();
    this.#runs.sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
  }

  async close(): Promise<void> {
    for (const run of this.#runs) run.settle('interrupted');
    await this.#context.pool.close();
  }

  #find(id: number): ActiveRun | undefined {
    return this.#runs.find((run) => run.id === id);
  }

  #dispatch(): void {
    while (this.#freeJobs > 0) {
      const run = this.#runs.find(({ hasWaitingTask }) => hasWaitingTask);
      if (!run) return;
      const expected = run.expectedMemory;
      // A task that may not fit at all still starts, alone: its solver keeps what it can reach, and says what it needs.
      if (expected > this.#freeMemory && this.#freeJobs < this.#jobs) return;
      // The estimate is good to a factor of two. No byte is allowed to two solvers.
      const memory = Math.floor(Math.min(this.#freeMemory, Math.max(2 * expected, this.#context.memory / this.#jobs)));
      this.#freeJobs--;
      this.#freeMemory -= memory;
      void run.workOnNextTask(memory).finally(() => {
        this.#freeJobs++;
        this.#freeMemory += memory;
        this.#dispatch();
      });
    }
  }
}
