import { availableParallelism } from 'node:os';
import { ServiceError } from '../../src-shared/api/errors.ts';
import type { ServiceEvent, ServiceListener } from '../../src-shared/api/service-events.ts';
import type { Launcher } from '../runs/launcher.ts';
import { memoryLimit } from '../runs/memory.ts';
import { RunQueue } from '../runs/queue.ts';
import { SolverPool } from '../runs/solver-pool.ts';
import { Library } from '../store/library.ts';
import { defaultLibraryPath } from '../store/location.ts';

export interface ServiceOptions {
  /** The library file. By default NUSSELT_DB, or else the one in the user's data folder. */
  library?: string | undefined;
  launcher: Launcher;
  /** The program's version, which is recorded with each solution. */
  version: string;
  /** The cores to use, as solver processes or as the threads of fewer. By default, all. */
  jobs?: number | undefined;
  /** The bytes that all solvers together may take. */
  memory?: number | undefined;
  /** How long a solver may say nothing before it counts as hung. It speaks at every Newton iteration. */
  silenceMs?: number | undefined;
}

const DEFAULT_SILENCE_MS = 10 * 60_000;

/** What the service's methods share. The library is opened on first use, so that a bad request leaves no file. */
export class Workspace {
  readonly #options: ServiceOptions;
  readonly #listeners = new Set<ServiceListener>();
  #library: Library | undefined;
  #queue: RunQueue | undefined;
  #closing: Promise<void> | undefined;

  constructor(options: ServiceOptions) {
    this.#options = options;
  }

  get closed(): boolean {
    return this.#closing !== undefined;
  }

  get version(): string {
    return this.#options.version;
  }

  get library(): Library {
    if (this.closed) throw new ServiceError('library', 'The library has been closed.');
    return (this.#library ??= new Library(this.#options.library ?? defaultLibraryPath()));
  }

  get queue(): RunQueue {
    const { library } = this;
    const { launcher, version, jobs = availableParallelism(), silenceMs = DEFAULT_SILENCE_MS } = this.#options;
    const memory = this.#options.memory ?? memoryLimit();
    return (this.#queue ??= new RunQueue(
      {
        library,
        pool: new SolverPool(launcher, silenceMs, jobs),
        memory,
        version,
        emit: (event) => this.emit(event),
      },
      jobs,
    ));
  }

  subscribe(listener: ServiceListener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Listeners are called once the queue has finished its step, so they may call back into the service. */
  emit(event: ServiceEvent): void {
    for (const listener of this.#listeners) queueMicrotask(() => listener(event));
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#shutDown());
  }

  async #shutDown(): Promise<void> {
    await this.#queue?.close();
    this.#library?.close();
  }
}
