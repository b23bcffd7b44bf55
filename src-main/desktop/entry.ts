/** Electron's main process. It takes `--db=FILE`, or a library that the user double-clicked. */
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app, dialog, protocol, utilityProcess } from 'electron';
import manifest from '../../package.json' with { type: 'json' };
import { messageOf } from '../../src-shared/api/errors.ts';
import { BUILT } from '../hosting/built.ts';
import { openService } from '../service.ts';
import { defaultLibraryPath } from '../store/location.ts';
import { SCHEME } from './channels.ts';
import { electronShell } from './electron-shell.ts';
import { APP_ID, type NamedLibrary, libraryNamedBy } from './launch.ts';
import { utilityLauncher } from './utility-launcher.ts';
import { answerRequests, bringForward, createWindow, push } from './window.ts';
import { Workstation } from './workstation.ts';

const { version } = manifest;
let named: NamedLibrary | null = null;
const settings = app.commandLine.getSwitchValue('user-data-dir') || join(app.getPath('appData'), 'nusselt', 'desktop');

mkdirSync(settings, { recursive: true });
app.setName('Nusselt');
if (process.platform === 'linux') app.setDesktopName(`${APP_ID}.desktop`);
// Without an installed shortcut, Windows knows the app only by its executable.
if (process.platform === 'win32') app.setAppUserModelId(app.isPackaged ? APP_ID : process.execPath);
app.setPath('userData', settings);
app.setAboutPanelOptions({ applicationName: 'Nusselt', applicationVersion: version, iconPath: BUILT.icon });
protocol.registerSchemesAsPrivileged([
  { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
]);

// macOS tells of a double-clicked file by this event, which at launch comes before 'ready'.
app.on('open-file', (event, path) => {
  event.preventDefault();
  named = { path, mustExist: true };
});

try {
  // An AppImage adds this switch by itself where the sandbox cannot start.
  if (app.commandLine.hasSwitch('no-sandbox')) {
    throw new Error('It never runs without its sandbox. Install the deb, or use "nusselt serve".');
  }
  named = libraryNamedBy(app.commandLine.getSwitchValue('db'), process.argv.slice(1));
  // Not awaited: 'ready' comes only after this module has finished loading.
  if (app.requestSingleInstanceLock({ library: named })) app.whenReady().then(start).catch(giveUp);
  else app.exit();
} catch (error) {
  giveUp(error);
}

async function start(): Promise<void> {
  const window = createWindow();
  const launcher = utilityLauncher(() => utilityProcess.fork(BUILT.solver, [], { serviceName: 'Nusselt solver' }));
  const workstation: Workstation = new Workstation({
    shell: electronShell(window, {
      command: (command) => push(window, 'command', command),
      choose: (purpose) => void workstation.choose(purpose),
      reopen: (path) => void workstation.open(path, true),
    }),
    openService: (library) => openService({ library, launcher, version }),
    recentFile: join(settings, 'recent-libraries.json'),
    saveFolder: app.getPath('home'),
  });
  answerRequests(window, workstation);

  const askToQuit = (event: Electron.Event): void => {
    event.preventDefault();
    void workstation.quit();
  };
  window.on('close', askToQuit);
  app.on('before-quit', askToQuit);
  // The command line that started the app stops it with a message.
  for (const event of ['SIGINT', 'SIGTERM', 'message']) process.on(event, () => void workstation.shutDown());
  app.on('second-instance', (_event, _argv, _folder, data) => {
    const { library } = data as { library: NamedLibrary | null };
    bringForward(window);
    if (library) void workstation.open(library.path, library.mustExist);
  });

  app.on('open-file', (_event, path) => void workstation.open(path, true));

  await workstation.start(named?.path ?? resolve(defaultLibraryPath()), named?.mustExist);
}

function giveUp(error: unknown): void {
  // Before 'ready', Linux would show no box.
  void app.whenReady().then(() => {
    dialog.showErrorBox('Nusselt could not start', messageOf(error));
    app.exit(1);
  });
}
