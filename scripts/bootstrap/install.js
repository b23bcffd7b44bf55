/** The step that makes node_modules match the lock file. */
import { existsSync } from 'node:fs';
import { inCheckout, packagedNode, readIfPresent, run } from './checkout.js';

/** npm writes this when an install has finished. */
const INSTALL_RECORD = 'node_modules/.package-lock.json';

/**
 * @param {string} lockFile
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
const packagesIn = (lockFile) => JSON.parse(readIfPresent(inCheckout(lockFile)) ?? '{"packages": {}}').packages;

const hasFinishedInstall = () => existsSync(inCheckout(INSTALL_RECORD)) && existsSync(packagedNode);

/** @type {import('./steps.js').Step} */
export const install = {
  title: 'Installing dependencies',

  // Versions are compared, not dates: git touches the lock file without changing what it asks for.
  isCurrent() {
    const installed = packagesIn(INSTALL_RECORD);
    const locked = Object.entries(packagesIn('package-lock.json')).filter(([path]) => path !== '');
    return (
      hasFinishedInstall() &&
      locked.every(([path, { version, optional }]) =>
        path in installed ? installed[path].version === version : optional,
      )
    );
  },

  // `npm ci` empties node_modules first, so a working install, which may be in use, is updated in place.
  perform() {
    const verb = hasFinishedInstall() ? ['install', '--no-save'] : ['ci'];
    const args = [...verb, '--global=false', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
    // Tells the package's prepare script not to wait for the lock that this process holds.
    process.env.NUSSELT_BOOTSTRAP = '1';
    const { npm_node_execpath: node, npm_execpath: npm } = process.env;
    if (node && npm) run(node, [npm, ...args]);
    else run('npm', args);
  },
};
