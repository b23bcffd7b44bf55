import { readFile, stat } from 'node:fs/promises';
import { ServiceError } from '../../../src-shared/api/errors.ts';
import { requireSmallToml } from '../../../src-shared/requests/toml.ts';

/** `kind` is what the file should be, as in "study". */
export async function readTomlFile(file: string, kind: string): Promise<Uint8Array> {
  const stats = await stat(file).catch(() => undefined);
  requireSmallToml(stats?.size ?? 0, file, kind);
  return readFile(file).catch((cause: unknown) => {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'there is no such file' : message;
    throw new ServiceError('library', `The ${kind} ${file} could not be read: ${reason}.`, { cause });
  });
}
