import { DAMAGED, FOREIGN, libraryError, withLibraryErrors } from '../library-error.ts';
import { APPLICATION_ID } from '../migrations.ts';
import { openDatabase, pragma } from '../sqlite.ts';

/** Reads every page, so that damage is not carried into another library. A blank file is no library here. */
export function requireSound(path: string): void {
  withLibraryErrors(path, () => {
    const db = openDatabase(path, { timeout: 0 });
    try {
      if (pragma(db, 'application_id') !== APPLICATION_ID) throw libraryError(path, FOREIGN);
      const isWhole = pragma(db, 'integrity_check(1)') === 'ok';
      if (!isWhole || pragma(db, 'foreign_key_check')) throw libraryError(path, DAMAGED);
    } finally {
      db.close();
    }
  });
}
