/** The little that the queue needs of a process, so that Node's fork and Electron's utilityProcess both fit. */
import type { MainMessage, SolverMessage } from '../../src-solver/process/protocol.ts';

export interface SolverListener {
  onMessage(message: SolverMessage): void;
  /** `reason` completes "The solver …", as in "was killed by SIGKILL". May be called more than once. */
  onExit(reason: string): void;
}

export interface SolverProcess {
  /** Must not throw, even if the process is dead. */
  send(message: MainMessage): void;
  /** Ends the process at once, even in the middle of a computation. `onExit` follows. */
  kill(): void;
}

export type Launcher = (listener: SolverListener) => SolverProcess;
