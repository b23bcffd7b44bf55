/** Electron's binary, as plain Node sees it. Importing the package instead would start a noisy download. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const DOWNLOAD_MS = 10 * 60_000;

export function electronPackage(): string {
  return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
}

export function findBinary(folder: string): string | undefined {
  const record = join(folder, 'path.txt');
  const name = existsSync(record) ? readFileSync(record, 'utf8') : 'electron';
  const binary = join(process.env['ELECTRON_OVERRIDE_DIST_PATH'] ?? join(folder, 'dist'), name);
  return existsSync(binary) ? binary : undefined;
}

/** By Electron's own installer, silenced. */
export async function downloadBinary(folder: string): Promise<string | undefined> {
  await once(spawn(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_MS }), 'exit');
  return findBinary(folder);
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
