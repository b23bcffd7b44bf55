import { badRequest } from '../../src-shared/api/errors.ts';
import type { Branch, BranchOrigin } from '../../src-shared/results/records.ts';
import type { Connection } from './connection.ts';

/** One curve of a sweep as it was planned. It becomes one branch, or one for each track of maxima that is found. */
export type Family = Pick<Branch, 'name' | 'along'>;

export type BranchHeading = Omit<Branch, 'solutions'> & { isDeleted: boolean; runName?: string };

/** What tells a branch from the others of its family. One that has neither a track nor a number is the family's own. */
export interface Member {
  maximum?: number | undefined;
  /** As the task of a switch or a diagram counts its branches. */
  number?: number | undefined;
  origin?: BranchOrigin | undefined;
  /** What its name adds to the family's. */
  suffix: string;
}

type BranchRow = Omit<Branch, 'maximum' | 'origin'> & { maximum: number | null; origin: string | null };

const SELECT_BRANCHES = `
  SELECT branches.id, run, branches.name, note, along, maximum, origin,
    (SELECT count(*) FROM task_solutions WHERE branch = branches.id) AS solutions
  FROM branches JOIN families ON families.id = family`;

const IS_DELETED = '(deleted_at IS NOT NULL OR run IN (SELECT id FROM runs WHERE deleted_at IS NOT NULL))';

type HeadingRow = Omit<BranchRow, 'solutions'> & { deleted: number; runName: string | null };

function optionalsOf({ maximum, origin }: Pick<BranchRow, 'maximum' | 'origin'>): Pick<Branch, 'maximum' | 'origin'> {
  return {
    ...(maximum !== null && { maximum }),
    ...(origin !== null && { origin: JSON.parse(origin) as BranchOrigin }),
  };
}

function toBranch({ maximum, origin, ...row }: BranchRow): Branch {
  return { ...row, ...optionalsOf({ maximum, origin }) };
}

export class Branches {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  addFamily(run: number, { name, along }: Family): number {
    return this.#db.insert('INSERT INTO families (run, name, along) VALUES (?, ?, ?)', run, name, along);
  }

  /** A branch begins with its first solution, or its origin. Later batches may know more of that, such as its side. */
  findOrAdd(family: number, { maximum, number, origin, suffix }: Member): number {
    const values = { family, maximum: maximum ?? null, number: number ?? null, suffix };
    const sql = 'SELECT id FROM branches WHERE family = @family AND maximum IS @maximum AND number IS @number';
    const id =
      this.#db.get<{ id: number }>(sql, values)?.id ??
      this.#db.insert(
        `INSERT INTO branches (family, maximum, number, suffix, name)
         SELECT id, @maximum, @number, @suffix, name || @suffix FROM families WHERE id = @family`,
        values,
      );
    if (origin) this.#db.run('UPDATE branches SET origin = ? WHERE id = ?', JSON.stringify(origin), id);
    return id;
  }

  get(id: number): Branch {
    const row = this.#db.get<BranchRow>(`${SELECT_BRANCHES} WHERE branches.id = ?`, id);
    if (!row) throw badRequest(`There is no branch ${id} in this library.`);
    return toBranch(row);
  }

  list(run: number | undefined, withDeleted = false): Branch[] {
    const sql = `${SELECT_BRANCHES} WHERE run = coalesce(?, run) AND (? OR NOT ${IS_DELETED}) ORDER BY family, maximum, number`;
    return this.#db.all<BranchRow>(sql, run ?? null, Number(withDeleted)).map(toBranch);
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
         AND name = (SELECT name FROM families WHERE id = family) || suffix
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
    const sql = `SELECT branches.id, run, branches.name, note, along, maximum, origin, ${IS_DELETED} AS deleted,
        (SELECT request ->> 'name' FROM runs WHERE id = run) AS runName
      FROM branches JOIN families ON families.id = family ORDER BY family, maximum, number`;
    return this.#db.all<HeadingRow>(sql).map(({ maximum, origin, deleted, runName, ...row }) => ({
      ...row,
      isDeleted: deleted === 1,
      ...(runName !== null && { runName }),
      ...optionalsOf({ maximum, origin }),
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
