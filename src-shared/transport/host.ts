/** What the workbench needs from the place it runs in: an Electron window, or a browser tab on `nusselt serve`. */
import type { ServiceListener } from '../api/service-events.ts';
import type { Api } from '../api/service.ts';

export type ViewName = 'runs' | 'explorer' | 'viewer' | 'fitter' | 'stability' | 'evolution' | 'figures' | 'balloon';

/** What the native menu can ask of the page. */
export type MenuCommand = `view:${ViewName}` | 'new-run' | 'export' | 'toggle-theme' | 'shortcuts';

export interface Host {
  kind: 'desktop' | 'browser';
  /** Rejects with a `ServiceError`. Arguments may be Vue proxies. */
  api: Api;
  subscribe(listener: ServiceListener): () => void;
  /**
   * Called with true on every connection to a library, the first included, and with false when it is lost.
   * Events may have been missed in between, so listeners load everything again.
   */
  onConnection(listener: (isConnected: boolean) => void): () => void;
  onCommand(listener: (command: MenuCommand) => void): () => void;
  /** The library file's name, without its folder. */
  libraryName(): Promise<string>;
  /** By a save dialog or a download. Resolves to false if the user cancels. */
  saveFile(suggestedName: string, contents: Uint8Array | string): Promise<boolean>;
}
