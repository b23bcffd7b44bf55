/** The workbench over HTTP, on loopback only. */
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ServiceError } from '../../src-shared/api/errors.ts';
import { broadcastEvents } from './events.ts';
import { answer } from './requests.ts';
import type { Site } from './site.ts';
import { tokenFor } from './token.ts';

const ADDRESS = '127.0.0.1';

export interface ServerOptions extends Omit<Site, 'token'> {
  secret: Buffer;
  /** The first of these that is free is taken. 0 stands for any. */
  ports: number[];
}

export interface RunningServer {
  /** With the token. */
  url: string;
  port: number;
  close(): Promise<void>;
}

export async function startServer({ secret, ports, ...offer }: ServerOptions): Promise<RunningServer> {
  const server = createServer();
  const port = await listen(server, ports);
  const site = { ...offer, token: tokenFor(secret, offer.library, port) };
  server.on('request', (request, response) => void answer(site, request, response).catch(() => response.destroy()));
  const stopEvents = broadcastEvents(server, site);
  return {
    url: `http://${ADDRESS}:${port}/?token=${site.token}`,
    port,
    async close(): Promise<void> {
      const closed = once(server.close(), 'close');
      stopEvents();
      server.closeAllConnections();
      await closed;
    },
  };
}

async function listen(server: Server, [port, ...others]: number[]): Promise<number> {
  try {
    await once(server.listen(port, ADDRESS), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (others.length > 0) return listen(server, others);
    const { code, message } = error as NodeJS.ErrnoException;
    const problem = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${message})`;
    throw new ServiceError('computation', `Port ${port} ${problem}; choose another with --port.`);
  }
}
