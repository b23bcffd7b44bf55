/** Rows as the tables have them. Only the columns that merging looks at are named; the others are carried along. */
import type { RunState } from '../../../src-shared/results/records.ts';
import type { Task } from '../../../src-solver/task.ts';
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
  kind: Task['kind'];
  family: number | null;
  seed: number | null;
  seed_chosen: number;
  event: number | null;
  batches: number;
  stops_done: number;
  done: number;
  definition: string;
  checkpoint: Uint8Array | null;
  ending: Uint8Array | null;
}

export interface BranchRow {
  id: number;
  name: string;
  note: string;
  maximum: number | null;
  number: number | null;
  origin: string | null;
}

export interface LinkRow {
  stop: number;
  solution: number;
  branch: number | null;
  branchNumber: number | null;
  folds: number;
  maximum: number | null;
}

const JSON_COLUMNS: Partial<Record<string, string[]>> = {
  solutions: ['grid_checks', 'way_notes', 'flow_map'],
  solution_data: ['profile'],
  tasks: ['definition'],
  branches: ['origin'],
  orbits: ['multipliers', 'grid'],
  stretches: ['summary', 'samples'],
  datasets: ['points'],
};

/** Inserts a row under a new id, unless it repeats a unique key. Throws a SyntaxError if its JSON is damaged. */
export function insertRow(db: Connection, table: string, row: object): number {
  const columns = db.all<{ name: string }>("SELECT name FROM pragma_table_info(?) WHERE name != 'id'", table);
  const names = columns.map(({ name }) => name);
  for (const [name, value] of Object.entries(row)) {
    if (JSON_COLUMNS[table]?.includes(name) && typeof value === 'string') JSON.parse(value);
  }
  const values = names.map((name) => `@${name}`);
  return db.insert(`INSERT INTO ${table} (${names.join()}) VALUES (${values.join()}) ON CONFLICT DO NOTHING`, row);
}

export function tasksOf(db: Connection, run: number): TaskRow[] {
  return db.all('SELECT * FROM tasks WHERE run = ? ORDER BY id', run);
}

export function linksOf(db: Connection, task: number): LinkRow[] {
  const sql = `SELECT *, (SELECT number FROM branches WHERE id = branch) AS branchNumber
    FROM task_solutions WHERE task = ? ORDER BY id`;
  return db.all(sql, task);
}

/** Those that it has solutions on, and those that it began at a bifurcation, which may have none. */
export function branchesOf(db: Connection, { id, family }: TaskRow): BranchRow[] {
  const sql = `SELECT * FROM branches WHERE family = ?
    AND (number IS NOT NULL OR id IN (SELECT branch FROM task_solutions WHERE task = ?)) ORDER BY id`;
  return db.all(sql, family, id);
}

/** A task passes each stop once for each number of folds, each track and each new branch. */
export function linksByPlace(db: Connection, task: number): Map<string, LinkRow> {
  return new Map(linksOf(db, task).map((link) => [placeOf(link), link]));
}

export function placeOf({ stop, folds, maximum, branchNumber }: LinkRow): string {
  return [stop, folds, maximum, branchNumber].join();
}
