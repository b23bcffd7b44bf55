import { badRequest } from '../../src-shared/api/errors.ts';
import { fromPrandtl, toPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { GridChecks, Solution, SolutionDetail, StabilitySummary } from '../../src-shared/results/records.ts';
import type { Parameters } from '../../src-solver/parameters.ts';
import type { MeanProfile, SolvedRoll } from '../../src-solver/task.ts';
import type { Connection } from './connection.ts';
import { MATCHES_FILTER, bindFilter, type Filter } from './filter.ts';
import { SAME_SETTINGS, bindSettings, type Settings } from './settings.ts';

export type Provenance = Settings & Pick<Solution, 'parent' | 'version'>;

/** Where a solution stands in a run. */
export interface Link {
  task: number;
  stop: number;
  solution: number;
  branch: number | null;
}

/** The links made after one revision of the library, up to and including another. */
export interface Span {
  since: number;
  revision: number;
}

type SolutionRow = Omit<Solution, 'pr' | 'maximum' | 'optimal' | 'gridChecks' | 'stability'> & {
  pr: number;
  maximum: number | null;
  optimal: number | null;
  gridChecks: string | null;
  stability: string | null;
};

const COLUMNS = `
  solutions.id, ra, pr, alpha, nu, nu_error AS nuError, pe, re, method, walls, maximum, optimal,
  nu_wall AS nuWall, nu_viscous AS nuViscous, nu_thermal AS nuThermal, dnu_dalpha AS dNuDAlpha, dnu_dra AS dNuDRa,
  boundary_layer AS boundaryLayer, unknowns, folds, parent, version, grid_checks AS gridChecks, stability`;

const GOOD_ENOUGH = `ra = @ra AND pr = @pr AND ${SAME_SETTINGS} AND nu_error <= @allowedError`;

/** A branch that folds passes its stops twice, so it is listed in the order it was walked. */
const WALKING_ORDER = "task, iif(kind = 'maxima', stop, link.id)";

const LINKS_IN_SPAN = 'task_solutions WHERE id > @since AND id <= @revision';

function toSolution({ maximum, optimal, gridChecks, stability, ...row }: SolutionRow): Solution {
  return {
    ...row,
    pr: toPrandtl(row.pr),
    ...(maximum !== null && { maximum }),
    ...(optimal !== null && { optimal: optimal === 1 }),
    ...(gridChecks !== null && { gridChecks: JSON.parse(gridChecks) as GridChecks }),
    ...(stability !== null && { stability: JSON.parse(stability) as StabilitySummary }),
  };
}

/** Solutions, each stored once however many runs and branches pass through it. */
export class Solutions {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  add(roll: SolvedRoll, { parent, version, ...settings }: Provenance): number {
    const gridChecks = roll.gridChecks ? JSON.stringify(roll.gridChecks) : null;
    const id = this.#db.insert(
      `INSERT INTO solutions (ra, pr, alpha, walls, method, nu, nu_error, nu_wall, nu_viscous, nu_thermal, pe, re,
         dnu_dalpha, dnu_dra, boundary_layer, unknowns, folds, maximum, parent, version, flow_map, grid_checks)
       VALUES (@ra, @pr, @alpha, @walls, @method, @nu, @nuError, @nuWall, @nuViscous, @nuThermal, @pe, @re,
         @dNuDAlpha, @dNuDRa, @boundaryLayer, @unknowns, @folds, @maximum, @parent, @version,
         @flowMap, @gridChecks)`,
      { ...roll, ...bindSettings(settings), parent, version, maximum: roll.maximum ?? null, gridChecks },
    );
    this.#db.run('INSERT INTO solution_data VALUES (?, ?, ?)', id, JSON.stringify(roll.profile), roll.fields);
    return id;
  }

  setOptimal(id: number, optimal: boolean): void {
    this.#db.run('UPDATE solutions SET optimal = ? WHERE id = ?', Number(optimal), id);
  }

  link(link: Link): void {
    this.#db.run(
      `INSERT INTO task_solutions (task, stop, solution, branch) VALUES (@task, @stop, @solution, @branch)
       ON CONFLICT DO NOTHING`,
      link,
    );
  }

  /** The most accurate stored solution that answers a solve. */
  findAnswer({ ra, pr, alpha }: Parameters, settings: Settings): number | undefined {
    return this.#db.get<{ id: number }>(
      `SELECT id FROM solutions WHERE ${GOOD_ENOUGH} AND alpha = @alpha AND folds = 0 ORDER BY nu_error, id`,
      { ra, pr, alpha, ...bindSettings(settings) },
    )?.id;
  }

  /**
   * A stored solution that makes `roll` redundant. A maximum is known by its track, as its α is only approximate.
   * Nu must agree too, lest a different state be thrown away: each true error is at most 3 × the tolerance.
   */
  findCopy(roll: SolvedRoll, settings: Settings): number | undefined {
    return this.#db.get<{ id: number }>(
      `SELECT id FROM solutions
       WHERE ${GOOD_ENOUGH} AND folds = @folds AND iif(@maximum IS NULL, alpha = @alpha, maximum = @maximum)
         AND abs(nu - @nu) <= 6 * @tolerance * @nu
       ORDER BY nu_error, id`,
      { ...roll, maximum: roll.maximum ?? null, ...bindSettings(settings) },
    )?.id;
  }

  /** What the other engine found at the same place, the most accurate first. */
  counterparts({ ra, pr, alpha, walls, method, folds }: Solution): Solution[] {
    const rows = this.#db.all<SolutionRow>(
      `SELECT ${COLUMNS} FROM solutions
       WHERE ra = @ra AND pr = @pr AND alpha = @alpha AND walls = @walls AND folds = @folds AND method != @method
       ORDER BY nu_error, id`,
      { ra, pr: fromPrandtl(pr), alpha, walls, method, folds },
    );
    return rows.map(toSolution);
  }

  get(id: number): Solution {
    const row = this.#db.get<SolutionRow>(`SELECT ${COLUMNS} FROM solutions WHERE id = ?`, id);
    if (!row) throw badRequest(`There is no solution ${id} in this library.`);
    return toSolution(row);
  }

  detail(id: number): SolutionDetail {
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
      : `SELECT ${COLUMNS} FROM task_solutions AS link
           JOIN tasks ON tasks.id = link.task JOIN solutions ON solutions.id = link.solution
         WHERE run = coalesce(@run, run) AND (@branch IS NULL OR branch = @branch) AND ${MATCHES_FILTER}
         ORDER BY ${WALKING_ORDER}, maximum`;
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
      AND (SELECT kind FROM tasks WHERE tasks.id = task) != 'stability'`;
    return this.#db.all<{ solution: number }>(sql, span).map(({ solution }) => solution);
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
