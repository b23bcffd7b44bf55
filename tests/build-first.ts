/** Tests use the compiled kernels and the built command line, so they must be current however Vitest was started. */
export { ensureBuilt as setup } from '../scripts/bootstrap/steps.js';
