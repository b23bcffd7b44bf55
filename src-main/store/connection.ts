import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { withLibraryErrors } from './library-error.ts';
import { MIGRATIONS } from './migrations.ts';
import { openFile } from './open-file.ts';
import { type Database, type Statement, transaction } from './sqlite.ts';

/** An open library file: SQL with cached statements, and failures worded for the user. */
export class Connection {
  /** With links resolved, so that every process agrees on where the files beside it are. */
  readonly path: string;
  readonly #db: Database;
  readonly #statements = new Map<string, Statement>();

  constructor(path: string, migrations = MIGRATIONS) {
    this.#db = withLibraryErrors(path, () => openFile(resolve(path), migrations));
    this.path = realpathSync(path);
  }

  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the caller knows its row
  get<Row>(sql: string, ...params: unknown[]): Row | undefined {
    return this.#execute(sql, (statement) => statement.get(...params) as Row | undefined);
  }

  all<Row>(sql: string, ...params: unknown[]): Row[] {
    return this.#execute(sql, (statement) => statement.all(...params) as Row[]);
  }

  /** Returns how many rows changed. */
  run(sql: string, ...params: unknown[]): number {
    return this.#execute(sql, (statement) => Number(statement.run(...params).changes));
  }

  /** Returns the new row's id. */
  insert(sql: string, ...params: unknown[]): number {
    return this.#execute(sql, (statement) => Number(statement.run(...params).lastInsertRowid));
  }

  /** Takes the write lock first, so that what `action` reads still holds when it writes. May be nested. */
  transaction<T>(action: () => T): T {
    return withLibraryErrors(this.path, () => transaction(this.#db, 'IMMEDIATE', action));
  }

  close(): void {
    this.#db.close();
  }

  #execute<T>(sql: string, use: (statement: Statement) => T): T {
    return withLibraryErrors(this.path, () => {
      const statement = this.#statements.get(sql) ?? this.#db.prepare(sql);
      this.#statements.set(sql, statement);
      return use(statement);
    });
  }
}
