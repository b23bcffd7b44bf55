import type { Host, MenuCommand } from '../../src-shared/transport/host.ts';
import type { ServiceEvent } from '../../src-shared/api/service-events.ts';
import type { DesktopBridge } from '../../src-shared/transport/wire.ts';
import { remoteApi, unwrap } from './api.ts';
import { Listeners } from './listeners.ts';

export function desktopHost(bridge: DesktopBridge): Host {
  const events = new Listeners<ServiceEvent>();
  const commands = new Listeners<MenuCommand>();
  bridge.onEvent(events.tell);
  // The native menu knows nothing of the page's modal dialogs.
  bridge.onCommand((command) => {
    if (command === 'toggle-theme' || !document.querySelector('dialog[open]')) commands.tell(command);
  });
  return {
    kind: 'desktop',
    api: remoteApi((method, params) => bridge.call(method, params)),
    subscribe: events.add,
    onCommand: commands.add,
    // The connection is never lost, and another library gets a fresh page.
    onConnection(listener): () => void {
      queueMicrotask(() => listener(true));
      return () => {};
    },
    libraryName: () => bridge.libraryName(),
    saveFile: async (name, contents) => unwrap(await bridge.saveFile(name, contents)) === true,
  };
}
