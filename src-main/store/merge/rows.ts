/** Rows as the tables have them. Only the columns that merging looks at are named; the others are carried along. */
import type { RunState } from '../../../src-shared/results/records.ts';
import type { Connection } from '../connection.ts';

export interface Ends {
  source: Connection;
  target: Connection;
}

export interface RunRow {
  id: number;
  name: string;
  request: string;
  fingerprint: string;
  state: RunState;
  finished_at: string | null;
}

export interface TaskRow {
  id: number;
  family: number | null;
  seed: number | null;
  seed_chosen: number;
  stops_done: number;
  done: number;
  definition: string;
  checkpoint: Uint8Array | null;
  ending: Uint8Array | null;
}

export interface LinkRow {
  stop: number;
  solution: number;
  branch: number | null;
  folds: number;
  maximum: number | null;
}

const JSON_COLUMNS = ['profile', 'grid_checks', 'way_notes', 'flow_map', 'definition', 'summary', 'samples', 'points'];

/** Inserts a row under a new id, unless it repeats a unique key. Throws a SyntaxError if its JSON is damaged. */
export function insertRow(db: Connection, table: string, row: object): number {
  const columns = db.all<{ name: string }>("SELECT name FROM pragma_table_info(?) WHERE name != 'id'", table);
  const names = columns.map(({ name }) => name);
  for (const [name, value] of Object.entries(row)) {
    if (JSON_COLUMNS.includes(name) && typeof value === 'string') JSON.parse(value);
  }
  const values = names.map((name) => `@${name}`);
  return db.insert(`INSERT INTO ${table} (${names.join()}) VALUES (${values.join()}) ON CONFLICT DO NOTHING`, row);
}

export function tasksOf(db: Connection, run: number): TaskRow[] {
  return db.all('SELECT * FROM tasks WHERE run = ? ORDER BY id', run);
}

export function linksOf(db: Connection, task: number): LinkRow[] {
  return db.all('SELECT * FROM task_solutions WHERE task = ? ORDER BY id', task);
}

/** A task passes each stop once for each number of folds and each track. */
export function linksByPlace(db: Connection, task: number): Map<string, LinkRow> {
  return new Map(linksOf(db, task).map((link) => [placeOf(link), link]));
}

export function placeOf({ stop, folds, maximum }: LinkRow): string {
  return [stop, folds, maximum].join();
}
