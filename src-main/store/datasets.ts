import { createHash } from 'node:crypto';
import type { Dataset } from '../../src-shared/api/datasets.ts';
import { badRequest } from '../../src-shared/api/errors.ts';
import type { Connection } from './connection.ts';

type DatasetRow = Omit<Dataset, 'points'> & { points: string };

const SELECT_DATASETS = 'SELECT id, name, file, points, created_at AS createdAt FROM datasets WHERE deleted_at IS NULL';

function toDataset(row: DatasetRow): Dataset {
  return { ...row, points: JSON.parse(row.points) as Dataset['points'] };
}

export class Datasets {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  /** The same points are stored once. A deleted copy comes back under its old id, for the fits that refer to it. */
  add({ name, file, points }: Pick<Dataset, 'name' | 'file' | 'points'>): { id: number; isNew: boolean } {
    const json = JSON.stringify(points);
    const digest = createHash('sha256').update(json).digest('hex');
    return this.#db.transaction(() => {
      const copy = this.#db.get<{ id: number; deletedAt: string | null }>(
        'SELECT id, deleted_at AS deletedAt FROM datasets WHERE digest = ?',
        digest,
      );
      if (copy?.deletedAt === null) return { id: copy.id, isNew: false };
      const id = this.#db.insert(
        `INSERT OR REPLACE INTO datasets (id, name, file, points, digest, created_at)
         VALUES (@id, @name, @file, @json, @digest, @now)`,
        { id: copy?.id ?? null, name, file, json, digest, now: new Date().toISOString() },
      );
      return { id, isNew: true };
    });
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
