/** Brings a checkout up to date. When it already is, this costs a few milliseconds. */
import { bundles, kernels } from './builds.js';
import { install } from './install.js';
import { withLock } from './lock.js';

/** @typedef {{ title: string, isCurrent(): boolean, perform(): void }} Step */

export const ensureInstalled = () => ensure([install]);
export const ensureBuilt = () => ensure([install, kernels, bundles]);

/** @param {Step[]} steps */
async function ensure(steps) {
  if (steps.every((step) => step.isCurrent())) return;
  await withLock(() => {
    for (const step of steps) {
      if (step.isCurrent()) continue;
      console.error(`${step.title}…`);
      step.perform();
    }
  });
}

/** @param {unknown} error */
export function exitOnFailure(error) {
  console.error(`nusselt: ${error instanceof Error ? error.message : error}`);
  process.exit(1);
}
