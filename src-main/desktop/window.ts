/** The one window. Its page can load only the built renderer, and reach only the preload's bridge. */
import { BrowserWindow, ipcMain, nativeTheme, protocol, session } from 'electron';
import { BUILT } from '../hosting/built.ts';
import { readAssets } from '../hosting/page.ts';
import { isWorkbench, SCHEME, type Pushes, type Requests } from './channels.ts';

export function createWindow(): BrowserWindow {
  const assets = readAssets(BUILT.renderer);
  protocol.handle(SCHEME, ({ url }) => {
    const asset = assets.get(new URL(url).pathname);
    return asset ? new Response(asset.body, { headers: asset.headers }) : new Response(null, { status: 404 });
  });

  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  session.defaultSession.setPermissionCheckHandler((_, permission) => isAllowed(permission));
  session.defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(isAllowed(permission)));

  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 960,
    minHeight: 600,
    icon: BUILT.icon,
    backgroundColor: nativeTheme.shouldUseDarkColors ? 'black' : 'white',
    webPreferences: { preload: BUILT.preload, sandbox: true, contextIsolation: true, spellcheck: false },
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.on('page-title-updated', (event) => event.preventDefault());
  return window;
}

export function answerRequests(window: BrowserWindow, requests: Requests): void {
  for (const channel of ['call', 'libraryName', 'saveFile'] as const) {
    ipcMain.handle(channel, ({ sender, senderFrame }, ...args: [string, string]) => {
      if (sender !== window.webContents || !isWorkbench(senderFrame)) throw new Error('Only the workbench may ask.');
      return requests[channel](...args);
    });
  }
}

export function push<Channel extends keyof Pushes>(
  window: BrowserWindow,
  channel: Channel,
  value: Pushes[Channel],
): void {
  if (!window.isDestroyed()) window.webContents.send(channel, value);
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}
