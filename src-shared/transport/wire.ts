/** How the service's calls cross from a page to its host, over HTTP or Electron's IPC. */
import type { ErrorData } from '../api/errors.ts';
import type { MenuCommand } from './host.ts';
import type { ServiceEvent } from '../api/service-events.ts';

export type Reply = { result: unknown } | { error: ErrorData };

export const ROUTES = { api: '/api/', library: '/library', proof: '/proof', events: '/events' } as const;

/** A page cannot set a WebSocket's headers, so it offers this subprotocol and then the token as a second one. */
export const EVENTS_PROTOCOL = 'nusselt';

/** The server is never silent for longer than this, so that a page can tell when a tunnel has died. */
export const HEARTBEAT_MS = 10_000;

/** What the preload script gives the page, as `window.nusselt`. */
export interface DesktopBridge {
  /** `method` is as in "runs.submit", and `params` is JSON. */
  call(method: string, params: string): Promise<Reply>;
  libraryName(): Promise<string>;
  saveFile(suggestedName: string, contents: Uint8Array | string): Promise<Reply>;
  onEvent(listener: (event: ServiceEvent) => void): void;
  onCommand(listener: (command: MenuCommand) => void): void;
}
