/** A library to merge is read from a copy: SQLite may write even to a file that it only reads, or beside it. */
import { chmodSync, copyFileSync, existsSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { ServiceError } from '../../../src-shared/api/errors.ts';
import { DAMAGED, libraryError, withLibraryErrors } from '../../store/library-error.ts';
import { Library } from '../../store/library.ts';
import { requireSound } from '../../store/merge/soundness.ts';
import { withScratchFile } from './scratch.ts';

type Use<T> = (source: Library) => T;

const PARTS = ['', '-wal', '-journal'];
const ATTEMPTS = 5;

export function withLibraryFile<T>(path: string, use: Use<T>): T {
  return withCopy(path, (copy) => copyFile(path, copy), use);
}

export function withLibraryBytes<T>(bytes: Uint8Array, name: string, use: Use<T>): T {
  return withCopy(name, (copy) => withLibraryErrors(copy, () => writeFileSync(copy, bytes)), use);
}

function withCopy<T>(name: string, make: (copy: string) => void, use: Use<T>): T {
  return withScratchFile((copy) => {
    let source: Library | undefined;
    try {
      make(copy);
      requireSound(copy);
      source = new Library(copy);
      return use(source);
    } catch (cause) {
      if (cause instanceof SyntaxError) throw libraryError(name, DAMAGED, cause);
      if (!(cause instanceof ServiceError)) throw cause;
      throw new ServiceError('library', cause.message.split(copy).join(name), { cause });
    } finally {
      source?.close();
    }
  });
}

function stampOf(path: string): string {
  const stats = PARTS.map((part) => statSync(path + part, { throwIfNoEntry: false }));
  return stats.map((each) => `${each?.size} ${each?.mtimeMs}`).join();
}

/** The file and its log belong together only if neither changed while they were copied. */
function copyFile(path: string, copy: string): void {
  try {
    const original = realpathSync(path);
    if (!statSync(original).isFile()) throw libraryError(path, 'is a folder or a device, not a library');
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const before = stampOf(original);
      for (const part of PARTS) {
        rmSync(copy + part, { force: true });
        if (!existsSync(original + part)) continue;
        copyFileSync(original + part, copy + part);
        chmodSync(copy + part, 0o600);
      }
      if (stampOf(original) === before) return;
    }
  } catch (error) {
    const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    throw reason ? libraryError(path, `cannot be read and copied: ${reason}`, error) : error;
  }
  throw libraryError(path, 'keeps changing; merge it when its runs have stopped');
}
