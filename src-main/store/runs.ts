import { badRequest } from '../../src-shared/api/errors.ts';
import type { LogLine, Run, RunState } from '../../src-shared/results/records.ts';
import type { RunRequest } from '../../src-shared/requests/schemas.ts';
import type { Connection } from './connection.ts';
import type { Owners } from './owners.ts';

/** The states in which a run has no owner. */
export type RestingState = Exclude<RunState, 'queued' | 'running'>;

export interface NewRun {
  name: string;
  request: RunRequest;
  /** Equal for requests that ask for the same points, whatever their tolerance. */
  fingerprint: string;
}

type RunRow = Omit<Run, 'request'> & { request: string };

const SELECT_RUNS = `
  SELECT id, name, request, state, error, position,
    (SELECT total(stops) FROM tasks WHERE run = runs.id) AS points,
    (SELECT total(stops_done) FROM tasks WHERE run = runs.id) AS pointsDone,
    (SELECT count(*) FROM tasks JOIN task_solutions ON task = tasks.id WHERE run = runs.id) AS solutions,
    created_at AS createdAt, finished_at AS finishedAt
  FROM runs`;

const LAST_POSITION = '(SELECT coalesce(max(position), 0) + 1 FROM runs)';

function toRun(row: RunRow): Run {
  return { ...row, request: JSON.parse(row.request) as RunRequest };
}

/** Runs, their logs, and which process owns which. */
export class Runs {
  readonly #db: Connection;
  readonly #owners: Owners;

  constructor(db: Connection, owners: Owners) {
    this.#db = db;
    this.#owners = owners;
  }

  /** The new run has no owner yet: claim or settle it in the same transaction. */
  add({ name, request, fingerprint }: NewRun): number {
    return this.#db.insert(
      `INSERT INTO runs (name, request, fingerprint, tolerance, state, position, created_at)
       VALUES (@name, @request, @fingerprint, @tolerance, 'interrupted', ${LAST_POSITION}, @now)`,
      { name, request: JSON.stringify(request), fingerprint, tolerance: request.tolerance, now: now() },
    );
  }

  get(id: number): Run {
    this.#owners.dismissDead();
    const row = this.#db.get<RunRow>(`${SELECT_RUNS} WHERE id = ?`, id);
    if (!row) throw badRequest(`There is no run ${id} in this library.`);
    return toRun(row);
  }

  list(areDeleted = false): Run[] {
    this.#owners.dismissDead();
    const sql = `${SELECT_RUNS} WHERE (deleted_at IS NOT NULL) = ? ORDER BY id`;
    return this.#db.all<RunRow>(sql, Number(areDeleted)).map(toRun);
  }

  /** When the first run was made, which tells one library from another. */
  firstMade(): string | undefined {
    return this.#db.get<{ time: string }>('SELECT created_at AS time FROM runs ORDER BY id LIMIT 1')?.time;
  }

  rename(id: number, name: string): void {
    this.#db.run("UPDATE runs SET name = @name, request = json_set(request, '$.name', @name) WHERE id = @id", {
      id,
      name,
    });
  }

  /** A deleted run is hidden, with its branches. What it computed stays, and still answers requests. */
  setDeleted(id: number, isDeleted: boolean): void {
    const sql = 'UPDATE runs SET deleted_at = @time WHERE id = @id AND (deleted_at IS NULL) != (@time IS NULL)';
    this.#db.run(sql, { id, time: isDeleted ? now() : null });
  }

  /** The earliest that is good enough, so that a repeated request keeps getting the same answer. */
  findDone(fingerprint: string, tolerance: number): number | undefined {
    return this.#db.get<{ id: number }>(
      "SELECT id FROM runs WHERE fingerprint = ? AND tolerance <= ? AND state = 'done' ORDER BY id",
      fingerprint,
      tolerance,
    )?.id;
  }

  /** Only at the same tolerance: a tighter run may be far slower than what is asked for, or never finish. */
  findUnfinished(fingerprint: string, tolerance: number): number | undefined {
    return this.#db.get<{ id: number }>(
      'SELECT id FROM runs WHERE fingerprint = ? AND tolerance = ? AND finished_at IS NULL ORDER BY id',
      fingerprint,
      tolerance,
    )?.id;
  }

  /** Makes this process the owner and queues the run last, unless it is done or another live process owns it. */
  claim(id: number): boolean {
    return this.#db.transaction(() => {
      this.#owners.dismissDead();
      this.#owners.enrol();
      const changes = `owner = @me, state = 'queued', error = NULL, finished_at = NULL, deleted_at = NULL, position = ${LAST_POSITION}`;
      return this.#updateUnlessTaken(id, changes);
    });
  }

  /** Leaves the run without an owner. Returns false if it is done, or another live process owns it. */
  settle(id: number, state: RestingState, error: string | null = null): boolean {
    const finishedAt = state === 'paused' || state === 'interrupted' ? null : now();
    const changes = 'owner = NULL, state = @state, error = @error, finished_at = @finishedAt';
    return this.#updateUnlessTaken(id, changes, { state, error, finishedAt });
  }

  /** Makes a done run unfinished again, under a longer request. It no longer answers its first one. */
  reopen(id: number, name: string, request: RunRequest): void {
    const changed = this.#db.run(
      `UPDATE runs SET name = ?, request = ?, fingerprint = '', state = 'interrupted', finished_at = NULL
       WHERE id = ? AND state = 'done'`,
      name,
      JSON.stringify(request),
      id,
    );
    if (changed === 0) throw badRequest(`Run ${id} is already being extended.`);
  }

  markRunning(id: number): void {
    this.#db.run("UPDATE runs SET state = 'running' WHERE id = ? AND owner = ?", id, this.#owners.token);
  }

  isOwned(id: number): boolean {
    return this.#db.get('SELECT 1 FROM runs WHERE id = ? AND owner = ?', id, this.#owners.token) !== undefined;
  }

  /** The ids of this process's runs, in the order of the queue. */
  queueOrder(): number[] {
    const sql = 'SELECT id FROM runs WHERE owner = ? ORDER BY position';
    return this.#db.all<{ id: number }>(sql, this.#owners.token).map(({ id }) => id);
  }

  moveToFront(ids: number[]): void {
    this.#db.transaction(() => {
      for (const id of ids.toReversed()) {
        this.#db.run('UPDATE runs SET position = (SELECT min(position) - 1 FROM runs) WHERE id = ?', id);
      }
    });
  }

  addLogLine(run: number, level: LogLine['level'], text: string): LogLine {
    const line = { run, time: now(), level, text };
    this.#db.run('INSERT INTO log_lines (run, time, level, text) VALUES (@run, @time, @level, @text)', line);
    return line;
  }

  /** Undefined if the run has said it before. */
  addNote(run: number, text: string): LogLine | undefined {
    const isSaid = this.#db.get('SELECT 1 FROM log_lines WHERE run = ? AND text = ?', run, text);
    return isSaid ? undefined : this.addLogLine(run, 'note', text);
  }

  log(run: number): LogLine[] {
    return this.#db.all('SELECT run, time, level, text FROM log_lines WHERE run = ? ORDER BY id', run);
  }

  #updateUnlessTaken(id: number, changes: string, values: object = {}): boolean {
    const sql = `UPDATE runs SET ${changes} WHERE id = @id AND state != 'done' AND coalesce(owner, @me) = @me`;
    return this.#db.run(sql, { id, me: this.#owners.token, ...values }) > 0;
  }
}

function now(): string {
  return new Date().toISOString();
}
