import Sqlite from 'better-sqlite3';
import { DAMAGED, FOREIGN, libraryError, withLibraryErrors } from '../library-error.ts';
import { APPLICATION_ID } from '../migrations.ts';

/** Reads every page, so that damage is not carried into another library. A blank file is no library here. */
export function requireSound(path: string): void {
  withLibraryErrors(path, () => {
    const db = new Sqlite(path, { fileMustExist: true });
    try {
      if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) throw libraryError(path, FOREIGN);
      const isWhole = db.pragma('integrity_check(1)', { simple: true }) === 'ok';
      if (!isWhole || db.pragma('foreign_key_check', { simple: true })) throw libraryError(path, DAMAGED);
    } finally {
      db.close();
    }
  });
}
