import { createHash } from 'node:crypto';
import type { Dataset } from '../../src-shared/api/datasets.ts';
import { badRequest } from '../../src-shared/api/errors.ts';
import type { Connection } from './connection.ts';

type DatasetRow = Omit<Dataset, 'points'> & { points: string };

const SELECT_DATASETS = 'SELECT id, name, file, points, created_at AS createdAt FROM datasets WHERE deleted_at IS NULL';

function toDataset(row: DatasetRow): Dataset {
  return { ...row, points: JSON.parse(row.points) as Dataset['points'] };
}

function digestOf(points: unknown): string {
  return createHash('sha256').update(JSON.stringify(points)).digest('hex');
}

/** All that either of two JSON values holds. Undefined if they contradict each other. */
function union(one: unknown, other: unknown): unknown {
  if (one === undefined || other === undefined || one === other) return one ?? other;
  if (typeof one !== 'object' || typeof other !== 'object') return undefined;
  const [first, second] = [one, other].map((value) => new Map<string, unknown>(Object.entries(value ?? {})));
  const entries = [...new Set([...first.keys(), ...second.keys()])].map(
    (key) => [key, union(first.get(key), second.get(key))] as const,
  );
  if (entries.some(([, value]) => value === undefined)) return undefined;
  return Array.isArray(one) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

export class Datasets {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  /**
   * The same points are stored once, and gain the errors and columns that they lacked. Where those differ they are
   * another dataset. A deleted copy comes back under its old id, for the fits that refer to it.
   */
  add({ name, file, points }: Pick<Dataset, 'name' | 'file' | 'points'>): { id: number; isNew: boolean } {
    return this.#db.transaction(() => {
      let digest = digestOf(points.map(({ ra, nu, pr, re }) => ({ ra, nu, pr, re })));
      let copy = this.#copy(digest);
      const stored = copy && (JSON.parse(copy.points) as unknown[]);
      const joined = stored ? union(stored, points) : points;
      if (joined === undefined) {
        digest = digestOf(points);
        copy = this.#copy(digest);
      }
      const json = JSON.stringify(joined ?? points);
      if (copy?.deletedAt === null) {
        this.#db.run('UPDATE datasets SET points = ? WHERE id = ?', json, copy.id);
        return { id: copy.id, isNew: false };
      }
      const id = this.#db.insert(
        `INSERT OR REPLACE INTO datasets (id, name, file, points, digest, created_at)
         VALUES (@id, @name, @file, @json, @digest, @now)`,
        { id: copy?.id ?? null, name, file, json, digest, now: new Date().toISOString() },
      );
      return { id, isNew: true };
    });
  }

  #copy(digest: string): { id: number; points: string; deletedAt: string | null } | undefined {
    return this.#db.get('SELECT id, points, deleted_at AS deletedAt FROM datasets WHERE digest = ?', digest);
  }

  get(id: number): Dataset {
    const row = this.#db.get<DatasetRow>(`${SELECT_DATASETS} AND id = ?`, id);
    if (!row) throw badRequest(`There is no dataset ${id} in this library.`);
    return toDataset(row);
  }

  list(): Dataset[] {
    return this.#db.all<DatasetRow>(`${SELECT_DATASETS} ORDER BY id`).map(toDataset);
  }

  rename(id: number, name: string): Dataset {
    this.#db.run('UPDATE datasets SET name = ? WHERE id = ? AND deleted_at IS NULL', name, id);
    return this.get(id);
  }

  remove(id: number): Dataset {
    const dataset = this.get(id);
    this.#db.run('UPDATE datasets SET deleted_at = ? WHERE id = ?', new Date().toISOString(), id);
    return dataset;
  }

  restore(id: number): Dataset {
    this.#db.run('UPDATE datasets SET deleted_at = NULL WHERE id = ?', id);
    return this.get(id);
  }
}
