/** Installs and builds whatever is out of date; with --no-build, only installs. */
import { ensureBuilt, ensureInstalled, exitOnFailure } from './bootstrap/steps.js';

await (process.argv.includes('--no-build') ? ensureInstalled() : ensureBuilt()).catch(exitOnFailure);
