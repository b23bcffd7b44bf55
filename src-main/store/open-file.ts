/** Opening a library: recognise it before writing a byte, then bring it up to the current format. */
import { mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { DAMAGED, FOREIGN, libraryError, primaryCode } from './library-error.ts';
import { APPLICATION_ID } from './migrations.ts';

const BUSY_TIMEOUT_MS = 30_000;

export function openFile(path: string, migrations: readonly string[]): Database {
  mkdirSync(dirname(path), { recursive: true });
  const db = new Sqlite(path, { timeout: BUSY_TIMEOUT_MS });
  try {
    const format = db.transaction(() => recognise(db, migrations.length))();
    enterWalMode(db);
    db.pragma('synchronous = FULL');
    db.pragma('foreign_keys = ON');
    if (format < migrations.length) db.transaction(() => migrate(db, migrations)).immediate();
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

function readPragma(db: Database, name: string): number {
  return db.pragma(name, { simple: true }) as number;
}

function sizeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}

/** Returns the file's format, 0 if it is blank, or throws if it is not ours to write to. */
function recognise(db: Database, newestFormat: number): number {
  const application = readPragma(db, 'application_id');
  const format = readPragma(db, 'user_version');
  if (application !== APPLICATION_ID) {
    const unused = application === 0 && format === 0 && readPragma(db, 'schema_version') === 0;
    // SQLite takes any file of one byte for an empty database.
    if (unused && sizeOf(db.name) !== 1) return 0;
    throw libraryError(db.name, FOREIGN);
  }
  if (format > newestFormat) {
    const formats = `format ${format}; this version reads up to ${newestFormat}`;
    throw libraryError(db.name, `is from a newer Nusselt (${formats}), and was left as it is`);
  }
  if (isCutShort(db)) throw libraryError(db.name, DAMAGED);
  return format;
}

/** SQLite notices missing pages, but pads a partial last page with zeros. */
function isCutShort(db: Database): boolean {
  const { file } = (db.pragma('database_list') as [{ file: string }])[0];
  return sizeOf(`${file}-wal`) === 0 && sizeOf(file) < readPragma(db, 'page_count') * readPragma(db, 'page_size');
}

/** When two programs create one library at once, SQLite fails this switch without waiting, to avoid a deadlock. */
function enterWalMode(db: Database): void {
  const deadline = Date.now() + BUSY_TIMEOUT_MS;
  for (;;) {
    try {
      db.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (primaryCode(error) !== 'SQLITE_BUSY' || Date.now() > deadline) throw error;
    }
  }
}

function migrate(db: Database, migrations: readonly string[]): void {
  // Another program may have migrated it while this one waited for the write lock.
  const format = readPragma(db, 'user_version');
  if (format >= migrations.length) return;
  if (format > 0) backUp(db.name, `${db.name}.format-${format}.bak`);
  for (const migration of migrations.slice(format)) db.exec(migration);
  db.pragma(`application_id = ${APPLICATION_ID}`);
  db.pragma(`user_version = ${migrations.length}`);
}

/** Through a second connection, because VACUUM cannot run inside the migration's transaction. */
function backUp(path: string, backup: string): void {
  const partial = `${backup}.partial`;
  const reader = new Sqlite(path, { readonly: true });
  try {
    rmSync(partial, { force: true });
    reader.prepare('VACUUM INTO ?').run(partial);
    renameSync(partial, backup);
  } finally {
    reader.close();
    rmSync(partial, { force: true });
  }
}
