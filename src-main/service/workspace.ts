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
/** SQLite tells nobody of a commit, so the library is asked this often. */
const WATCH_MS = 500;

/** What the service's methods share. The library is opened on first use, so that a bad request leaves no file. */
export class Workspace {
  readonly #options: ServiceOptions;
  readonly #listeners = new Set<ServiceListener>();
  #library: Library | undefined;
  #queue: RunQueue | undefined;
  #watch: NodeJS.Timeout | undefined;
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
    if (!this.#library) {
      this.#library = new Library(this.#options.library ?? defaultLibraryPath());
      this.#library.changes.take();
      this.#watch = setInterval(() => this.#tellChanges(), WATCH_MS).unref();
    }
    return this.#library;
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

  #tellChanges(): void {
    if (this.#listeners.size === 0) return;
    try {
      // A program that was killed has changed nothing, but its runs are now interrupted.
      const haveOwnersGone = this.library.dismissDeadOwners();
      const parts = [...new Set([...this.library.changes.take(), ...(haveOwnersGone ? ['runs' as const] : [])])];
      if (parts.length > 0) this.emit({ type: 'library-changed', parts });
    } catch {
      // A library that cannot be read fails the next request too, and that tells the user.
    }
  }

  async #shutDown(): Promise<void> {
    clearInterval(this.#watch);
    await this.#queue?.close();
    this.#library?.close();
  }
}
