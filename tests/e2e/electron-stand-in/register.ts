/** Loaded before the desktop bundle, so that it gets the stand-in when it imports `electron`. */
import { registerHooks } from 'node:module';

const url = new URL('electron.ts', import.meta.url).href;
registerHooks({
  resolve: (name, context, next) => (name === 'electron' ? { url, shortCircuit: true } : next(name, context)),
});
