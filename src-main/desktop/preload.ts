/** All that the sandboxed page can reach. Built as one CommonJS file. */
import { contextBridge, ipcRenderer } from 'electron';
import type { DesktopBridge } from '../../src-shared/transport/wire.ts';
import type { Pushes, Requests } from './channels.ts';

function request<Channel extends keyof Requests>(channel: Channel): Requests[Channel] {
  return (...args: unknown[]) => ipcRenderer.invoke(channel, ...args);
}

/** The IPC event is held back: it would hand the page `ipcRenderer` itself. */
function push<Channel extends keyof Pushes>(channel: Channel): (listener: (value: Pushes[Channel]) => void) => void {
  return (listener) => void ipcRenderer.on(channel, (_, value: Pushes[Channel]) => listener(value));
}

contextBridge.exposeInMainWorld('nusselt', {
  call: request('call'),
  libraryName: request('libraryName'),
  saveFile: request('saveFile'),
  onEvent: push('event'),
  onCommand: push('command'),
} satisfies DesktopBridge);
