/** A bare `nusselt`: the desktop app if it can run here, and else the server. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join, resolve } from 'node:path';
import { downloadBinary, downloadFolder, findBinary, obstacleOn } from '../desktop/binary.ts';
import { BUILT } from '../hosting/built.ts';
import { defaultLibraryPath } from '../store/location.ts';
import { serve } from './commands/serve.ts';
import type { LibraryFlags } from './input/options.ts';
import { nextStopSignal, releaseStopSignals } from './interruption.ts';
import { tell } from './output/terminal.ts';
import { quoteForShell } from './output/words.ts';

interface Obstacle {
  reason: string;
  advice?: string;
}

/** A failure sooner than this is a failure to start, as from a missing system library. */
const STARTING_MS = 10_000;
const PROGRESS_MS = 2000;
/** Chromium's words where user namespaces are denied, as on Ubuntu 24.04, and its helper is not root's (electron#42510). */
const NO_SANDBOX = /SUID sandbox helper|No usable sandbox/;

export async function openWorkbench(flags: LibraryFlags): Promise<void> {
  const reason = obstacleOn(process);
  const obstacle = reason === undefined ? await runDesktop(flags) : { reason };
  if (!obstacle) return;
  tell(`The desktop app cannot open (${obstacle.reason}), so the workbench is served to a browser.`);
  if (obstacle.advice) tell(obstacle.advice);
  await serve.run(flags, undefined);
}

/** Resolves when the app has quit, or to why it did not start. */
async function runDesktop({ db }: LibraryFlags): Promise<Obstacle | undefined> {
  const binary = findBinary() ?? (await obtainBinary());
  if (typeof binary !== 'string') return binary;

  const started = performance.now();
  const library = db ?? (process.env['NUSSELT_DB'] && defaultLibraryPath());
  const app = spawn(binary, [BUILT.desktop, ...(library ? [`--db=${resolve(library)}`] : [])], {
    // Some editors' terminals set this, and it would turn Electron into plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
  });
  const seen = { lastWords: '', stop: false };
  app.stderr?.on('data', (text: Buffer) => (seen.lastWords = (seen.lastWords + String(text)).slice(-4000)));
  app.stderr?.pipe(process.stderr);
  // A message, because on Windows a signal would kill it outright.
  void nextStopSignal().then(() => {
    seen.stop = true;
    app.send('stop', () => {});
  });
  const ending = await once(app, 'close').then(
    ([status, signal]: unknown[]) => (status === 0 ? undefined : `Electron ended with ${String(signal ?? status)}`),
    (error: unknown) => `Electron did not start: ${(error as Error).message}`,
  );
  releaseStopSignals();
  if (ending === undefined || seen.stop) return undefined;
  if (NO_SANDBOX.test(seen.lastWords)) return sandboxObstacle(binary);
  if (performance.now() - started > STARTING_MS) throw new Error(ending);
  return { reason: ending };
}

function sandboxObstacle(binary: string): Obstacle {
  const helper = quoteForShell(join(dirname(binary), 'chrome-sandbox'));
  return {
    reason: "this system lets Electron's sandbox start only through a helper that root owns",
    advice: `To mend that, install the deb, or run: sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`,
  };
}

async function obtainBinary(): Promise<string | Obstacle> {
  const override = process.env['ELECTRON_OVERRIDE_DIST_PATH'];
  if (override) return { reason: `ELECTRON_OVERRIDE_DIST_PATH names ${override}, which holds no Electron` };
  tell(`Downloading Electron into ${downloadFolder()}, once. "nusselt serve" works without it.`);
  const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(0);
  let lastTold = -Infinity;
  const failure = await downloadBinary(BUILT.download, (transferred, total) => {
    if (performance.now() - lastTold < PROGRESS_MS) return;
    lastTold = performance.now();
    tell(`  ${megabytes(transferred)}${total ? ` of ${megabytes(total)}` : ''} MB`);
  });
  return (
    findBinary() ?? {
      reason: `Electron could not be downloaded: ${failure ?? 'its archive has no binary'}`,
      advice: 'Behind a proxy, set HTTPS_PROXY; ELECTRON_MIRROR names a mirror.',
    }
  );
}
