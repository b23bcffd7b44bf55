/**
 * The main process's `electron` module, with the traps that Electron's docs and tracker tell of. Whatever needs a
 * screen or a user is passed to the test, in desktop.ts.
 */
import { fork } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { WebSocket } from 'ws';
import { pack, unpack } from './clone.ts';
import { Link } from './link.ts';

const socket = new WebSocket(process.env.STAND_IN_TEST);
const requestHandlers = new Map();
const schemeHandlers = new Map();
const privileged = new Set();
let isReady = false;
let menu = [];
let window;

const preventable = () => ({
  defaultPrevented: false,
  preventDefault() {
    this.defaultPrevented = true;
  },
});
const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.submenu ?? [])]);

const test = new Link(socket, {
  async fetch(url) {
    const response = await schemeHandlers.get(new URL(url).protocol.slice(0, -1))(new Request(url));
    return { status: response.status, headers: Object.fromEntries(response.headers), body: await response.bytes() };
  },
  invoke: (url, channel, args) =>
    requestHandlers.get(channel)({ sender: window.webContents, senderFrame: { url, parent: null } }, ...args),
  click: (label) =>
    void flatten(menu)
      .find((item) => item.label === label)
      .click(),
  closeWindow() {
    const event = preventable();
    window.emit('close', event);
    if (!event.defaultPrevented) process.exit(3);
  },
  secondInstance: (data) => void app.emit('second-instance', preventable(), [], '', data),
});
const ready = once(socket, 'open').then(() => (isReady = true));
const record =
  (name) =>
  (...args) =>
    void ready.then(() => test.call('record', name, ...args));

function requireReady(expected, name) {
  if (isReady !== expected) throw new Error(`${name} cannot be used ${expected ? 'before' : 'after'} the app is ready`);
}

const switchOf = (name) => process.argv.find((word) => word === `--${name}` || word.startsWith(`--${name}=`));

export const app = Object.assign(new EventEmitter(), {
  isPackaged: false,
  commandLine: {
    hasSwitch: (name) => switchOf(name) !== undefined,
    getSwitchValue: (name) => switchOf(name)?.slice(name.length + 3) ?? '',
  },
  dock: { bounce: record('bounce') },
  whenReady: () => ready,
  getPath: () => process.env.HOME,
  setDesktopName(name) {
    requireReady(false, 'setDesktopName');
    record('setDesktopName')(name);
  },
  ...Object.fromEntries(
    ['setName', 'setPath', 'setAboutPanelOptions', 'setAppUserModelId'].map((name) => [name, record(name)]),
  ),
  requestSingleInstanceLock: () => true,
  exit: (status = 0) => void ready.then(() => test.call('record', 'exit')).then(() => process.exit(status)),
});

// Electron turns a signal into a request to quit, besides telling Node's handlers.
process.on('SIGINT', () => setImmediate(() => app.emit('before-quit', preventable())));

export class BrowserWindow extends EventEmitter {
  constructor({ webPreferences }) {
    super();
    requireReady(true, 'BrowserWindow');
    this.webPreferences = webPreferences;
    this.webContents = Object.assign(new EventEmitter(), {
      send: (channel, value) => void test.call('push', channel, value),
      setWindowOpenHandler() {},
      session: { flushStorageData() {} },
    });
    Object.assign(this, { setTitle: record('setTitle'), setProgressBar: record('progress'), focus: record('focus') });
    window = this; // eslint-disable-line @typescript-eslint/no-this-alias -- there is only one
  }

  loadURL(url) {
    if (!privileged.has(new URL(url).protocol.slice(0, -1))) throw new Error('The scheme is not a standard one');
    return test.call('load', url, this.webPreferences);
  }

  isDestroyed = () => false;
  isMinimized = () => false;
}

export class Notification extends EventEmitter {
  static isSupported = () => true;

  constructor({ title }) {
    super();
    this.show = () => record('notify')(title);
  }
}

export const utilityProcess = {
  fork(entry, args) {
    requireReady(true, 'utilityProcess');
    const execArgv = ['--import', new URL('parent-port.ts', import.meta.url).href];
    const child = fork(entry, args, { execArgv, serialization: 'advanced' });
    const utility = new EventEmitter();
    let hasExited = false;
    utility.postMessage = (message) => {
      if (hasExited) process.abort();
      child.send(pack(message), () => {});
    };
    child.on('spawn', () => Object.assign(utility, { pid: child.pid }).emit('spawn'));
    child.on('message', (bytes) => {
      record('solverMessage')(bytes.length);
      utility.emit('message', unpack(bytes));
    });
    child.on('exit', () => {
      hasExited = true;
      for (let count = 0; count < 2; count++) utility.emit('exit', 0);
    });
    return utility;
  },
};

export const protocol = {
  registerSchemesAsPrivileged(schemes) {
    requireReady(false, 'registerSchemesAsPrivileged');
    for (const { scheme, privileges } of schemes) if (privileges.standard) privileged.add(scheme);
  },
  handle: (scheme, handler) => schemeHandlers.set(scheme, handler),
};

const ask = (name) => (_window, options) => test.call('dialog', name, options);
export const dialog = {
  ...Object.fromEntries(['showSaveDialog', 'showOpenDialog', 'showMessageBox'].map((name) => [name, ask(name)])),
  showErrorBox: record('showErrorBox'),
};

export const ipcMain = { handle: (channel, handler) => requestHandlers.set(channel, handler) };
export const Menu = { buildFromTemplate: (template) => template, setApplicationMenu: (built) => (menu = built) };
export const nativeTheme = { shouldUseDarkColors: false };
export const powerSaveBlocker = { start: record('stayAwake'), stop: record('allowSleep') };
export const session = { defaultSession: { setPermissionCheckHandler() {}, setPermissionRequestHandler() {} } };
