import type { Assignment } from '../../src-solver/process/protocol.ts';
import type { Launcher } from './launcher.ts';
import { Solver, type Ending, type Observer } from './solver.ts';

/** An idle solver keeps the memory of its largest problem, so it is not kept for long. */
const IDLE_MS = 30_000;

/** Starts solver processes when they are needed, and keeps them between tasks. */
export class SolverPool {
  readonly #launcher: Launcher;
  readonly #silenceMs: number;
  readonly #all = new Set<Solver>();
  /** With the timer that retires each. */
  readonly #idle = new Map<Solver, NodeJS.Timeout>();

  constructor(launcher: Launcher, silenceMs: number) {
    this.#launcher = launcher;
    this.#silenceMs = silenceMs;
  }

  async attempt(assignment: Assignment, observer: Observer, signal: AbortSignal): Promise<Ending> {
    const solver = this.#takeIdle() ?? this.#launch();
    const ending = await solver.attempt(assignment, observer, signal);
    if (solver.alive) this.#idle.set(solver, setTimeout(() => solver.stop(), IDLE_MS).unref());
    return ending;
  }

  /** Resolves when every process has gone. */
  async close(): Promise<void> {
    for (const solver of this.#all) solver.stop();
    await Promise.all([...this.#all].map(({ exited }) => exited));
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
