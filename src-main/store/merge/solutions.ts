import type { FlowMapSettings } from '../../../src-solver/task.ts';
import { DAMAGED, libraryError } from '../library-error.ts';
import { Solutions } from '../solutions.ts';
import { States } from '../states.ts';
import { insertRow, type Ends } from './rows.ts';

/** `tolerance` is the tightest that the solution meets for any run. */
const SELECT_SOLUTION = `
  SELECT solutions.*, profile, fields, max(nu_error, coalesce(@tolerance, 0)) AS tolerance
  FROM solutions JOIN solution_data ON solution = id WHERE id = @id`;

const TOLERANCES = `
  SELECT solution, min(tolerance) AS tolerance
  FROM task_solutions JOIN tasks ON tasks.id = task JOIN runs ON runs.id = run
  WHERE kind IN ('branch', 'maxima', 'switch', 'diagram') GROUP BY solution`;

/** Which solution of the target stands for each of the source's. */
export class SolutionMap {
  readonly #ends: Ends;
  readonly #ids = new Map<number, number>();
  readonly #tolerances: Map<number, number>;
  /** From the new solutions to their parents in the source. */
  readonly #parents = new Map<number, number | null>();

  constructor(ends: Ends) {
    this.#ends = ends;
    const rows = ends.source.all<{ solution: number; tolerance: number }>(TOLERANCES);
    this.#tolerances = new Map(rows.map(({ solution, tolerance }) => [solution, tolerance]));
  }

  known(id: number | null): number | null {
    return id === null ? null : (this.#ids.get(id) ?? null);
  }

  equate(id: number, counterpart: number): void {
    if (this.#ids.has(id)) return;
    this.#ids.set(id, counterpart);
    new States(this.#ends.target).confirm(counterpart, new Solutions(this.#ends.source).get(id));
  }

  /** Copies the solution, unless the target has one as good. */
  take(id: number): number {
    const taken = this.#ids.get(id) ?? this.#findOrCopy(id);
    this.#ids.set(id, taken);
    return taken;
  }

  /** Last of all, as a parent may arrive after its child, or not at all. */
  linkParents(): void {
    for (const [id, parent] of this.#parents) {
      this.#ends.target.run('UPDATE solutions SET parent = nullif(?, id) WHERE id = ?', this.known(parent), id);
    }
  }

  #findOrCopy(id: number): number {
    const { source, target } = this.#ends;
    const tolerance = this.#tolerances.get(id) ?? null;
    const row = source.get<{ parent: number | null; tolerance: number; flow_map: string | null }>(SELECT_SOLUTION, {
      id,
      tolerance,
    });
    if (!row) throw libraryError(source.path, DAMAGED);
    const found = new Solutions(source).get(id);
    const flowMap = row.flow_map === null ? undefined : (JSON.parse(row.flow_map) as FlowMapSettings);
    const copy = new States(target).findCopy(found, { ...found, tolerance: row.tolerance, flowMap });
    if (copy !== undefined) {
      this.equate(id, copy);
      return copy;
    }
    const solution = insertRow(target, 'solutions', { ...row, parent: null, stability: null, planar_stability: null });
    insertRow(target, 'solution_data', { ...row, solution });
    this.#parents.set(solution, row.parent);
    return solution;
  }
}
