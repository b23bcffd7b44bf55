/** `nusselt` in a checkout. */
import { raise } from '../resources/signals.js';
import { ensureBuilt, exitOnFailure } from './bootstrap/steps.js';

const WATCH_MS = 100;

stopWithParent();
await ensureBuilt().catch(exitOnFailure);
// npm runs scripts at the package's root, but the user's paths are relative to where they typed.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../resources/nusselt.js');

/** npm passes SIGTERM only to the shell between it and this process, and some shells die without passing it on. */
function stopWithParent() {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    raise('SIGTERM');
  }, WATCH_MS).unref();
  // A hang-up ends npm even under nohup. Whether it ends the run is for the command to say.
  process.once('SIGHUP', () => clearInterval(watch));
}
