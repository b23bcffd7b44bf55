import { badRequest } from '../../src-shared/api/errors.ts';
import type { Fit, SavedFit } from '../../src-shared/fitting/fit.ts';
import type { Connection } from './connection.ts';

interface FitRow {
  id: number;
  name: string;
  request: string;
  result: string;
  createdAt: string;
}

const SELECT_FITS = 'SELECT id, name, request, result, created_at AS createdAt FROM fits';

function toSavedFit({ request, result, ...row }: FitRow): SavedFit {
  return { ...row, request: JSON.parse(request) as Fit['request'], ...(JSON.parse(result) as Omit<Fit, 'request'>) };
}

function toColumns({ request, ...result }: Fit): Pick<FitRow, 'request' | 'result'> {
  return { request: JSON.stringify(request), result: JSON.stringify(result) };
}

export class Fits {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  add(fit: Fit, name: string): number {
    return this.#insert({ id: null, name, createdAt: new Date().toISOString(), ...toColumns(fit) });
  }

  /** Puts a removed fit back. Its id is still free, as ids are never used twice. */
  restore({ id, name, createdAt, ...fit }: SavedFit): void {
    this.#insert({ id, name, createdAt, ...toColumns(fit) });
  }

  /** The same question with the same answer, under this name if one is given. */
  findCopy(fit: Fit, name: string | undefined): number | undefined {
    const sql = 'SELECT id FROM fits WHERE request = @request AND result = @result AND name = coalesce(@name, name)';
    return this.#db.get<{ id: number }>(sql, { ...toColumns(fit), name: name ?? null })?.id;
  }

  get(id: number): SavedFit {
    const row = this.#db.get<FitRow>(`${SELECT_FITS} WHERE id = ?`, id);
    if (!row) throw badRequest(`There is no fit ${id} in this library.`);
    return toSavedFit(row);
  }

  list(): SavedFit[] {
    return this.#db.all<FitRow>(`${SELECT_FITS} ORDER BY id`).map(toSavedFit);
  }

  rename(id: number, name: string): void {
    this.#db.run('UPDATE fits SET name = ? WHERE id = ?', name, id);
  }

  remove(id: number): void {
    this.#db.run('DELETE FROM fits WHERE id = ?', id);
  }

  #insert(row: Omit<FitRow, 'id'> & { id: number | null }): number {
    return this.#db.insert(
      'INSERT INTO fits (id, name, request, result, created_at) VALUES (@id, @name, @request, @result, @createdAt)',
      row,
    );
  }
}
