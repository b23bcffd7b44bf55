import { copyFileSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { Connection } from '../../../src-main/store/connection.ts';
import { MIGRATIONS } from '../../../src-main/store/migrations.ts';
import { scratchLibrary } from '../support/rig.ts';

const ADD_TABLE = 'CREATE TABLE later (id INTEGER PRIMARY KEY)';

function create(path: string, migrations = MIGRATIONS): string {
  new Connection(path, migrations).close();
  return path;
}

function inspect(path: string, sql: string): unknown {
  const db = new Sqlite(path);
  try {
    return db.prepare(sql).pluck().get();
  } finally {
    db.close();
  }
}

test('a new library is made with its folders, in WAL mode with durable commits', () => {
  const db = new Connection(join(dirname(scratchLibrary()), 'a', 'b', 'new.db'));
  expect(db.get('PRAGMA journal_mode')).toEqual({ journal_mode: 'wal' });
  expect(db.get('PRAGMA synchronous')).toEqual({ synchronous: 2 });
  expect(db.get('PRAGMA user_version')).toEqual({ user_version: MIGRATIONS.length });
  db.close();
});

test.each<[string, (path: string) => unknown, RegExp]>([
  ['a text file', (path) => writeFileSync(path, 'Ra,Nu\n1e4,2.66\n'.repeat(50)), /not a Nusselt library/],
  ['a file of one byte', (path) => writeFileSync(path, '\n'), /not a Nusselt library/],
  ["another program's database", (path) => new Sqlite(path).exec('CREATE TABLE t (x)').close(), /not a Nusselt/],
  ['a newer library', (path) => create(path, [...MIGRATIONS, ADD_TABLE]), /newer Nusselt/],
  ['half a library', (path) => truncateSync(create(path), statSync(path).size / 2), /cut short/],
  ['a library less its last bytes', (path) => truncateSync(create(path), statSync(path).size - 10), /cut short/],
])('%s is refused untouched', (_, make, message) => {
  const path = scratchLibrary();
  make(path);
  const before = readFileSync(path);
  expect(() => new Connection(path)).toThrow(
    expect.objectContaining({ code: 'library', message: expect.stringMatching(message) }),
  );
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(dirname(path))).toEqual(['library.nusselt']);
});

test('a path that cannot be a library is explained', () => {
  const path = create(scratchLibrary());
  expect(() => new Connection(dirname(path))).toThrow(/must be a file in a folder/);
  expect(() => new Connection(join(path, 'inner.db'))).toThrow(/is a file, not a folder/);
});

test('an older library is backed up, with what its log holds, and then migrated', () => {
  const path = scratchLibrary();
  const old = new Connection(path);
  old.run("INSERT INTO owners VALUES ('kept')");
  create(path, [...MIGRATIONS, ADD_TABLE]);
  old.close();

  const restored = `${path}.restored`;
  copyFileSync(`${path}.format-${MIGRATIONS.length}.bak`, restored);
  expect(inspect(create(restored), 'SELECT token FROM owners')).toBe('kept');
  expect(inspect(path, 'SELECT count(*) FROM later')).toBe(0);
});

test('a migration that fails changes nothing', () => {
  const path = create(scratchLibrary());
  expect(() => create(path, [...MIGRATIONS, ADD_TABLE, 'NONSENSE'])).toThrow();
  expect(inspect(path, 'PRAGMA user_version')).toBe(MIGRATIONS.length);
  expect(inspect(path, "SELECT name FROM sqlite_schema WHERE name = 'later'")).toBeUndefined();
});
