import { badRequest } from '../../src-shared/api/errors.ts';
import { fromPrandtl, toPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { BranchEvent } from '../../src-shared/results/records.ts';
import type { Parameters } from '../../src-solver/parameters.ts';
import type { FlowMapSettings, BranchEvent as FoundEvent, Task } from '../../src-solver/task.ts';
import type { Connection } from './connection.ts';
import { MATCHES_FILTER, bindFilter, type Filter } from './filter.ts';
import { SAME_SETTINGS, type Settings, bindSettings } from './settings.ts';
import type { StoredTask } from './tasks.ts';

const OPTIONAL = ['maximum', 'frequency', 'symmetry', 'mirror', 'stateSymmetry', 'repeats', 'period'] as const;
type Optional = (typeof OPTIONAL)[number];

type EventRow = Omit<BranchEvent, 'pr' | 'hasState' | Optional> & { hasState: number; pr: number } & {
  [Key in Optional]: NonNullable<BranchEvent[Key]> | null;
};

/** An event as the solver gives it, less its state. */
export type LocatedEvent = Omit<FoundEvent, 'fields' | 'mode'>;

/** What a run needs to start from an event. */
export type EventState = Parameters & Pick<FoundEvent, 'fields' | 'mode'>;

/** How an event was located. */
export interface Search extends Settings {
  /** The parameter that was solved for. */
  along: keyof Parameters;
}

const COLUMNS = `events.id, type, ra, pr, alpha, nu, walls, events.maximum, frequency, symmetry, mirror,
  state_symmetry AS stateSymmetry, repeats, period, EXISTS (SELECT 1 FROM event_states WHERE event = events.id) AS hasState`;

/** A branch has the events of its own track and number, and every crossover in its family. */
const IS_ON_BRANCH = `branches.family = tasks.family AND branches.number IS link.branch_number
  AND (branches.maximum IS events.maximum OR type = 'crossover')`;

/** A junction is one event whichever branch comes to it, though each has its own symmetry. */
const SAME_KIND = `type = @type AND maximum IS @maximum AND repeats IS @repeats AND (period IS NULL) = (@period IS NULL)
  AND (repeats IS NOT NULL OR (symmetry, mirror, state_symmetry) IS (@symmetry, @mirror, @stateSymmetry))`;

const PLACE = ['ra', 'pr', 'alpha', 'nu'] as const;

/** Two sweeps that pass one event locate it to well within this relative distance. */
const SAME_PLACE = 1e-3;

function toEvent(row: EventRow): BranchEvent {
  const { id, type, ra, pr, alpha, nu, walls, hasState } = row;
  const optional = Object.fromEntries(OPTIONAL.flatMap((key) => (row[key] === null ? [] : [[key, row[key]]])));
  return { id, type, ra, pr: toPrandtl(pr), alpha, nu, walls, hasState: hasState === 1, ...optional };
}

function bind(event: LocatedEvent, search: Search): object {
  const optional = Object.fromEntries(OPTIONAL.map((key) => [key, event[key] ?? null]));
  return { ...event, ...optional, ...bindSettings(search), along: search.along };
}

/** An orbit's event is only as accurate as the orbits. */
function toleranceOf({ period }: LocatedEvent, task: Task): number {
  return (period !== undefined && 'orbitTolerance' in task ? task.orbitTolerance : undefined) ?? task.tolerance;
}

function givenBy(task: Task, event: LocatedEvent): Partial<Parameters> {
  if (task.kind === 'follow') return task.stops.find((stop) => stop[task.along] === event[task.along]) ?? {};
  if ('stops' in task) return task.stops[0];
  return task.kind === 'maxima' ? { pr: task.pr } : {};
}

/** What a task holds fixed must match exactly; what it had to locate, only closely. Nu tells two branches apart. */
function isSamePlace(stored: EventRow, found: LocatedEvent, given: Partial<Parameters & { nu: number }>): boolean {
  return PLACE.every(
    (name) =>
      stored[name] === found[name] ||
      (found[name] !== given[name] && Math.abs(stored[name] / found[name] - 1) < SAME_PLACE),
  );
}

/** Folds, crossovers and the like, each stored once however many runs pass it. */
export class Events {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  /**
   * Links the task to the event, which is stored unless another task or branch has already located it as accurately.
   * `branch` is the number that a switch or a diagram gives the branch.
   */
  record(
    event: LocatedEvent,
    state: EventState | undefined,
    task: StoredTask,
    branch: number | null = null,
  ): BranchEvent {
    const tolerance = toleranceOf(event, task.definition);
    const values = bind(event, { ...task.definition, tolerance, along: this.#solvedForBy(task) });
    const sql = 'SELECT event FROM task_events WHERE task = ? AND branch_number IS ?';
    const passed = new Set(this.#db.all<{ event: number }>(sql, task.id, branch).map((link) => link.event));
    const given = givenBy(task.definition, event);
    // A branch may have two events close together, as beside a cusp. It repeats one only to the last digit.
    const row = this.#candidates(values).find((stored) =>
      isSamePlace(stored, event, passed.has(stored.id) ? event : given),
    );
    const id = row?.id ?? this.#add(values);
    this.link(task.id, id, branch);
    if (state) this.keepState(id, state);
    return this.get(id);
  }

  /** For an event from another library, on no task of this one. */
  findOrAdd(event: LocatedEvent, search: Search): number {
    const values = bind(event, search);
    const { ra, pr, alpha } = event;
    const given = { ra, pr, ...(event.maximum === undefined && { alpha }), [search.along]: undefined };
    const near = this.#candidates(values).filter((stored) => isSamePlace(stored, event, given));
    return (near.find((stored) => isSamePlace(stored, event, event)) ?? near.at(0))?.id ?? this.#add(values);
  }

  link(task: number, event: number, branch: number | null = null): void {
    const sql = 'INSERT INTO task_events (task, event, branch_number) VALUES (?, ?, ?) ON CONFLICT DO NOTHING';
    this.#db.run(sql, task, event, branch);
  }

  /** Unless the event has one already. */
  keepState(event: number, { ra, pr, alpha, fields, mode }: EventState): void {
    const sql = 'INSERT INTO event_states VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING';
    this.#db.run(sql, event, ra, pr, alpha, fields, mode?.re ?? null, mode?.im ?? null);
  }

  get(id: number): BranchEvent {
    const row = this.#db.get<EventRow>(`SELECT ${COLUMNS} FROM events WHERE id = ?`, id);
    if (!row) throw badRequest(`There is no event ${id} in this library.`);
    return toEvent(row);
  }

  /** Of the task that found it first. */
  search(id: number): Search {
    const sql = 'SELECT walls, method, tolerance, flow_map AS flowMap, found_along AS along FROM events WHERE id = ?';
    const [{ flowMap, ...search }] = this.#db.all<Omit<Search, 'flowMap'> & { flowMap: string | null }>(sql, id);
    return { ...search, ...(flowMap !== null && { flowMap: JSON.parse(flowMap) as FlowMapSettings }) };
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
         GROUP BY task, events.id ORDER BY task, min(link.id)`;
    return this.#db.all<EventRow>(sql, bindFilter(filter)).map(toEvent);
  }

  /** In the order that the task met them, each with the number of its branch. */
  ofTask(task: number): { event: BranchEvent; branch: number | null }[] {
    const sql = `SELECT branch_number AS branch, ${COLUMNS} FROM task_events AS link JOIN events ON events.id = link.event
      WHERE task = ? ORDER BY link.id`;
    const rows = this.#db.all<EventRow & { branch: number | null }>(sql, task);
    return rows.map((row) => ({ event: toEvent(row), branch: row.branch }));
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

  /** Maxima are tracked in Ra, whatever their sweep runs along. */
  #solvedForBy({ definition, family }: StoredTask): Search['along'] {
    if (definition.kind === 'follow') return definition.free;
    if (definition.kind === 'maxima') return 'ra';
    return this.#db.get<Pick<Search, 'along'>>('SELECT along FROM families WHERE id = ?', family)?.along ?? 'ra';
  }

  #candidates(values: object): EventRow[] {
    const condition = `${SAME_KIND} AND ${SAME_SETTINGS} AND tolerance <= @allowedError`;
    return this.#db.all<EventRow>(`SELECT ${COLUMNS} FROM events WHERE ${condition} ORDER BY id`, values);
  }

  #add(values: object): number {
    return this.#db.insert(
      `INSERT INTO events (type, ra, pr, alpha, nu, maximum, walls, method, tolerance, flow_map, frequency, symmetry,
         mirror, state_symmetry, repeats, period, found_along)
       VALUES (@type, @ra, @pr, @alpha, @nu, @maximum, @walls, @method, @tolerance, @flowMap, @frequency, @symmetry,
         @mirror, @stateSymmetry, @repeats, @period, @along)`,
      values,
    );
  }
}

/** As the solver has it. */
export function toLocated({ id, walls, hasState, ...event }: BranchEvent): LocatedEvent {
  return { ...event, pr: fromPrandtl(event.pr) };
}
