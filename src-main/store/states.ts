/** Which stored solutions are one state, and which of them a request may be given. docs/methods.md has the rules. */
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import { SAME_MAXIMUM, type State, isSameState, otherStatesAmong } from '../../src-shared/results/identity.ts';
import type { Lineage, Role, Solution } from '../../src-shared/results/records.ts';
import type { Parameters } from '../../src-solver/parameters.ts';
import type { Connection } from './connection.ts';
import { SAME_SETTINGS, type Settings, bindSettings } from './settings.ts';
import { type SolutionRow, bindLineage, bindRole, solutionColumns, toSolution } from './solution-rows.ts';

type Found = State & Pick<Solution, 'pr'>;

const NEARBY = `ra = @ra AND pr = @pr AND alpha BETWEEN @alpha / exp(${SAME_MAXIMUM}) AND @alpha * exp(${SAME_MAXIMUM})`;

export class States {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  /** The most accurate stored solution that answers a plain solve. */
  findAnswer({ ra, pr, alpha }: Parameters, settings: Settings): Solution | undefined {
    const condition = `alpha = @alpha AND standard AND symmetry = 'mirror+half-turn' AND ${SAME_SETTINGS}
      AND nu_error <= @allowedError`;
    return this.#near({ ra, pr, alpha }, condition, bindSettings(settings)).at(0);
  }

  /** A stored solution that makes `found` redundant: the same state, computed in the same way and well enough. */
  findCopy(found: Found, settings: Settings): number | undefined {
    const condition = `${SAME_SETTINGS} AND nu_error <= max(@allowedError, @nuError)`;
    const stored = this.#near(found, condition, { ...bindSettings(settings), nuError: found.nuError });
    const copies = stored.filter((each) => isSameState(each, found));
    return (copies.find(({ nu }) => nu === found.nu) ?? copies.at(0))?.id;
  }

  /** Adds what another way to a stored solution has shown. A higher maximum, once found, outweighs a search that found none. */
  confirm(id: number, found: Role & { lineage: Lineage }): void {
    this.#db.run(
      `UPDATE solutions SET folds = min(folds, @folds), maximum = coalesce(maximum, @maximum),
         optimal = coalesce(min(optimal, @optimal), optimal, @optimal),
         way_notes = iif(@standard > standard, @wayNotes, way_notes), standard = max(standard, @standard)
       WHERE id = @id`,
      { id, ...bindRole(found), ...bindLineage(found.lineage) },
    );
  }

  others(solution: Solution): Solution[] {
    return otherStatesAmong(solution, this.#near(solution, 'walls = @walls', { walls: solution.walls }));
  }

  /** From the other engine, the most accurate first. A cross-check is among them even if it disagrees. */
  counterparts(solution: Solution): Solution[] {
    const { id, walls, method, parent } = solution;
    const stored = this.#near(solution, 'alpha = @alpha AND walls = @walls AND method != @method', { walls, method });
    return stored.filter((other) => other.parent === id || other.id === parent || isSameState(solution, other));
  }

  #near({ ra, pr, alpha }: Pick<Solution, 'ra' | 'pr' | 'alpha'>, condition: string, values: object): Solution[] {
    const sql = `SELECT ${solutionColumns()} FROM solutions WHERE ${NEARBY} AND ${condition} ORDER BY nu_error, id`;
    return this.#db.all<SolutionRow>(sql, { ra, pr: fromPrandtl(pr), alpha, ...values }).map(toSolution);
  }
}
