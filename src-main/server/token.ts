/**
 * The token is derived from a random secret that only the user can read. So it is the same after a restart on the
 * same library and port, and worth nothing for any other.
 */
import { createHash, createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import envPaths from 'env-paths';

const SECRET_BYTES = 32;
const GROUP_AND_OTHERS = 0o077;

export function secretPath(): string {
  return join(envPaths('nusselt', { suffix: '' }).data, 'server-secret');
}

/** Where it cannot be kept, `warn` is told and the secret lasts as long as the process. */
export function loadSecret(path: string, renew: boolean, warn: (line: string) => void): Buffer {
  const kept = renew ? undefined : readPrivate(path);
  if (kept?.length === SECRET_BYTES) return kept;
  const secret = randomBytes(SECRET_BYTES);
  try {
    const draft = `${path}.${randomBytes(6).toString('hex')}`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, secret, { mode: 0o600, flag: 'wx' });
    renameSync(draft, path);
  } catch {
    warn(`${path} cannot be written, so this link will not outlast a restart.`);
  }
  return secret;
}

/** A secret that others could read is no longer one. */
function readPrivate(path: string): Buffer | undefined {
  try {
    const isExposed = process.platform !== 'win32' && (statSync(path).mode & GROUP_AND_OTHERS) !== 0;
    return isExposed ? undefined : readFileSync(path);
  } catch {
    return undefined;
  }
}

export function tokenFor(secret: Buffer, library: string, port: number): string {
  return sign(secret, `${port} ${library}`);
}

export function sign(key: Buffer | string, text: string): string {
  return createHmac('sha256', key).update(text).digest('hex');
}

export function isToken(offered: string | undefined, token: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return offered !== undefined && timingSafeEqual(digest(offered), digest(token));
}
