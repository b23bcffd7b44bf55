/** Electron's binary, as plain Node sees it. Importing the package instead would start a noisy download. */
import { fork } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import envPaths from 'env-paths';

/** From the process that downloads. `total` is null if the server does not say. */
export type DownloadNews = { transferred: number; total: number | null } | { failure: string };

/** A download may be slow, but not silent for this long. */
const SILENCE_MS = 60_000;

const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
};

export function electronPackage(): string {
  return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
}

export function electronVersion(): string {
  return (JSON.parse(readFileSync(join(electronPackage(), 'package.json'), 'utf8')) as { version: string }).version;
}

/** In the user's cache, because the package may be root's. A home folder may serve several kinds of machine. */
export function downloadFolder(): string {
  const name = ['electron', electronVersion(), process.platform, process.arch].join('-');
  return join(envPaths('nusselt', { suffix: '' }).cache, name);
}

export function findBinary(): string | undefined {
  const override = process.env['ELECTRON_OVERRIDE_DIST_PATH'];
  const folders = override ? [override] : [join(electronPackage(), 'dist'), downloadFolder()];
  return folders.map((folder) => join(folder, EXECUTABLES[process.platform] ?? 'electron')).find(existsSync);
}

/** Resolves to the reason for a failure. It takes a process of its own, as Node heeds HTTPS_PROXY only if told at its start. */
export function downloadBinary(
  entry: string,
  onProgress: (transferred: number, total: number | null) => void,
): Promise<string | undefined> {
  const child = fork(entry, { env: { ...process.env, NODE_USE_ENV_PROXY: '1' }, execArgv: ['--no-warnings'] });
  let failure: string | undefined;
  const silence = setTimeout(() => {
    failure = `nothing arrived for ${SILENCE_MS / 1000} s`;
    child.kill();
  }, SILENCE_MS);
  child.on('message', (news: DownloadNews) => {
    silence.refresh();
    if ('failure' in news) failure = news.failure;
    else onProgress(news.transferred, news.total);
  });
  return new Promise<string | undefined>((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('close', (status) => resolve(failure ?? (status === 0 ? undefined : 'the download was cut short')));
  }).finally(() => clearTimeout(silence));
}

export interface Machine {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  getuid?: (() => number) | undefined;
}

/** Why no window can open here, if so. */
export function obstacleOn({ platform, env, getuid }: Machine): string | undefined {
  const hasDisplay = ['darwin', 'win32'].includes(platform)
    ? !env['SSH_CONNECTION']
    : Boolean(env['DISPLAY'] || env['WAYLAND_DISPLAY']);
  if (!hasDisplay) return 'there is no display';
  return getuid?.() === 0 ? "Electron's sandbox does not run as root" : undefined;
}
