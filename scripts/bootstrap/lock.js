/** Keeps two commands that start together from installing or building over each other. */
import { mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { inCheckout, readIfPresent } from './checkout.js';

const LOCK_FILE = inCheckout('out/.lock');
const POLL_MS = 100;
/** A lock that still names no process after this long never will. */
const UNSIGNED_MS = 5000;

/** @param {() => void} work */
export async function withLock(work) {
  mkdirSync(inCheckout('out'), { recursive: true });
  for (let attempt = 0; !tryLock(); attempt++) {
    if (attempt === 1) console.error('Waiting for another install or build (it holds out/.lock)…');
    if (isAbandoned()) rmSync(LOCK_FILE, { force: true });
    else await sleep(POLL_MS);
  }
  try {
    work();
  } finally {
    rmSync(LOCK_FILE, { force: true });
  }
}

function tryLock() {
  try {
    writeFileSync(LOCK_FILE, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

function isAbandoned() {
  const owner = Number(readIfPresent(LOCK_FILE));
  if (!owner) return Date.now() - (statSync(LOCK_FILE, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) > UNSIGNED_MS;
  try {
    process.kill(owner, 0);
    return owner === process.pid;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** @param {unknown} error */
const codeOf = (error) => /** @type {NodeJS.ErrnoException} */ (error).code;
