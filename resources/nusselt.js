#!/usr/bin/env node
/** The `nusselt` command. Plain JavaScript for Node 20, on which the program itself cannot run: SQLite crashes it. */
import module from 'node:module';
import { fileURLToPath } from 'node:url';
import { raise } from './signals.js';

const OLDEST_NODE = 24;
const FORWARDED_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);

if (parseInt(process.versions.node) >= OLDEST_NODE) await runHere();
else await runOnPackagedNode();

async function runHere() {
  if (process.send) stopWithLauncher();
  // Solver processes inherit the cache.
  const { directory } = module.enableCompileCache();
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  await import(new URL('../out/main/cli.js', import.meta.url).href);
}

/** The launcher passes signals on as messages. SIGKILL cannot be passed on, but it closes the channel. */
function stopWithLauncher() {
  if (!process.connected) raise('SIGTERM');
  process.once('disconnect', () => raise('SIGTERM'));
  process.on('message', (message) => FORWARDED_SIGNALS.filter((signal) => signal === message).forEach(raise));
  process.channel?.unref();
}

async function runOnPackagedNode() {
  const { spawn } = await import('node:child_process');
  const child = spawn(packagedNode(), [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  for (const signal of FORWARDED_SIGNALS) process.on(signal, () => child.send(signal, () => {}));
  child.on('error', (error) => giveUp(error.message));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

/** @returns {string} */
function packagedNode() {
  try {
    const binary = process.platform === 'win32' ? 'node/bin/node.exe' : 'node/bin/node';
    return module.createRequire(import.meta.url).resolve(binary);
  } catch {
    return giveUp('it is not installed');
  }
}

/**
 * @param {string} reason
 * @returns {never}
 */
function giveUp(reason) {
  console.error(
    `nusselt: Node ${process.versions.node} is too old and the packaged Node did not start (${reason}); ` +
      `run "npm rebuild node" or install Node ${OLDEST_NODE}`,
  );
  process.exit(1);
}
