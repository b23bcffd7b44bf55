import { badRequest } from '../../src-shared/api/errors.ts';
import type { Branch } from '../../src-shared/results/records.ts';
import type { Connection } from './connection.ts';

/** One curve of a sweep as it was planned. It becomes one branch, or one for each track of maxima that is found. */
export type Family = Pick<Branch, 'name' | 'along'>;

export type BranchHeading = Omit<Branch, 'solutions'> & { isDeleted: boolean; runName?: string };

type BranchRow = Omit<Branch, 'maximum'> & { maximum: number | null };

const SELECT_BRANCHES = `
  SELECT branches.id, run, branches.name, note, along, maximum,
    (SELECT count(*) FROM task_solutions WHERE branch = branches.id) AS solutions
  FROM branches JOIN families ON families.id = family`;

const IS_DELETED = '(deleted_at IS NOT NULL OR run IN (SELECT id FROM runs WHERE deleted_at IS NOT NULL))';

type HeadingRow = Omit<BranchRow, 'solutions'> & { deleted: number; runName: string | null };

function toBranch({ maximum, ...row }: BranchRow): Branch {
  return { ...row, ...(maximum !== null && { maximum }) };
}

export class Branches {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  addFamily(run: number, { name, along }: Family): number {
    return this.#db.insert('INSERT INTO families (run, name, along) VALUES (?, ?, ?)', run, name, along);
  }

  /** The id of the family's branch for this track. A branch begins with its first solution. */
  findOrAdd(family: number, maximum: number | undefined): number {
    const values = { family, maximum: maximum ?? null, suffix: maximum === undefined ? '' : `, maximum ${maximum}` };
    const sql = 'SELECT id FROM branches WHERE family = @family AND maximum IS @maximum';
    return (
      this.#db.get<{ id: number }>(sql, values)?.id ??
      this.#db.insert(
        `INSERT INTO branches (family, maximum, name)
         SELECT id, @maximum, name || @suffix FROM families WHERE id = @family`,
        values,
      )
    );
  }

  get(id: number): Branch {
    const row = this.#db.get<BranchRow>(`${SELECT_BRANCHES} WHERE branches.id = ?`, id);
    if (!row) throw badRequest(`There is no branch ${id} in this library.`);
    return toBranch(row);
  }

  list(run: number | undefined): Branch[] {
    const sql = `${SELECT_BRANCHES} WHERE run = coalesce(?, run) AND NOT ${IS_DELETED} ORDER BY family, maximum`;
    return this.#db.all<BranchRow>(sql, run ?? null).map(toBranch);
  }

  update(id: number, name: string | undefined, note: string | undefined): void {
    const sql = 'UPDATE branches SET name = coalesce(?, name), note = coalesce(?, note) WHERE id = ?';
    this.#db.run(sql, name ?? null, note ?? null, id);
  }

  /** The names that begin with the run's, or with none, follow it. Those that the user gave stay. */
  renameRun(run: number, before: string, after: string): void {
    const values = { run, before, after };
    const renamed = '@after || substr(name, length(@before) + 1)';
    const families = 'SELECT id FROM families WHERE run = @run';
    this.#db.run(
      `UPDATE branches SET name = ${renamed} WHERE family IN (${families})
         AND name = (SELECT name FROM families WHERE id = family) || coalesce(', maximum ' || maximum, '')
         AND substr(name, 1, length(@before)) = @before`,
      values,
    );
    this.#db.run(
      `UPDATE families SET name = ${renamed} WHERE run = @run AND substr(name, 1, length(@before)) = @before`,
      values,
    );
  }

  /** Every branch, deleted or not, without the cost of counting its solutions. */
  headings(): BranchHeading[] {
    const sql = `SELECT branches.id, run, branches.name, note, along, maximum, ${IS_DELETED} AS deleted,
        (SELECT request ->> 'name' FROM runs WHERE id = run) AS runName
      FROM branches JOIN families ON families.id = family ORDER BY family, maximum`;
    return this.#db.all<HeadingRow>(sql).map(({ maximum, deleted, runName, ...row }) => ({
      ...row,
      isDeleted: deleted === 1,
      ...(runName !== null && { runName }),
      ...(maximum !== null && { maximum }),
    }));
  }

  setDeleted(id: number, isDeleted: boolean): void {
    this.#db.run('UPDATE branches SET deleted_at = ? WHERE id = ?', isDeleted ? new Date().toISOString() : null, id);
  }

  /** Whoever makes a run's request again wants to see its branches. */
  restoreRun(run: number): void {
    const sql = `UPDATE branches SET deleted_at = NULL
      WHERE deleted_at IS NOT NULL AND family IN (SELECT id FROM families WHERE run = ?)`;
    this.#db.run(sql, run);
  }
}
