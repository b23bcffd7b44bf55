/** The step that makes node_modules match the lock file. */
import { existsSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { inCheckout, packagedNode, readIfPresent, run } from './checkout.js';

/** @typedef {{ version: string, optional?: boolean, os?: string[], cpu?: string[], libc?: string[] }} Package */

/** npm writes this when an install has finished. */
const INSTALL_RECORD = 'node_modules/.package-lock.json';
/** There while npm works, so that an install that was cut short is not built upon. */
const UNFINISHED = inCheckout('out/.installing');
const NPM_OPTIONS = [
  '--global=false',
  '--include=dev',
  '--include=optional',
  '--no-audit',
  '--no-fund',
  '--loglevel=error',
];

/**
 * @param {string} lockFile
 * @returns {Record<string, Package>}
 */
function packagesIn(lockFile) {
  try {
    return JSON.parse(readIfPresent(inCheckout(lockFile)) ?? '').packages;
  } catch {
    return {};
  }
}

/**
 * A tool's binary for this platform is optional to npm, but not to the tool. The packaged Node needs glibc.
 * @param {Package} locked
 */
function isNeeded({ optional, os, cpu = [process.arch], libc = ['glibc'] }) {
  return !optional || (os?.includes(process.platform) && cpu.includes(process.arch) && libc.includes('glibc'));
}

/** Versions are compared, not dates: git touches the lock file without changing what it asks for. */
function missingPackages() {
  const installed = packagesIn(INSTALL_RECORD);
  return Object.entries(packagesIn('package-lock.json')).filter(
    ([path, locked]) =>
      path !== '' &&
      isNeeded(locked) &&
      !(installed[path]?.version === locked.version && existsSync(inCheckout(path, 'package.json'))),
  );
}

const hasFinishedInstall = () =>
  existsSync(inCheckout(INSTALL_RECORD)) && existsSync(packagedNode) && !existsSync(UNFINISHED);

/** npm's own script, which any Node can run. */
function findNpm() {
  const onPath = (process.env.PATH ?? '').split(delimiter).find((folder) => existsSync(join(folder, 'npm')));
  const command = onPath && realpathSync(join(onPath, 'npm'));
  // On Windows the command is a wrapper beside the package.
  const places = [
    process.env.npm_execpath,
    command,
    command && join(dirname(command), 'node_modules/npm/bin/npm-cli.js'),
  ];
  const script = places.find((place) => place?.endsWith('npm-cli.js') && existsSync(place));
  if (!script) throw new Error('npm was not found; start this with "npm start"');
  return script;
}

/** @type {import('./steps.js').Step} */
export const install = {
  title: 'Installing dependencies',
  isCurrent: () => hasFinishedInstall() && missingPackages().length === 0,

  perform() {
    const npm = findNpm();
    // `npm ci` empties node_modules first, so a working install, which may be in use, is updated in place.
    const update = ['install', '--no-save'];
    const verb = hasFinishedInstall() ? update : ['ci'];
    // Tells the package's prepare script not to wait for the lock that this process holds.
    process.env.NUSSELT_BOOTSTRAP = '1';
    writeFileSync(UNFINISHED, '');
    run(process.env.npm_node_execpath ?? process.execPath, [npm, ...verb, ...NPM_OPTIONS]);
    if (!existsSync(packagedNode)) {
      throw new Error('the package "node" did not install its binary; let npm run its install script (ignore-scripts)');
    }
    // npm skips an optional package whose `engines` refuse the Node that npm runs on, as rolldown's do before 22.12.
    if (missingPackages().length > 0) run(packagedNode, [npm, ...update, ...NPM_OPTIONS]);
    const missing = missingPackages().map(([path]) => path);
    if (missing.length > 0) throw new Error(`npm did not install ${missing.join(', ')}`);
    rmSync(UNFINISHED);
  },
};
