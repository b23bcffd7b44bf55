import { fromPrandtl, toPrandtl, type Prandtl } from '../../src-shared/notation/prandtl.ts';
import type { Parameters } from '../../src-solver/parameters.ts';
import { EVOLVE_STOPS, type Lineage, type Seed, type Task } from '../../src-solver/task.ts';
import type { Connection } from './connection.ts';

export interface NewTask {
  run: number;
  /** Null unless the run is a sweep, a switch or a diagram. */
  family: number | null;
  /** The id of the solution that it starts from. */
  seed: number | null;
  seedChosen: boolean;
  /** The id of the event that a switch or a follow starts from. */
  event?: number | null | undefined;
  definition: Task;
}

export interface StoredTask extends NewTask {
  id: number;
  stopsDone: number;
  done: boolean;
}

type TaskRow = Omit<StoredTask, 'seedChosen' | 'done' | 'definition'> & {
  seedChosen: number;
  done: number;
  definition: string;
};

export type ImportedStart = Pick<Seed, 'parameters' | 'folds' | 'fields'>;

const IMPORTED: Lineage = { origin: 'import', standard: false, notes: [] };

export function countStops(task: Task): number {
  switch (task.kind) {
    case 'branch':
    case 'switch':
    case 'follow':
    case 'diagram':
      return task.stops.length;
    case 'maxima':
    case 'balloon':
      return task.rayleighs.length;
    case 'stability':
      return 1;
    case 'evolve':
      return EVOLVE_STOPS;
  }
}

/** Plain JSON would turn Pr = ∞ into null. */
export function taskToJson(task: Task): string {
  return JSON.stringify(task, (key, value: unknown) => (key === 'pr' ? toPrandtl(value as number) : value));
}

function taskFromJson(json: string): Task {
  return JSON.parse(json, (key, value: unknown) => (key === 'pr' ? fromPrandtl(value as Prandtl) : value)) as Task;
}

/** The independent parts of each run, and how far each has got. */
export class Tasks {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  add(task: NewTask): number {
    const { definition, seedChosen, event = null } = task;
    return this.#db.insert(
      `INSERT INTO tasks (run, kind, family, seed, seed_chosen, event, stops, definition)
       VALUES (@run, @kind, @family, @seed, @seedChosen, @event, @stops, @definition)`,
      {
        ...task,
        kind: definition.kind,
        event,
        seedChosen: Number(seedChosen),
        stops: countStops(definition),
        definition: taskToJson(definition),
      },
    );
  }

  ofRun(run: number): StoredTask[] {
    const rows = this.#db.all<TaskRow>(
      `SELECT id, run, family, seed, seed_chosen AS seedChosen, event, stops_done AS stopsDone, done, definition
       FROM tasks WHERE run = ? ORDER BY id`,
      run,
    );
    return rows.map((row) => ({
      ...row,
      seedChosen: row.seedChosen === 1,
      done: row.done === 1,
      definition: taskFromJson(row.definition),
    }));
  }

  checkpoint(id: number): Uint8Array | undefined {
    const row = this.#db.get<{ checkpoint: Uint8Array | null }>('SELECT checkpoint FROM tasks WHERE id = ?', id);
    return row?.checkpoint ?? undefined;
  }

  /** Of a finished task that can be extended. */
  ending(id: number): Uint8Array | undefined {
    return (
      this.#db.get<{ ending: Uint8Array | null }>('SELECT ending FROM tasks WHERE id = ?', id)?.ending ?? undefined
    );
  }

  /** Gives a task imported fields to start from. */
  setStart(task: number, { parameters, folds, fields }: ImportedStart): void {
    this.#db.run(
      'INSERT INTO starts (task, ra, pr, alpha, folds, fields) VALUES (@task, @ra, @pr, @alpha, @folds, @fields)',
      { task, ...parameters, folds, fields },
    );
  }

  start(task: number): Seed | undefined {
    const row = this.#db.get<Parameters & Pick<Seed, 'folds' | 'fields'>>(
      'SELECT ra, pr, alpha, folds, fields FROM starts WHERE task = ?',
      task,
    );
    if (!row) return undefined;
    const { folds, fields, ...parameters } = row;
    return { parameters, folds, fields, chosen: true, lineage: IMPORTED };
  }

  /** With no checkpoint, the task is done. */
  advance(id: number, stopsDone: number, checkpoint: Uint8Array | null, ending: Uint8Array | null = null): void {
    this.#db.run(
      `UPDATE tasks SET stops_done = @stopsDone, checkpoint = @checkpoint, done = @checkpoint IS NULL, ending = @ending,
         batches = batches + 1
       WHERE id = @id`,
      { id, stopsDone, checkpoint, ending },
    );
    if (!checkpoint) this.#db.run('DELETE FROM starts WHERE task = ?', id);
  }
}
