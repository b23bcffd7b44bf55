import { badRequest } from '../../src-shared/api/errors.ts';
import type { Role, Solution, SolutionDetail } from '../../src-shared/results/records.ts';
import type { MeanProfile, SolvedRoll } from '../../src-solver/task.ts';
import type { Connection } from './connection.ts';
import { MATCHES_FILTER, bindFilter, type Filter } from './filter.ts';
import { bindSettings, type Settings } from './settings.ts';
import {
  type RoleRow,
  type SolutionRow,
  bindLineage,
  bindRole,
  solutionColumns,
  toRole,
  toSolution,
} from './solution-rows.ts';

/** A roll has no mean flow and no drift, so those may be left out. */
export type NewSolution = Omit<SolvedRoll, 'lineage' | 'meanFlow' | 'drift'> &
  Pick<Solution, 'lineage'> &
  Partial<Pick<Solution, 'meanFlow' | 'drift'>>;

export type Provenance = Settings & Pick<Solution, 'parent' | 'version'>;

/** Where a solution stands in a run. */
export interface Link {
  task: number;
  stop: number;
  solution: number;
  branch: number | null;
  role: Role;
}

/** The links made after one revision of the library, up to and including another. */
export interface Span {
  since: number;
  revision: number;
}

const COLUMNS = solutionColumns();

/** A branch that folds passes its stops twice, so it is listed in the order it was walked. */
const WALKING_ORDER = "task, iif(kind = 'maxima', stop, link.id)";

const LINKS_IN_SPAN = 'task_solutions WHERE id > @since AND id <= @revision';

/** Solutions, each stored once however many runs and branches pass through it. */
export class Solutions {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  add(roll: NewSolution, { parent, version, ...settings }: Provenance): number {
    const gridChecks = roll.gridChecks ? JSON.stringify(roll.gridChecks) : null;
    const id = this.#db.insert(
      `INSERT INTO solutions (ra, pr, alpha, walls, method, nu, nu_error, nu_wall, nu_viscous, nu_thermal, pe, re,
         dnu_dalpha, dnu_dra, boundary_layer, unknowns, folds, maximum, optimal, symmetry, origin, standard, way_notes,
         parent, version, flow_map, grid_checks, mean_flow, drift)
       VALUES (@ra, @pr, @alpha, @walls, @method, @nu, @nuError, @nuWall, @nuViscous, @nuThermal, @pe, @re,
         @dNuDAlpha, @dNuDRa, @boundaryLayer, @unknowns, @folds, @maximum, @optimal, @symmetry, @origin, @standard, @wayNotes,
         @parent, @version, @flowMap, @gridChecks, @meanFlow, @drift)`,
      {
        ...{ meanFlow: 0, drift: 0, ...roll },
        ...bindSettings(settings),
        ...bindRole(roll),
        ...bindLineage(roll.lineage),
        parent,
        version,
        gridChecks,
      },
    );
    this.#db.run('INSERT INTO solution_data VALUES (?, ?, ?)', id, JSON.stringify(roll.profile), roll.fields);
    return id;
  }

  link({ role, ...link }: Link): void {
    this.#db.run(
      `INSERT INTO task_solutions (task, stop, solution, branch, folds, maximum, optimal)
       VALUES (@task, @stop, @solution, @branch, @folds, @maximum, @optimal) ON CONFLICT DO NOTHING`,
      { ...link, ...bindRole(role) },
    );
  }

  get(id: number): Solution {
    const row = this.#db.get<SolutionRow>(`SELECT ${COLUMNS} FROM solutions WHERE id = ?`, id);
    if (!row) throw badRequest(`There is no solution ${id} in this library.`);
    return toSolution(row);
  }

  detail(id: number): Omit<SolutionDetail, 'otherStates'> {
    const solution = this.get(id);
    const [{ profile }] = this.#db.all<{ profile: string }>('SELECT profile FROM solution_data WHERE solution = ?', id);
    return { ...solution, profile: JSON.parse(profile) as MeanProfile };
  }

  fields(id: number): Uint8Array | undefined {
    return this.#db.get<{ fields: Uint8Array }>('SELECT fields FROM solution_data WHERE solution = ?', id)?.fields;
  }

  list(filter: Filter): Solution[] {
    const wholeLibrary = filter.run === undefined && filter.branch === undefined;
    const sql = wholeLibrary
      ? `SELECT ${COLUMNS} FROM solutions WHERE ${MATCHES_FILTER} ORDER BY id`
      : `SELECT ${solutionColumns('link')} FROM task_solutions AS link
           JOIN tasks ON tasks.id = link.task JOIN solutions ON solutions.id = link.solution
         WHERE run = coalesce(@run, run) AND (@branch IS NULL OR branch = @branch) AND ${MATCHES_FILTER}
         ORDER BY ${WALKING_ORDER}, link.maximum`;
    return this.#db.all<SolutionRow>(sql, bindFilter(filter)).map(toSolution);
  }

  /** Grows whenever a run passes through a solution, which is also the only time that a solution changes. */
  revision(): number {
    return this.#db.get<{ id: number | null }>('SELECT max(id) AS id FROM task_solutions')?.id ?? 0;
  }

  linkedIn(span: Span): Solution[] {
    const sql = `SELECT ${COLUMNS} FROM solutions WHERE id IN (SELECT solution FROM ${LINKS_IN_SPAN}) ORDER BY id`;
    return this.#db.all<SolutionRow>(sql, span).map(toSolution);
  }

  /** A stability run passes through its solution, but did not ask for it. */
  singlesIn(span: Span): number[] {
    const sql = `SELECT DISTINCT solution FROM ${LINKS_IN_SPAN} AND branch IS NULL
      AND (SELECT kind != 'stability' AND deleted_at IS NULL FROM tasks JOIN runs ON runs.id = run WHERE tasks.id = task)`;
    return this.#db.all<{ solution: number }>(sql, span).map(({ solution }) => solution);
  }

  /** By branch and solution, wherever a branch has another role for a solution than the solution's own record. */
  differingRoles(): Map<number, Record<number, Role>> {
    const rows = this.#db.all<RoleRow & { branch: number; solution: number }>(
      `SELECT branch, solution, link.folds, link.maximum, link.optimal
       FROM task_solutions AS link JOIN solutions AS own ON own.id = solution
       WHERE branch IS NOT NULL AND (link.folds, link.maximum, link.optimal) IS NOT (own.folds, own.maximum, own.optimal)`,
    );
    const entries = [...Map.groupBy(rows, ({ branch }) => branch)];
    return new Map(
      entries.map(([branch, links]) => [
        branch,
        Object.fromEntries(links.map((link) => [link.solution, toRole(link)])),
      ]),
    );
  }

  /** All the solutions, in order, of each branch that grew in the span. */
  idsByBranch(span: Span): Map<number, number[]> {
    const rows = this.#db.all<{ branch: number; ids: string }>(
      `SELECT branch, json_group_array(solution ORDER BY ${WALKING_ORDER}) AS ids
       FROM task_solutions AS link JOIN tasks ON tasks.id = link.task
       WHERE link.id <= @revision AND branch IN (SELECT branch FROM ${LINKS_IN_SPAN}) GROUP BY branch`,
      span,
    );
    return new Map(rows.map(({ branch, ids }) => [branch, JSON.parse(ids) as number[]]));
  }
}
