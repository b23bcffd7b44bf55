import type { UtilityProcess } from 'electron';
import type { SolverMessage } from '../../src-solver/process/protocol.ts';
import type { Launcher } from '../runs/launcher.ts';

/** Starts solvers as Electron's utility processes. `fork` may be called only once the app is ready. */
export function utilityLauncher(fork: () => UtilityProcess): Launcher {
  return (listener) => {
    const child = fork();
    let isKilled = false;
    let hasExited = false;

    // Electron's own kill() is a SIGTERM, which a stopped or stuck process may never act on.
    function kill(): void {
      isKilled = true;
      if (hasExited || child.pid === undefined) return;
      try {
        process.kill(child.pid, 'SIGKILL');
      } catch {
        // It has just died, and 'exit' will say so.
      }
    }

    // There is no pid to kill before this.
    child.on('spawn', () => isKilled && kill());
    child.on('message', (message: SolverMessage) => listener.onMessage(message));
    // 'exit' follows. Without a listener, this event would be thrown.
    child.on('error', () => {});
    // 'exit' can come twice, and with 0 after a crash. A solver never leaves of its own accord.
    child.on('exit', (code) => {
      if (hasExited) return;
      hasExited = true;
      listener.onExit(isKilled ? 'was stopped' : `ended unexpectedly${code === 0 ? '' : ` with ${code}`}`);
    });

    return {
      kill,
      send(message): void {
        // Posting to a dead child can crash the main process.
        if (isKilled || hasExited) return;
        try {
          child.postMessage(message);
        } catch {
          kill();
        }
      },
    };
  };
}
