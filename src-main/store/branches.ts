import { badRequest } from '../../src-shared/api/errors.ts';
import type { Branch } from '../../src-shared/results/records.ts';
import type { Connection } from './connection.ts';

/** One curve of a sweep as it was planned. It becomes one branch, or one for each track of maxima that is found. */
export type Family = Pick<Branch, 'name' | 'along'>;

export type BranchHeading = Omit<Branch, 'solutions'> & { isDeleted: boolean };

type BranchRow = Omit<Branch, 'maximum'> & { maximum: number | null };

const SELECT_BRANCHES = `
  SELECT branches.id, run, branches.name, note, along, maximum,
    (SELECT count(*) FROM task_solutions WHERE branch = branches.id) AS solutions
  FROM branches JOIN families ON families.id = family`;

type HeadingRow = Omit<BranchRow, 'solutions'> & { deleted: number };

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
    const sql = `${SELECT_BRANCHES} WHERE run = coalesce(?, run) AND deleted_at IS NULL ORDER BY family, maximum`;
    return this.#db.all<BranchRow>(sql, run ?? null).map(toBranch);
  }

  update(id: number, name: string | undefined, note: string | undefined): void {
    const sql = 'UPDATE branches SET name = coalesce(?, name), note = coalesce(?, note) WHERE id = ?';
    this.#db.run(sql, name ?? null, note ?? null, id);
  }

  /** Every branch, deleted or not, without the cost of counting its solutions. */
  headings(): BranchHeading[] {
    const sql = `SELECT branches.id, run, branches.name, note, along, maximum, deleted_at IS NOT NULL AS deleted
      FROM branches JOIN families ON families.id = family ORDER BY family, maximum`;
    return this.#db.all<HeadingRow>(sql).map(({ maximum, deleted, ...row }) => ({
      ...row,
      isDeleted: deleted === 1,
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
