/** Sends the service's events to every open page. WebSockets, unlike event streams, are not limited to six tabs. */
import type { IncomingMessage, Server } from 'node:http';
import { WebSocketServer } from 'ws';
import { EVENTS_PROTOCOL, HEARTBEAT_MS, ROUTES } from '../../src-shared/transport/wire.ts';
import { Refusal, requireOwnOrigin, requireToken } from './guards.ts';
import { serialize, type Site } from './site.ts';

/** A page that falls this far behind is dropped. It loads everything afresh when it reconnects. */
const MAX_BACKLOG_BYTES = 8 * 2 ** 20;

/** Returns the function that stops it. */
export function broadcastEvents(server: Server, site: Site): () => void {
  // Pages only listen.
  const sockets = new WebSocketServer({
    noServer: true,
    maxPayload: 1,
    handleProtocols: (): string => EVENTS_PROTOCOL,
  });

  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    try {
      admit(request, site.token);
      sockets.handleUpgrade(request, socket, head, (page) => page.on('error', () => page.terminate()));
    } catch (error) {
      const status = error instanceof Refusal ? error.status : 400;
      socket.end(`HTTP/1.1 ${status} Refused\r\nconnection: close\r\n\r\n`, () => socket.destroy());
    }
  });

  function send(text: string): void {
    for (const page of sockets.clients) {
      if (page.bufferedAmount > MAX_BACKLOG_BYTES) page.terminate();
      else page.send(text);
    }
  }

  const unsubscribe = site.service.subscribe((event) => send(serialize(event, site.library)));
  const heartbeat = setInterval(() => send(''), HEARTBEAT_MS);
  return () => {
    unsubscribe();
    clearInterval(heartbeat);
    for (const page of sockets.clients) page.terminate();
    sockets.close();
  };
}

function admit(request: IncomingMessage, token: string): void {
  requireOwnOrigin(request);
  if (request.url !== ROUTES.events) throw new Refusal(404, 'There is nothing at this address.');
  requireToken(request.headers['sec-websocket-protocol']?.split(/,\s*/)[1], token);
}
