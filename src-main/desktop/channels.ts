/** The IPC between the window and the main process. */
import type { MenuCommand } from '../../src-shared/transport/host.ts';
import type { ServiceEvent } from '../../src-shared/api/service-events.ts';
import type { DesktopBridge } from '../../src-shared/transport/wire.ts';

/** From the page, by channel. */
export type Requests = Pick<DesktopBridge, 'call' | 'libraryName' | 'saveFile'>;

/** To the page, by channel. */
export interface Pushes {
  event: ServiceEvent;
  command: MenuCommand;
}

export const SCHEME = 'nusselt';
export const PAGE_URL = `${SCHEME}://workbench/`;

/** As much of Electron's `WebFrameMain` as is used here. */
interface Frame {
  url: string;
  parent: unknown;
}

/** The frame is null once it has navigated away or is gone. */
export function isWorkbench(frame: Frame | null): boolean {
  return frame?.parent === null && frame.url.startsWith(PAGE_URL);
}
