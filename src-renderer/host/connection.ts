/** The page's line to `nusselt serve`. Whenever it drops, it is tried again until it is back. */
import { ServiceError } from '../../src-shared/api/errors.ts';
import type { ServiceEvent } from '../../src-shared/api/service-events.ts';
import { EVENTS_PROTOCOL, HEARTBEAT_MS, ROUTES, type Reply } from '../../src-shared/transport/wire.ts';
import { Listeners } from './listeners.ts';
import { showLockedOut } from './locked-out.ts';
import { provenToken } from './token.ts';

const RETRY_MS = 1000;
const SILENCE_MS = 3 * HEARTBEAT_MS;

const unreachable = (): ServiceError => new ServiceError('library', 'The server cannot be reached; trying again.');

export class Connection {
  readonly events = new Listeners<ServiceEvent>();
  readonly #changes = new Listeners<boolean>();
  readonly #firstAttempt = Promise.withResolvers<undefined>();
  /** Set only while connected. */
  #token: string | undefined;

  constructor() {
    void this.#keepUp();
  }

  watch(listener: (isConnected: boolean) => void): () => void {
    if (this.#token) queueMicrotask(() => listener(true));
    return this.#changes.add(listener);
  }

  async request(path: string, body?: string): Promise<Reply> {
    await this.#firstAttempt.promise;
    if (!this.#token) throw unreachable();
    const headers = { authorization: `Bearer ${this.#token}`, 'content-type': 'application/json' };
    try {
      const response = await fetch(path, { method: body === undefined ? 'GET' : 'POST', headers, body });
      return (await response.json()) as Reply;
    } catch {
      throw unreachable();
    }
  }

  async #keepUp(): Promise<never> {
    for (;;) {
      // Null if nothing answers, undefined if it is not the server that this page has the token of.
      const token = await provenToken(AbortSignal.timeout(SILENCE_MS)).catch(() => null);
      showLockedOut(token === undefined);
      if (token) await this.#listen(token);
      this.#become(undefined);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }

  /** Resolves when the socket closes or falls silent. */
  async #listen(token: string): Promise<void> {
    const socket = new WebSocket(`ws://${location.host}${ROUTES.events}`, [EVENTS_PROTOCOL, token]);
    const lost = Promise.withResolvers<unknown>();
    let silence = setTimeout(lost.resolve, SILENCE_MS);
    socket.onopen = (): void => this.#become(token);
    socket.onclose = lost.resolve;
    socket.onmessage = ({ data }: MessageEvent<string>): void => {
      clearTimeout(silence);
      silence = setTimeout(lost.resolve, SILENCE_MS);
      if (data) this.events.tell(JSON.parse(data) as ServiceEvent);
    };
    await lost.promise;
    clearTimeout(silence);
    socket.close();
  }

  #become(token: string | undefined): void {
    if (token !== this.#token) this.#changes.tell(token !== undefined);
    this.#token = token;
    this.#firstAttempt.resolve(undefined);
  }
}
