import { toPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { BranchEvent, Symmetry } from '../../src-shared/results/records.ts';
import type { Parameters } from '../../src-solver/parameters.ts';
import type { BranchEvent as FoundEvent, Task } from '../../src-solver/task.ts';
import type { Connection } from './connection.ts';
import { MATCHES_FILTER, bindFilter, type Filter } from './filter.ts';
import { SAME_SETTINGS, bindSettings } from './settings.ts';
import type { StoredTask } from './tasks.ts';

type EventRow = Omit<BranchEvent, 'pr' | 'maximum' | 'frequency' | 'symmetry' | 'mirror' | 'hasState'> & {
  hasState: number;
  pr: number;
  maximum: number | null;
  frequency: number | null;
  symmetry: Symmetry | null;
  mirror: Symmetry | null;
};

/** What a run needs to start from an event. */
export type EventState = Parameters & Pick<FoundEvent, 'fields' | 'mode'>;

const COLUMNS = `events.id, type, ra, pr, alpha, nu, walls, events.maximum, frequency, symmetry, mirror,
  EXISTS (SELECT 1 FROM event_states WHERE event = events.id) AS hasState`;

/** A branch has the events of its own track, and every crossover in its family. */
const IS_ON_BRANCH = "branches.family = tasks.family AND (branches.maximum IS events.maximum OR type = 'crossover')";

/** Two sweeps that pass one event locate it to well within this relative distance. */
const SAME_PLACE = 1e-3;

function toEvent({ maximum, frequency, symmetry, mirror, ...row }: EventRow): BranchEvent {
  return {
    ...row,
    pr: toPrandtl(row.pr),
    hasState: row.hasState === 1,
    ...(maximum !== null && { maximum }),
    ...(frequency !== null && { frequency }),
    ...(symmetry !== null && { symmetry }),
    ...(mirror !== null && { mirror }),
  };
}

function givenBy(task: Task): Partial<Parameters> {
  if (task.kind === 'branch') return task.stops[0];
  return task.kind === 'maxima' ? { pr: task.pr } : {};
}

/** What a task holds fixed must match exactly; what it had to locate, only closely. Nu tells two branches apart. */
function isSamePlace(stored: EventRow, found: Parameters & { nu: number }, task: Task): boolean {
  const given: Partial<Parameters & { nu: number }> = givenBy(task);
  return (['ra', 'pr', 'alpha', 'nu'] as const).every((name) =>
    found[name] === given[name] ? stored[name] === found[name] : Math.abs(stored[name] / found[name] - 1) < SAME_PLACE,
  );
}

/** Folds, crossovers and the like, each stored once however many runs pass it. */
export class Events {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  /** Links the task to the event, which is stored unless another task has already located it as accurately. */
  record(event: Omit<FoundEvent, 'fields' | 'mode'>, state: EventState | undefined, task: StoredTask): BranchEvent {
    const { maximum = null, frequency = null, symmetry = null, mirror = null } = event;
    const values = { ...event, maximum, frequency, symmetry, mirror, ...bindSettings(task.definition), task: task.id };
    const candidates = this.#db.all<EventRow>(
      `SELECT ${COLUMNS} FROM events
       WHERE type = @type AND maximum IS @maximum AND symmetry IS @symmetry AND mirror IS @mirror AND ${SAME_SETTINGS}
         AND tolerance <= @allowedError AND id NOT IN (SELECT event FROM task_events WHERE task = @task)
       ORDER BY id`,
      values,
    );
    const row = candidates.find((stored) => isSamePlace(stored, event, task.definition)) ?? this.#add(values);
    this.#db.run('INSERT INTO task_events (task, event) VALUES (?, ?)', task.id, row.id);
    if (state) this.keepState(row.id, state);
    return toEvent(state ? { ...row, hasState: 1 } : row);
  }

  /** Unless the event has one already. */
  keepState(event: number, { ra, pr, alpha, fields, mode }: EventState): void {
    const sql = 'INSERT INTO event_states VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING';
    this.#db.run(sql, event, ra, pr, alpha, fields, mode?.re ?? null, mode?.im ?? null);
  }

  state(event: number): EventState | undefined {
    const row = this.#db.get<Parameters & { fields: Uint8Array; re: Uint8Array | null; im: Uint8Array | null }>(
      'SELECT ra, pr, alpha, fields, mode_re AS re, mode_im AS im FROM event_states WHERE event = ?',
      event,
    );
    if (!row) return undefined;
    const { re, im, ...state } = row;
    return { ...state, ...(re && { mode: { re, ...(im && { im }) } }) };
  }

  list(filter: Filter): BranchEvent[] {
    const wholeLibrary = filter.run === undefined && filter.branch === undefined;
    const sql = wholeLibrary
      ? `SELECT ${COLUMNS} FROM events WHERE ${MATCHES_FILTER} ORDER BY id`
      : `SELECT ${COLUMNS} FROM task_events AS link
           JOIN tasks ON tasks.id = link.task JOIN events ON events.id = link.event
           LEFT JOIN branches ON branches.id = @branch AND ${IS_ON_BRANCH}
         WHERE run = coalesce(@run, run) AND branches.id IS @branch AND ${MATCHES_FILTER}
         ORDER BY task, link.id`;
    return this.#db.all<EventRow>(sql, bindFilter(filter)).map(toEvent);
  }

  byBranch(): Map<number, BranchEvent[]> {
    const rows = this.#db.all<EventRow & { branch: number }>(
      `SELECT branches.id AS branch, ${COLUMNS} FROM task_events AS link
         JOIN tasks ON tasks.id = link.task JOIN events ON events.id = link.event JOIN branches ON ${IS_ON_BRANCH}
       ORDER BY task, link.id`,
    );
    const events = new Map<number, BranchEvent[]>();
    for (const { branch, ...row } of rows) events.set(branch, [...(events.get(branch) ?? []), toEvent(row)]);
    return events;
  }

  #add(values: object): EventRow {
    const id = this.#db.insert(
      `INSERT INTO events (type, ra, pr, alpha, nu, maximum, walls, method, tolerance, flow_map, frequency, symmetry, mirror)
       VALUES (@type, @ra, @pr, @alpha, @nu, @maximum, @walls, @method, @tolerance, @flowMap, @frequency, @symmetry, @mirror)`,
      values,
    );
    return this.#db.all<EventRow>(`SELECT ${COLUMNS} FROM events WHERE id = ?`, id)[0];
  }
}
