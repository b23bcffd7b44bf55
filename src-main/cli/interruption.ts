import { constants } from 'node:os';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Later signals are swallowed: one Ctrl-C arrives from the terminal, and again from npm and from the launcher. */
export function nextStopSignal(): Promise<NodeJS.Signals> {
  // Node undoes what nohup sets up, so a command that writes to no terminal ignores the hang-up itself.
  const usesTerminal = process.stdout.isTTY || process.stderr.isTTY;
  return new Promise((resolve) => {
    const onSignal = (signal: NodeJS.Signals): void => {
      if (signal !== 'SIGHUP' || usesTerminal) resolve(signal);
    };
    for (const signal of STOP_SIGNALS) process.on(signal, onSignal);
  });
}

/** Gives the signals back their usual effect, once there is nothing left to stop cleanly. */
export function releaseStopSignals(): void {
  for (const signal of STOP_SIGNALS) process.removeAllListeners(signal);
}

export class Interruption extends Error {
  override name = 'Interruption';
  readonly code = 'interrupted';
  readonly signal: NodeJS.Signals;

  constructor(signal: NodeJS.Signals, message: string) {
    super(message);
    this.signal = signal;
  }

  /** A shell leaves a loop on Ctrl-C only if the command dies of the signal. An exit status of 130 is not enough. */
  raiseOnExit(): void {
    process.once('beforeExit', () => {
      releaseStopSignals();
      if (process.platform === 'win32') process.exitCode = 128 + constants.signals[this.signal];
      else process.kill(process.pid, this.signal);
    });
  }
}
