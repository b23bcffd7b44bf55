/** Starts the built desktop app through a bare `nusselt`, with Node for Electron's binary and Chromium for its window. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';
import { LAUNCHER, outcomeOf, processesOf, ROOT, signal, SYSTEM_NODE } from '../../main/cli/harness.ts';
import { Link } from './link.ts';

/** Chromium cannot load the app's own scheme, so this stands for it. The test answers it; no server does. */
const ORIGIN = 'https://workbench.localhost/';
const REGISTER = new URL('register.ts', import.meta.url).href;
/** The command line refuses to start Electron as root. */
export const AS_A_USER = '--import=data:text/javascript,process.getuid=()=>1000';

/** Runs in the page. A sandboxed preload can require only `electron`, and shares nothing but what it exposes. */
function sandbox(preload) {
  const listeners = [];
  window.standInPush = (name, value) =>
    listeners.forEach(([channel, listener]) => channel === name && listener({}, value));
  const electron = {
    contextBridge: {
      exposeInMainWorld: (name, api) => Object.defineProperty(window, name, { value: Object.freeze(api) }),
    },
    ipcRenderer: {
      invoke: async (channel, ...args) => window.standInInvoke(channel, structuredClone(args)),
      on: (channel, listener) => listeners.push([channel, listener]),
    },
  };
  preload((name) => {
    if (name !== 'electron') throw new Error(`module not found: ${name}`);
    return electron;
  });
}

/** With `direct`, the system starts the app with these arguments, as on a double click. */
export async function startDesktop(folder, page, args, { direct = false } = {}) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  const binary = join(folder, 'electron');
  writeFileSync(binary, `#!/bin/sh\nexec '${process.execPath}' --import '${REGISTER}' "$@"\n`, { mode: 0o755 });
  const env = {
    ...{ PATH: process.env.PATH, HOME: folder, DISPLAY: ':0', NODE_OPTIONS: AS_A_USER },
    ...{ ELECTRON_OVERRIDE_DIST_PATH: folder, STAND_IN_TEST: `ws://127.0.0.1:${server.address().port}` },
  };
  const [command, entry] = direct ? [binary, join(ROOT, 'out/main/desktop.js')] : [SYSTEM_NODE, LAUNCHER];
  const child = spawn(command, [entry, ...args], { cwd: folder, env, detached: true });
  onTestFinished(() => {
    server.close();
    for (const { pid } of processesOf(child)) signal(pid, 'SIGKILL');
  });

  const outcome = outcomeOf(child);
  const [records, answers, questions] = [[], [], []];
  let pageUrl;
  const [socket] = await once(server, 'connection');
  const app = new Link(socket, {
    record: (...record) => void records.push(record),
    dialog(name, options) {
      questions.push({ name, ...options });
      return answers.shift();
    },
    push: (...message) => page.evaluate((sent) => window.standInPush?.(...sent), message).catch(() => {}),
    async load(url, { preload, ...preferences }) {
      records.push(['load', preferences]);
      if (!pageUrl) {
        pageUrl = url;
        await page.route(`${ORIGIN}**`, async (route) => {
          const { body, ...response } = await app.call('fetch', route.request().url().replace(ORIGIN, url));
          await route.fulfill({ ...response, body: Buffer.from(body) });
        });
        await page.exposeFunction('standInInvoke', (channel, sent) => app.call('invoke', url, channel, sent));
        await page.addInitScript(`(${sandbox})((require) => {${readFileSync(preload, 'utf8')}\n})`);
      }
      await page.goto(ORIGIN);
    },
  });

  return {
    ...{ child, outcome, questions },
    /** What the user will say to the next native dialogs. */
    answer: (...next) => answers.push(...next),
    recorded: (name) => records.filter(([kind]) => kind === name).map(([, ...values]) => values),
    menu: (label) => app.call('click', label),
    closeWindow: () => void app.call('closeWindow'),
    openAgain: (library) => app.call('secondInstance', { library }),
  };
}
