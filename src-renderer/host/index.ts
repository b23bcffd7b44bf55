import type { Host } from '../../src-shared/transport/host.ts';
import type { DesktopBridge } from '../../src-shared/transport/wire.ts';
import { browserHost } from './browser.ts';
import { desktopHost } from './desktop.ts';

const { nusselt: bridge } = window as { nusselt?: DesktopBridge };

export const host: Host = bridge ? desktopHost(bridge) : browserHost();
