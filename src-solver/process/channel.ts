/** The solver's end of its link to the main process, whether Node forked it or Electron did. */
import type { MainMessage, SolverMessage } from './protocol.ts';

export interface Channel {
  onMessage(handle: (message: MainMessage) => void): void;
  /** Resolves once the message has left this process. */
  send(message: SolverMessage): Promise<void>;
}

/** As much of Electron's `process.parentPort` as is used here. */
interface ParentPort {
  on(event: 'message', listener: (event: { data: MainMessage }) => void): void;
  postMessage(message: SolverMessage): void;
}

export function openChannel(): Channel {
  const { parentPort } = process as { parentPort?: ParentPort };
  return parentPort ? electronChannel(parentPort) : nodeChannel();
}

function electronChannel(port: ParentPort): Channel {
  return {
    onMessage: (handle) => port.on('message', ({ data }) => handle(data)),
    send(message): Promise<void> {
      port.postMessage(message);
      return new Promise((resolve) => setImmediate(resolve));
    },
  };
}

function nodeChannel(): Channel {
  const send = process.send?.bind(process);
  if (!send) throw new Error('The solver process is started by nusselt; it cannot run on its own.');
  process.on('disconnect', () => process.exit());
  return {
    onMessage: (handle) => process.on('message', (message) => handle(message as MainMessage)),
    send: (message) =>
      new Promise((resolve) => send(message, (error: Error | null) => (error ? process.exit(1) : resolve()))),
  };
}
