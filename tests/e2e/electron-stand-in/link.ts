/** Calls, both ways, between the test and the app's main process. */
import { pack, unpack } from './clone.ts';

export class Link {
  #socket;
  #waiting = new Map();
  #calls = 0;

  constructor(socket, methods) {
    this.#socket = socket;
    socket.on('message', async (bytes) => {
      const { id, name, args, result, error } = unpack(bytes);
      if (!name) return error ? this.#waiting.get(id).reject(error) : this.#waiting.get(id).resolve(result);
      try {
        socket.send(pack({ id, result: await methods[name](...args) }));
      } catch (cause) {
        socket.send(pack({ id, error: new Error(String(cause)) }));
      }
    });
  }

  call(name, ...args) {
    const [id, reply] = [++this.#calls, Promise.withResolvers()];
    this.#waiting.set(id, reply);
    this.#socket.send(pack({ id, name, args }));
    return reply.promise;
  }
}
