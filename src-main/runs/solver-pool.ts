import type { Assignment } from '../../src-solver/process/protocol.ts';
import type { Launcher } from './launcher.ts';
import { Solver, type Ending, type Observer } from './solver.ts';

/** An idle solver keeps the memory of its largest problem, so it is not kept for long. */
const IDLE_MS = 30_000;
const LARGEST_IDLE_BYTES = 500e6;

/** In bytes. */
export interface Budget {
  expected: number;
  allowed: number;
}

/** Starts solver processes when they are needed, and keeps them between tasks. */
export class SolverPool {
  readonly #launcher: Launcher;
  readonly #silenceMs: number;
  readonly #cores: number;
  /** With the bytes that each may take. */
  readonly #busy = new Map<Solver, number>();
  readonly #all = new Set<Solver>();
  /** With the timer that retires each. */
  readonly #idle = new Map<Solver, NodeJS.Timeout>();

  constructor(launcher: Launcher, silenceMs: number, cores: number) {
    this.#cores = cores;
    this.#launcher = launcher;
    this.#silenceMs = silenceMs;
  }

  async attempt(
    work: Omit<Assignment, 'resources'>,
    memory: Budget,
    observer: Observer,
    signal: AbortSignal,
  ): Promise<Ending> {
    const solver = this.#takeIdle() ?? this.#launch();
    const resources = { threads: this.#share(this.#busy.size + 1), memory: memory.allowed };
    this.#busy.set(solver, memory.allowed);
    const ending = await solver.attempt({ ...work, resources }, observer, signal).finally(() => {
      this.#busy.delete(solver);
      this.#share(this.#busy.size);
    });
    if (memory.expected > LARGEST_IDLE_BYTES) solver.stop();
    if (solver.alive) this.#idle.set(solver, setTimeout(() => solver.stop(), IDLE_MS).unref());
    return ending;
  }

  /** Resolves when every process has gone. */
  async close(): Promise<void> {
    for (const solver of this.#all) solver.stop();
    await Promise.all([...this.#all].map(({ exited }) => exited));
  }

  /** Divides the cores among this many solvers, and tells those that are busy. */
  #share(solvers: number): number {
    const threads = Math.max(1, Math.floor(this.#cores / solvers));
    for (const [solver, memory] of this.#busy) solver.grant({ threads, memory });
    return threads;
  }

  #takeIdle(): Solver | undefined {
    const solver = [...this.#idle.keys()].find(({ alive }) => alive);
    if (solver) this.#leaveIdle(solver);
    return solver;
  }

  #leaveIdle(solver: Solver): void {
    clearTimeout(this.#idle.get(solver));
    this.#idle.delete(solver);
  }

  #launch(): Solver {
    const solver = new Solver(this.#launcher, this.#silenceMs);
    this.#all.add(solver);
    void solver.exited.then(() => {
      this.#all.delete(solver);
      this.#leaveIdle(solver);
    });
    return solver;
  }
}
