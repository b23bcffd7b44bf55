import { ServiceError } from '../../src-shared/api/errors.ts';

export const FOREIGN = 'is not a Nusselt library, and was left as it is';
export const DAMAGED = 'is damaged or cut short; restore it from a copy';
const FORBIDDEN = 'cannot be written: it or its folder is read-only';
const FULL = 'cannot be written: the disk is full';
const NO_FOLDER = 'cannot be created: part of its path is a file, not a folder';

/** By SQLite's primary result code, or the system's. */
const PROBLEMS: Record<string, string> = {
  SQLITE_NOTADB: FOREIGN,
  SQLITE_CORRUPT: DAMAGED,
  SQLITE_FULL: FULL,
  SQLITE_READONLY: FORBIDDEN,
  SQLITE_BUSY: 'is locked by another program',
  SQLITE_CANTOPEN: 'cannot be opened: it must be a file in a folder that you can write to',
  SQLITE_IOERR: 'could not be read or written: the disk may be full or failing',
  ENOSPC: FULL,
  EACCES: FORBIDDEN,
  EROFS: FORBIDDEN,
  EEXIST: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
};

export function libraryError(path: string, problem: string, cause?: unknown): ServiceError {
  return new ServiceError('library', `The file ${path} ${problem}.`, { cause });
}

/** node:sqlite gives a result code by its number, whose low byte is the primary one. */
const RESULT_CODES: Partial<Record<number, string>> = {
  5: 'SQLITE_BUSY',
  8: 'SQLITE_READONLY',
  10: 'SQLITE_IOERR',
  11: 'SQLITE_CORRUPT',
  13: 'SQLITE_FULL',
  14: 'SQLITE_CANTOPEN',
  26: 'SQLITE_NOTADB',
};

/** SQLITE_IOERR for SQLITE_IOERR_WRITE, and so on. */
export function primaryCode(error: unknown): string | undefined {
  if (error instanceof Error && 'errcode' in error) return RESULT_CODES[Number(error.errcode) & 0xff] ?? 'SQLITE_ERROR';
  const code = error instanceof Error && 'code' in error ? error.code : undefined;
  return typeof code === 'string' ? code.split('_', 2).join('_') : undefined;
}

/** Runs `action`, rewording any failure of SQLite or the file system for the user. */
export function withLibraryErrors<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const code = primaryCode(error);
    if (error instanceof ServiceError || code === undefined) throw error;
    throw libraryError(path, PROBLEMS[code] ?? `could not be used (${(error as Error).message})`, error);
  }
}
