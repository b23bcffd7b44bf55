import { fork } from 'node:child_process';
import type { SolverMessage } from '../../src-solver/process/protocol.ts';
import type { Launcher } from './launcher.ts';

/** Starts solvers as Node child processes. `entry` is src-solver/process/entry.ts, or its build. */
export function forkLauncher(entry: string | URL): Launcher {
  return (listener) => {
    const child = fork(entry, [String(process.pid)], {
      serialization: 'advanced',
      // The host's own flags, such as --inspect, are not for its solvers; nor is its stdout, which may be JSON.
      // Uncapped, V8's young generation swells by 50 MB in a long sweep, though a solver keeps almost nothing in it.
      execArgv: ['--max-semi-space-size=8'],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    child.on('message', (message) => listener.onMessage(message as SolverMessage));
    child.on('error', (error) => listener.onExit(`could not be started (${error.message})`));
    child.on('close', (code, signal) => listener.onExit(signal ? `was killed by ${signal}` : `exited with ${code}`));
    return {
      // A send fails only if the child is dead, and 'close' reports that.
      send: (message) => void child.send(message, () => {}),
      kill: () => void child.kill('SIGKILL'),
    };
  };
}
