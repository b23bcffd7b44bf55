/** Electron's main process. It takes `--db=FILE`, or a library that the user double-clicked. */
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app, dialog, protocol, utilityProcess } from 'electron';
import manifest from '../../package.json' with { type: 'json' };
import { BUILT } from '../hosting/built.ts';
import { openService } from '../service.ts';
import { defaultLibraryPath } from '../store/location.ts';
import { SCHEME } from './channels.ts';
import { electronShell } from './electron-shell.ts';
import { utilityLauncher } from './utility-launcher.ts';
import { answerRequests, bringForward, createWindow, push } from './window.ts';
import { Workstation } from './workstation.ts';

const { version } = manifest;
const db =
  app.commandLine.getSwitchValue('db') || process.argv.slice(1).find((word) => /^[^-].*\.nusselt$/i.test(word));
let named = db ? resolve(db) : null;
const settings = app.commandLine.getSwitchValue('user-data-dir') || join(app.getPath('appData'), 'nusselt', 'desktop');

mkdirSync(settings, { recursive: true });
app.setName('Nusselt');
app.setPath('userData', settings);
app.setAboutPanelOptions({ applicationName: 'Nusselt', applicationVersion: version, iconPath: BUILT.icon });
protocol.registerSchemesAsPrivileged([
  { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
]);

// macOS tells of a double-clicked file by this event, which at launch comes before 'ready'.
app.on('open-file', (event, path) => {
  event.preventDefault();
  named = path;
});

// Not awaited: 'ready' comes only after this module has finished loading.
if (app.requestSingleInstanceLock({ library: named })) app.whenReady().then(start).catch(giveUp);
else app.exit();

async function start(): Promise<void> {
  const window = createWindow();
  const launcher = utilityLauncher(() => utilityProcess.fork(BUILT.solver, [], { serviceName: 'Nusselt solver' }));
  const workstation: Workstation = new Workstation({
    shell: electronShell(window, {
      command: (command) => push(window, 'command', command),
      choose: (purpose) => void workstation.choose(purpose),
      reopen: (path) => void workstation.reopen(path),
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
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void workstation.shutDown());
  app.on('second-instance', (_event, _argv, _folder, data) => {
    const { library } = data as { library: string | null };
    bringForward(window);
    if (library) void workstation.open(library);
  });

  app.on('open-file', (_event, path) => void workstation.open(path));

  await workstation.start(named ?? resolve(defaultLibraryPath()));
}

function giveUp(error: unknown): void {
  dialog.showErrorBox('Nusselt could not start', String(error));
  app.exit(1);
}
