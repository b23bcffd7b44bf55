import type { Host } from '../../src-shared/transport/host.ts';
import { ROUTES } from '../../src-shared/transport/wire.ts';
import { remoteApi, unwrap } from './api.ts';
import { Connection } from './connection.ts';

const DOWNLOAD_MS = 60_000;

export function browserHost(): Host {
  const connection = new Connection();
  return {
    kind: 'browser',
    api: remoteApi((method, params) => connection.request(ROUTES.api + method, params)),
    subscribe: connection.events.add,
    onConnection: (listener) => connection.watch(listener),
    onCommand: () => () => {},
    libraryName: async () => unwrap(await connection.request(ROUTES.library)) as string,
    saveFile: download,
  };
}

function download(name: string, contents: Uint8Array | string): Promise<boolean> {
  const href = URL.createObjectURL(new Blob([contents as BlobPart], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
  return Promise.resolve(true);
}
