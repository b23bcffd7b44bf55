/**
 * Who is alive. A process that owns runs holds a lock on an empty file beside the library. The system drops
 * the lock the moment the process dies, however it dies, so there are no pids to mistake and no heartbeats to await.
 * SQLite takes the lock, since it knows how on every platform.
 */
import { randomUUID } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import type { Connection } from './connection.ts';
import { primaryCode, withLibraryErrors } from './library-error.ts';
import { type Database, openDatabase, pragma } from './sqlite.ts';

export class Owners {
  /** This process's name in the library. */
  readonly token: string = randomUUID();
  readonly #db: Connection;
  #lock: Database | undefined;

  constructor(db: Connection) {
    this.#db = db;
  }

  /** Must precede owning a run. The lock comes before the row, so a row without a lock is always a dead owner's. */
  enrol(): void {
    this.#lock ??= withLibraryErrors(this.#db.path, () => takeLock(this.#lockPath(this.token)));
    this.#db.run('INSERT OR IGNORE INTO owners VALUES (?)', this.token);
  }

  /** Marks the runs of every dead owner as interrupted. True if there was one. */
  dismissDead(): boolean {
    const others = this.#db.all<{ token: string }>('SELECT token FROM owners WHERE token != ?', this.token);
    const dead = others.filter(({ token }) => !isLocked(this.#lockPath(token)));
    for (const { token } of dead) this.#dismiss(token);
    return dead.length > 0;
  }

  /** Gives up the lock. Any run still owned here is then a dead owner's. */
  resign(): void {
    if (!this.#lock) return;
    this.#lock.close();
    this.#lock = undefined;
    this.#dismiss(this.token);
  }

  #dismiss(token: string): void {
    rmSync(this.#lockPath(token), { force: true });
    this.#db.transaction(() => {
      this.#db.run("UPDATE runs SET state = 'interrupted', owner = NULL WHERE owner = ?", token);
      this.#db.run('DELETE FROM owners WHERE token = ?', token);
    });
  }

  #lockPath(token: string): string {
    // The token comes from a file that may have been anyone's: it must not steer the path.
    return `${this.#db.path}-owner-${encodeURIComponent(token)}`;
  }
}

function takeLock(path: string): Database {
  const lock = openDatabase(path, { timeout: 5000 });
  lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  return lock;
}

function isLocked(path: string): boolean {
  let probe: Database | undefined;
  try {
    probe = openDatabase(path, { readonly: true, timeout: 0 });
    pragma(probe, 'schema_version');
    return false;
  } catch (error) {
    // A lock that cannot be examined, such as another user's, counts as held.
    return primaryCode(error) === 'SQLITE_BUSY' || existsSync(path);
  } finally {
    probe?.close();
  }
}
