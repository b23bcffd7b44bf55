import { messageOf } from '../../src-shared/api/errors.ts';
import { fromPrandtl, toPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { LogLine, Run } from '../../src-shared/results/records.ts';
import type { NewtonStep, ServiceListener } from '../../src-shared/api/service-events.ts';
import { describeParameters } from '../../src-solver/parameters.ts';
import type { Failure } from '../../src-solver/process/protocol.ts';
import type { Batch, Progress } from '../../src-solver/task.ts';
import type { Library } from '../store/library.ts';
import type { RestingState } from '../store/runs.ts';
import type { StoredTask } from '../store/tasks.ts';
import { commitBatch } from './commit-batch.ts';
import { expectedMemory } from './memory.ts';
import { ProgressMeter } from './progress-meter.ts';
import { loadStart } from './seeds.ts';
import type { Budget, SolverPool } from './solver-pool.ts';
import type { Observer } from './solver.ts';

export interface RunContext {
  library: Library;
  pool: SolverPool;
  /** The bytes that all solvers together may take. */
  memory: number;
  version: string;
  emit: ServiceListener;
}

/** How often in a row a task may lose its solver, with nothing stored in between, before it fails. */
export const MAX_RESTARTS = 3;

function summarise([first, ...others]: string[]): string {
  return others.length === 0 ? first : `${first} (${others.length} more failed; see the run's log.)`;
}

/** A run that this process owns, from when it is queued until it comes to rest. */
export class ActiveRun {
  readonly id: number;
  readonly #context: RunContext;
  readonly #waiting: StoredTask[];
  /** By task: what a solver asked for when its share of memory proved too small. */
  readonly #neededMemory = new Map<number, number>();
  readonly #meter: ProgressMeter;
  readonly #failures: string[] = [];
  /** One for each task under way. */
  readonly #working = new Set<AbortController>();
  readonly #outcome = Promise.withResolvers<Run>();
  #started = false;
  #resting = false;
  #newton: NewtonStep | null = null;

  constructor(id: number, context: RunContext) {
    const tasks = context.library.tasks.ofRun(id);
    this.id = id;
    this.#context = context;
    this.#waiting = tasks.filter(({ done }) => !done);
    this.#meter = new ProgressMeter(tasks);
    // Nobody need be waiting for it.
    this.#outcome.promise.catch(() => {});
  }

  /** The run once it has come to rest. Rejects if the library could not record that. */
  get outcome(): Promise<Run> {
    return this.#outcome.promise;
  }

  get resting(): boolean {
    return this.#resting;
  }

  get hasWaitingTask(): boolean {
    return !this.#resting && this.#waiting.length > 0;
  }

  /** Of the task that is next. */
  get expectedMemory(): number {
    const [{ id, definition, seed }] = this.#waiting;
    const subject = seed === null ? undefined : this.#context.library.solutions.get(seed);
    return (
      this.#neededMemory.get(id) ?? expectedMemory(definition, subject && { ...subject, pr: fromPrandtl(subject.pr) })
    );
  }

  /** Takes the next task to its end. A failure is kept for later, so that the other tasks still finish. */
  async workOnNextTask(allowedMemory: number): Promise<void> {
    const memory = { expected: this.expectedMemory, allowed: allowedMemory };
    const [task] = this.#waiting.splice(0, 1);
    const control = new AbortController();
    this.#working.add(control);
    try {
      await this.#perform(task, memory, control.signal);
    } catch (error) {
      this.#fail(messageOf(error));
    }
    this.#working.delete(control);
    this.finishIfIdle();
  }

  finishIfIdle(): void {
    if (this.#working.size > 0 || this.#waiting.length > 0) return;
    if (this.#failures.length === 0) this.settle('done');
    else this.settle('failed', summarise(this.#failures));
  }

  /** Stops its solvers and gives the run up. All that they had finished is already stored. */
  settle(state: RestingState, error: string | null = null): void {
    if (this.#resting) return;
    this.#resting = true;
    for (const control of this.#working) control.abort();
    try {
      this.#context.library.runs.settle(this.id, state, error);
      this.#outcome.resolve(this.announce());
    } catch (libraryError) {
      this.#outcome.reject(libraryError);
    }
  }

  announce(): Run {
    const run = this.#context.library.runs.get(this.id);
    this.#context.emit({ type: 'run-changed', run });
    return run;
  }

  async #perform(task: StoredTask, memory: Budget, signal: AbortSignal): Promise<void> {
    const { library, pool } = this.#context;
    let restarts = 0;
    let place = '';
    const observer: Observer = {
      onProgress: (progress) => {
        place = ` at ${describeParameters(progress)}`;
        this.#reportProgress(progress);
      },
      onBatch: (batch) => {
        restarts = 0;
        this.#store(task, batch);
      },
    };

    this.#start();
    while (!signal.aborted) {
      const ending = await pool.attempt(
        { task: task.definition, start: loadStart(library, task) },
        memory,
        observer,
        signal,
      );
      if (ending.type === 'failed') this.#giveUpOrRequeue(task, memory, ending);
      if (ending.type !== 'crashed') return;
      const loss = `The solver ${ending.reason}${place}`;
      if (++restarts > MAX_RESTARTS) throw new Error(`${loss}, and ${MAX_RESTARTS} restarts got no further.`);
      this.#log('warning', `${loss}; restarting it from the last saved point.`);
    }
  }

  /** A task that outgrew only its share of memory waits for a larger one, and goes on from its checkpoint. */
  #giveUpOrRequeue(task: StoredTask, { allowed }: Budget, { reason, needed, stack }: Failure): void {
    if (stack) this.#log('error', stack);
    if (needed === undefined || allowed >= Math.floor(this.#context.memory)) throw new Error(reason);
    this.#neededMemory.set(task.id, needed);
    this.#waiting.unshift(task);
    this.#log(
      'warning',
      'A solver outgrew its share of memory; it goes on from the last saved point when more is free.',
    );
  }

  #start(): void {
    if (this.#started) return;
    this.#context.library.runs.markRunning(this.id);
    this.#started = true;
    this.#meter.start();
    this.announce();
  }

  #store(task: StoredTask, batch: Batch): void {
    const { library, version, emit } = this.#context;
    const { solutions, events, orbits, notes, spectra, stretch } = commitBatch(library, task, batch, version);
    this.#meter.record(task.id, batch.stopsDone);
    if (solutions.length > 0) emit({ type: 'solutions-added', run: this.id, solutions });
    if (events.length > 0) emit({ type: 'events-added', run: this.id, events });
    if (orbits.length > 0) emit({ type: 'orbits-added', run: this.id, orbits });
    if (batch.curve?.length) emit({ type: 'curve-extended', run: this.id });
    for (const spectrum of spectra) emit({ type: 'spectrum-added', run: this.id, spectrum });
    if (stretch) emit({ type: 'stretch-added', run: this.id, ...stretch });
    for (const note of notes) emit({ type: 'log', ...note });
    this.#reportProgress();
  }

  #reportProgress(step?: Progress): void {
    if (step) this.#newton = { ...step, pr: toPrandtl(step.pr) };
    this.#context.emit({ type: 'progress', run: this.id, ...this.#meter.read(), newton: this.#newton });
  }

  #fail(reason: string): void {
    this.#failures.push(reason);
    try {
      this.#log('error', reason);
    } catch {
      // The library itself is failing, which the run's outcome will report.
    }
  }

  #log(level: LogLine['level'], text: string): void {
    this.#context.emit({ type: 'log', ...this.#context.library.runs.addLogLine(this.id, level, text) });
  }
}
