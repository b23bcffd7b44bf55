import { basename, extname } from 'node:path';
import { app, dialog, Menu, Notification, powerSaveBlocker, type BrowserWindow } from 'electron';
import { PAGE_URL } from './channels.ts';
import { menuTemplate, type MenuActions } from './menu.ts';
import type { Shell } from './shell.ts';
import { bringForward, push } from './window.ts';

const LIBRARIES = [
  { name: 'Nusselt libraries', extensions: ['nusselt', 'sqlite'] },
  { name: 'All files', extensions: ['*'] },
];

export function electronShell(window: BrowserWindow, actions: MenuActions): Shell {
  /** Held, because a notification that is collected loses its click. */
  let notification: Notification;

  async function askWhereToSave(options: Electron.SaveDialogOptions): Promise<string | undefined> {
    const properties = ['createDirectory', 'showOverwriteConfirmation'] satisfies typeof options.properties;
    const { canceled, filePath } = await dialog.showSaveDialog(window, { ...options, properties });
    return canceled ? undefined : filePath;
  }

  return {
    showLibrary(path, recent): void {
      Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(actions, recent, process.platform)));
      window.setTitle(`${basename(path)} – Nusselt`);
      window.loadURL(PAGE_URL).catch(console.error);
    },
    sendEvent: (event) => push(window, 'event', event),
    showProgress: (fraction) => window.setProgressBar(fraction ?? -1),
    stayAwake(): () => void {
      const blocker = powerSaveBlocker.start('prevent-app-suspension');
      return () => void powerSaveBlocker.stop(blocker);
    },
    notify(title, body): void {
      // macOS shows no notification from an unsigned app.
      app.dock?.bounce();
      if (!Notification.isSupported()) return;
      notification = new Notification({ title, body }).on('click', () => bringForward(window));
      notification.show();
    },
    async showError(message): Promise<void> {
      await dialog.showMessageBox(window, { type: 'error', message });
    },
    async confirm(message, detail, action): Promise<boolean> {
      const choices = { buttons: [action, 'Keep Computing'], defaultId: 1, cancelId: 1 };
      return (await dialog.showMessageBox(window, { type: 'question', message, detail, ...choices })).response === 0;
    },
    async chooseLibrary(purpose): Promise<string | undefined> {
      if (purpose === 'new') return askWhereToSave({ defaultPath: 'rolls.nusselt', filters: LIBRARIES });
      return (await dialog.showOpenDialog(window, { filters: LIBRARIES, properties: ['openFile'] })).filePaths.at(0);
    },
    chooseSavePath(defaultPath): Promise<string | undefined> {
      const extension = extname(defaultPath).slice(1) || '*';
      return askWhereToSave({ defaultPath, filters: [{ name: extension.toUpperCase(), extensions: [extension] }] });
    },
    exit(): void {
      // app.exit() does not wait for the page's local storage to be written.
      window.webContents.session.flushStorageData();
      app.exit();
    },
  };
}
