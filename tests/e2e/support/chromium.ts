/** Finds a Chromium to drive, and installs one if there is none. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const PLAYWRIGHT = join(import.meta.dirname, '../../../node_modules/@playwright/test/cli.js');
const INSTALL_MS = 300_000;

export function findChromium() {
  if (process.env.NUSSELT_CHROMIUM) return process.env.NUSSELT_CHROMIUM;
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [...onPath, '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome', chromium.executablePath()].find(
    existsSync,
  );
}

/** A failure is left for the browser tests to report, so that the others still run. */
export function ensureChromium() {
  if (findChromium()) return;
  console.error('Installing Chromium…');
  if (succeeds(process.execPath, PLAYWRIGHT, 'install', '--no-shell', 'chromium') || process.getuid?.() !== 0) return;
  succeeds('apt-get', 'update');
  succeeds('apt-get', 'install', '--yes', '--no-install-recommends', 'chromium', 'fonts-dejavu-core');
}

function succeeds(command: string, ...args: string[]) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { env, stdio: 'ignore', timeout: INSTALL_MS }).status === 0;
}

export function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Chromium could not be found or installed; set NUSSELT_CHROMIUM to its path.');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
