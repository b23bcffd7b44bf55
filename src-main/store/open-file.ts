/** Opening a library: recognise it before writing a byte, then bring it up to the current format. */
import { mkdirSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { DAMAGED, FOREIGN, libraryError, primaryCode } from './library-error.ts';
import { APPLICATION_ID } from './migrations.ts';
import { isOnSharedDisk } from './shared-disk.ts';
import { type Database, openDatabase, pragma, transaction } from './sqlite.ts';

const BUSY_TIMEOUT_MS = 30_000;

export function openFile(path: string, migrations: readonly string[]): Database {
  mkdirSync(dirname(path), { recursive: true });
  const db = openDatabase(path, { timeout: BUSY_TIMEOUT_MS });
  try {
    const format = transaction(db, 'DEFERRED', () => recognise(db, path, migrations.length));
    // A library that has been on a shared disk keeps its journal, as not every machine may know the disk for one.
    if (isOnSharedDisk(dirname(realpathSync(path)))) setJournal(db, 'DELETE');
    else if (format === 0) setJournal(db, 'WAL');
    db.exec('PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON');
    if (format < migrations.length) transaction(db, 'IMMEDIATE', () => migrate(db, path, migrations));
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

const readPragma = (db: Database, name: string): number => pragma(db, name) as number;

function sizeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}

/** Returns the file's format, 0 if it is blank, or throws if it is not ours to write to. */
function recognise(db: Database, path: string, newestFormat: number): number {
  const application = readPragma(db, 'application_id');
  const format = readPragma(db, 'user_version');
  if (application !== APPLICATION_ID) {
    const unused = application === 0 && format === 0 && readPragma(db, 'schema_version') === 0;
    // SQLite takes any file of one byte for an empty database.
    if (unused && sizeOf(path) !== 1) return 0;
    throw libraryError(path, FOREIGN);
  }
  if (format > newestFormat) {
    const formats = `format ${format}; this version reads up to ${newestFormat}`;
    throw libraryError(path, `is from a newer Nusselt (${formats}), and was left as it is`);
  }
  if (isCutShort(db, realpathSync(path))) throw libraryError(path, DAMAGED);
  return format;
}

/** SQLite notices missing pages, but pads a partial last page with zeros. */
function isCutShort(db: Database, file: string): boolean {
  return sizeOf(`${file}-wal`) === 0 && sizeOf(file) < readPragma(db, 'page_count') * readPragma(db, 'page_size');
}

/** When two programs create one library at once, SQLite fails this switch without waiting, to avoid a deadlock. */
function setJournal(db: Database, mode: 'WAL' | 'DELETE'): void {
  const deadline = Date.now() + BUSY_TIMEOUT_MS;
  for (;;) {
    try {
      db.exec(`PRAGMA journal_mode = ${mode}`);
      return;
    } catch (error) {
      if (primaryCode(error) !== 'SQLITE_BUSY' || Date.now() > deadline) throw error;
    }
  }
}

function migrate(db: Database, path: string, migrations: readonly string[]): void {
  // Another program may have migrated it while this one waited for the write lock.
  const format = readPragma(db, 'user_version');
  if (format >= migrations.length) return;
  if (format > 0) backUp(path, `${path}.format-${format}.bak`);
  for (const migration of migrations.slice(format)) db.exec(migration);
  db.exec(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${migrations.length}`);
}

/** Through a second connection, because VACUUM cannot run inside the migration's transaction. */
function backUp(path: string, backup: string): void {
  const partial = `${backup}.partial`;
  const reader = openDatabase(path, { readonly: true, timeout: BUSY_TIMEOUT_MS });
  try {
    rmSync(partial, { force: true });
    reader.prepare('VACUUM INTO ?').run(partial);
    renameSync(partial, backup);
  } finally {
    reader.close();
    rmSync(partial, { force: true });
  }
}
