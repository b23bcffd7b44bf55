/** Paths and commands in this checkout. The bootstrap is plain JavaScript: it runs on Node 20, before any install. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** @param {string[]} parts */
export const inCheckout = (...parts) => join(root, ...parts);

export const packagedNode = inCheckout('node_modules/node/bin', process.platform === 'win32' ? 'node.exe' : 'node');

/** @param {string} path */
export function readIfPresent(path) {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/**
 * Whatever the command prints goes to stderr, because stdout may be promised to `--json`.
 * @param {string} command
 * @param {string[]} args
 */
export function run(command, args) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error(`"${[command, ...args].join(' ')}" failed${error ? `: ${error.message}` : ''}`);
}
