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

/** Starts the first solver now, so that it loads while its host does. Disposing ends it if it was never asked for. */
export function withHeadStart(launcher: Launcher): Launcher & Disposable {
  let listener: SolverListener | undefined;
  let spare: SolverProcess | undefined = launcher({
    onMessage: (message) => listener?.onMessage(message),
    onExit: (reason) => {
      spare = undefined;
      listener?.onExit(reason);
    },
  });
  const launch: Launcher = (asking) => {
    const first = spare;
    if (!first) return launcher(asking);
    [listener, spare] = [asking, undefined];
    return first;
  };
  return Object.assign(launch, { [Symbol.dispose]: () => spare?.kill() });
}
