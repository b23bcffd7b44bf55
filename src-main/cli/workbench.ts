/** A bare `nusselt`: the desktop app if it can run here, and else the server. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { downloadBinary, electronPackage, findBinary, obstacleOn } from '../desktop/binary.ts';
import { BUILT } from '../hosting/built.ts';
import { serve } from './commands/serve.ts';
import type { LibraryFlags } from './input/options.ts';
import { nextStopSignal, releaseStopSignals } from './interruption.ts';
import { tell } from './output/terminal.ts';

/** A download that fails sooner than this is not worth a line of its own. */
const QUIET_MS = 3000;
/** A failure sooner than this is a failure to start, as from a missing system library. */
const STARTING_MS = 10_000;

export async function openWorkbench(flags: LibraryFlags): Promise<void> {
  const obstacle = obstacleOn(process) ?? (await runDesktop(flags));
  if (obstacle === undefined) return;
  tell(`The desktop app cannot open (${obstacle}), so the workbench is served to a browser.`);
  await serve.run(flags, undefined);
}

/** Resolves when the app has quit, or to the reason why it did not start. */
async function runDesktop({ db = process.env['NUSSELT_DB'] }: LibraryFlags): Promise<string | undefined> {
  const binary = await obtainBinary();
  if (!binary) return "Electron's binary could not be downloaded";

  const started = performance.now();
  // Some editors' terminals set this, and it would turn Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const app = spawn(binary, [BUILT.desktop, ...(db ? [`--db=${resolve(db)}`] : [])], { env, stdio: 'inherit' });
  void nextStopSignal().then(() => app.kill());
  const ending = await once(app, 'exit').then(
    ([status, signal]: unknown[]) => (status === 0 ? undefined : `Electron ended with ${String(signal ?? status)}`),
    (error: unknown) => `Electron did not start: ${(error as Error).message}`,
  );
  releaseStopSignals();
  if (ending === undefined || app.killed) return undefined;
  if (performance.now() - started > STARTING_MS) throw new Error(ending);
  return ending;
}

async function obtainBinary(): Promise<string | undefined> {
  const folder = electronPackage();
  const notice = setTimeout(() => tell('Downloading Electron, once. "nusselt serve" works without it.'), QUIET_MS);
  try {
    return findBinary(folder) ?? (await downloadBinary(folder));
  } finally {
    clearTimeout(notice);
  }
}
