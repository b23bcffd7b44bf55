/** Builds the package when npm installs it from a git URL or packs it. The bootstrap's own install is followed by a build. */
import { ensureBuilt, exitOnFailure } from './bootstrap/steps.js';

if (!process.env.NUSSELT_BOOTSTRAP) await ensureBuilt().catch(exitOnFailure);
