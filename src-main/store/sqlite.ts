/**
 * SQLite, from better-sqlite3 or else from Node itself. The first needs glibc 2.34 on Linux, which many clusters lack.
 * Both read and write the same files. NUSSELT_SQLITE=node chooses the second.
 */
import { createRequire } from 'node:module';
import type BetterSqlite from 'better-sqlite3';

/** A named parameter that the SQL does not use is ignored. */
export interface Statement {
  get(...params: unknown[]): unknown;
  all(...params: unknown[]): unknown[];
  run(...params: unknown[]): { changes: number | bigint; lastInsertRowid: number | bigint };
}

export interface Database {
  readonly inTransaction: boolean;
  prepare(sql: string): Statement;
  exec(sql: string): unknown;
  close(): unknown;
}

interface Options {
  readonly?: boolean;
  /** How long to wait for a lock, in ms. */
  timeout: number;
}

type Driver = (path: string, options: Options) => Database;

let driver: Driver | undefined;

function betterSqlite(): Driver | undefined {
  try {
    const Sqlite = createRequire(import.meta.url)('better-sqlite3') as typeof BetterSqlite;
    // Its binary is loaded by the first database.
    new Sqlite(':memory:').close();
    return (path, options) => new Sqlite(path, options);
  } catch {
    return undefined;
  }
}

function nodeSqlite(path: string, { readonly = false, timeout }: Options): Database {
  const db = new (process.getBuiltinModule('node:sqlite').DatabaseSync)(path, { readOnly: readonly, timeout });
  return {
    get inTransaction(): boolean {
      return db.isTransaction;
    },
    prepare(sql): Statement {
      const statement = db.prepare(sql);
      statement.setAllowUnknownNamedParameters(true);
      return statement;
    },
    exec: (sql) => db.exec(sql),
    close: () => db.close(),
  };
}

export function openDatabase(path: string, options: Options): Database {
  driver ??= (process.env['NUSSELT_SQLITE'] === 'node' ? undefined : betterSqlite()) ?? nodeSqlite;
  return driver(path, options);
}

/** The first value of the first row. */
export function pragma(db: Database, text: string): unknown {
  return Object.values(db.prepare(`PRAGMA ${text}`).get() ?? {})[0];
}

/** `IMMEDIATE` takes the write lock first, so that what `action` reads still holds when it writes. May be nested. */
export function transaction<T>(db: Database, mode: 'DEFERRED' | 'IMMEDIATE', action: () => T): T {
  const [begin, commit, undo] = db.inTransaction
    ? ['SAVEPOINT nested', 'RELEASE nested', 'ROLLBACK TO nested; RELEASE nested']
    : [`BEGIN ${mode}`, 'COMMIT', 'ROLLBACK'];
  db.exec(begin);
  try {
    const result = action();
    db.exec(commit);
    return result;
  } catch (error) {
    // After some failures, such as a full disk, SQLite has rolled back already.
    if (db.inTransaction) db.exec(undo);
    throw error;
  }
}
