import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withLibraryErrors } from '../../store/library-error.ts';

/** Lends the path for a library in a folder of its own, which is removed with all that SQLite leaves there. */
export function withScratchFile<T>(use: (path: string) => T): T {
  const folder = withLibraryErrors(tmpdir(), () => realpathSync(mkdtempSync(join(tmpdir(), 'nusselt-'))));
  try {
    return use(join(folder, 'scratch.nusselt'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
