import type { Multiplier, Orbit } from '../../src-shared/api/bifurcations.ts';
import { badRequest } from '../../src-shared/api/errors.ts';
import { judgeOrbit } from '../../src-shared/results/bifurcations.ts';
import type { SolvedOrbit } from '../../src-solver/bifurcations/results.ts';
import type { Connection } from './connection.ts';
import { type Filter, MATCHES_FILTER, bindFilter } from './filter.ts';

type OrbitRow = Omit<Orbit, 'multipliers' | 'verdict' | 'grid'> & { multipliers: string; grid: string };

export interface OrbitPlace extends Pick<Orbit, 'branch' | 'walls'> {
  task: number;
  /** Of the program that computed it. */
  version: string;
}

const SELECT_ORBITS = `
  SELECT orbits.id, branch, ra, pr, alpha, walls, folds, period, period_error AS periodError, mean_nu AS meanNu,
    nu_error AS nuError, min_nu AS minNu, max_nu AS maxNu, multipliers, perturbations, symmetry, drift, grid
  FROM orbits JOIN tasks ON tasks.id = task`;

function toOrbit(row: OrbitRow): Orbit {
  const multipliers = JSON.parse(row.multipliers) as Multiplier[];
  return { ...row, multipliers, grid: JSON.parse(row.grid) as Orbit['grid'], verdict: judgeOrbit(multipliers) };
}

/** Periodic orbits. Unlike a solution, each belongs to the one branch that found it. */
export class Orbits {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  /** A branch passes a stop once for each number of folds, so it may have this orbit already, from a merge. */
  add(orbit: SolvedOrbit, place: OrbitPlace): Orbit {
    const values = {
      ...orbit,
      ...place,
      multipliers: JSON.stringify(orbit.multipliers),
      grid: JSON.stringify(orbit.grid),
    };
    this.#db.run(
      `INSERT INTO orbits (task, branch, stop, folds, ra, pr, alpha, walls, period, period_error, mean_nu, nu_error,
         min_nu, max_nu, multipliers, perturbations, symmetry, drift, grid, version, fields)
       VALUES (@task, @branch, @stop, @folds, @ra, @pr, @alpha, @walls, @period, @periodError, @meanNu, @nuError,
         @minNu, @maxNu, @multipliers, @perturbations, @symmetry, @drift, @grid, @version, @fields)
       ON CONFLICT DO NOTHING`,
      values,
    );
    const sql = `${SELECT_ORBITS} WHERE branch = ? AND stop = ? AND folds = ?`;
    return toOrbit(this.#db.all<OrbitRow>(sql, place.branch, orbit.stop, orbit.folds)[0]);
  }

  get(id: number): Orbit {
    const row = this.#db.get<OrbitRow>(`${SELECT_ORBITS} WHERE orbits.id = ?`, id);
    if (!row) throw badRequest(`There is no orbit ${id} in this library.`);
    return toOrbit(row);
  }

  /** With one instant of it, as the solver saved that. */
  withFields(id: number): Orbit & { fields: Uint8Array } {
    const orbit = this.get(id);
    const [{ fields }] = this.#db.all<{ fields: Uint8Array }>('SELECT fields FROM orbits WHERE id = ?', id);
    return { ...orbit, fields };
  }

  /** Branch by branch, each in the order that it was walked. */
  list(filter: Filter): Orbit[] {
    const sql = `${SELECT_ORBITS} WHERE run = coalesce(@run, run) AND branch = coalesce(@branch, branch)
      AND ${MATCHES_FILTER} ORDER BY branch, orbits.id`;
    return this.#db.all<OrbitRow>(sql, bindFilter(filter)).map(toOrbit);
  }
}
