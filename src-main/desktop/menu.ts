import type { MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../../src-shared/transport/host.ts';

export interface MenuActions {
  command(command: MenuCommand): void;
  choose(purpose: 'open' | 'new'): void;
  reopen(path: string): void;
}

const SEPARATOR: Item = { type: 'separator' };

export function menuTemplate(actions: MenuActions, recent: string[], platform: NodeJS.Platform): Item[] {
  const isMac = platform === 'darwin';
  const item = (label: string, keys: string, click: () => void): Item => ({
    label,
    accelerator: `CmdOrCtrl+${keys}`,
    click,
  });
  const command = (label: string, keys: string, name: MenuCommand): Item =>
    item(label, keys, () => actions.command(name));
  // A single & would mark a mnemonic.
  const library = (path: string): Item => ({ label: path.replaceAll('&', '&&'), click: () => actions.reopen(path) });

  const menus: Item[] = [
    {
      label: '&File',
      submenu: [
        command('New Run…', 'N', 'new-run'),
        SEPARATOR,
        item('New Library…', 'Shift+N', () => actions.choose('new')),
        item('Open Library…', 'O', () => actions.choose('open')),
        { label: 'Open Recent', enabled: recent.length > 0, submenu: recent.map(library) },
        SEPARATOR,
        command('Export Figure…', 'E', 'export'),
        SEPARATOR,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        command('Runs', '1', 'view:runs'),
        command('Branches', '2', 'view:explorer'),
        command('Contours', '3', 'view:viewer'),
        command('Scaling Laws', '4', 'view:fitter'),
        command('Stability', '5', 'view:stability'),
        command('Evolution', '6', 'view:evolution'),
        command('Figures', '7', 'view:figures'),
        command('Balloon', '8', 'view:balloon'),
        SEPARATOR,
        command('Light or Dark', 'Shift+T', 'toggle-theme'),
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        { role: 'togglefullscreen' },
        SEPARATOR,
        { role: 'reload' },
      ],
    },
    { role: 'windowMenu' },
    { role: 'help', submenu: [command('Keyboard Shortcuts', '/', 'shortcuts'), { role: 'about' }] },
  ];
  return isMac ? [{ role: 'appMenu' }, ...menus] : menus;
}
