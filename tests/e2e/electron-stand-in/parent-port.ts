/** Loaded before the solver's entry. A utility process has `parentPort`, and not Node's channel. */
import { EventEmitter } from 'node:events';
import { pack, unpack } from './clone.ts';

const send = process.send.bind(process);
process.send = undefined;
const port = Object.assign(new EventEmitter(), { postMessage: (message) => send(pack(message), () => {}) });
port.once('newListener', () =>
  process.on('message', (bytes) => port.emit('message', { data: unpack(bytes), ports: [] })),
);
process.parentPort = port;
