import { randomUUID } from 'node:crypto';
import { mkdir, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { ServiceError } from '../../src-shared/api/errors.ts';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EEXIST: 'it is a file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'its name is too long',
};

/** The file is either replaced whole or left as it was. A symbolic link is followed. */
export async function writeAtomically(path: string, contents: Uint8Array | string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draft = join(dirname(target), `.nusselt-${randomUUID()}.tmp`);
  try {
    await writeFile(draft, contents, { flag: 'wx', flush: true });
    await rename(draft, target);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw failure(`${path} could not be written`, cause);
  }
}

export async function makeFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((cause: unknown) => {
    throw failure(`The folder ${path} could not be made`, cause);
  });
}

function failure(what: string, cause: unknown): ServiceError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new ServiceError('library', `${what}: ${CAUSES[code] ?? message}.`, { cause });
}
