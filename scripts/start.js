/** `nusselt` in a checkout. */
import { ensureBuilt, exitOnFailure } from './bootstrap/steps.js';

await ensureBuilt().catch(exitOnFailure);
// npm runs scripts at the package's root, but the user's paths are relative to where they typed.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../resources/nusselt.js');
