import { badRequest } from '../../src-shared/api/errors.ts';
import type { SavedFigure } from '../../src-shared/api/figures.ts';
import type { FigureDocument } from '../../src-shared/figures/document/document.ts';
import type { Connection } from './connection.ts';

type FigureRow = Omit<SavedFigure, 'document'> & { document: string };

const SELECT_FIGURES = `
  SELECT id, document ->> 'name' AS name, document, created_at AS createdAt, updated_at AS updatedAt FROM figures`;

function toFigure(row: FigureRow): SavedFigure {
  return { ...row, document: JSON.parse(row.document) as FigureDocument };
}

export class Figures {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  /** A name that is taken gets a number. */
  add(document: FigureDocument): number {
    return this.#db.transaction(() => {
      const names = new Set(this.list().map(({ name }) => name));
      const asked = document.name ?? 'Figure';
      let name = asked;
      for (let copy = 2; names.has(name); copy++) name = `${asked.slice(0, 190)} (${copy})`;
      const sql = 'INSERT INTO figures (document, created_at, updated_at) VALUES (@document, @now, @now)';
      return this.#db.insert(sql, { document: JSON.stringify({ ...document, name }), now: new Date().toISOString() });
    });
  }

  update(id: number, document: FigureDocument): void {
    const text = JSON.stringify({ ...document, name: document.name ?? this.get(id).name });
    this.#db.run('UPDATE figures SET document = ?, updated_at = ? WHERE id = ?', text, new Date().toISOString(), id);
  }

  get(id: number): SavedFigure {
    const row = this.#db.get<FigureRow>(`${SELECT_FIGURES} WHERE id = ? AND deleted_at IS NULL`, id);
    if (!row) throw badRequest(`There is no figure ${id} in this library.`);
    return toFigure(row);
  }

  list(areDeleted = false): SavedFigure[] {
    const sql = `${SELECT_FIGURES} WHERE (deleted_at IS NOT NULL) = ? ORDER BY id`;
    return this.#db.all<FigureRow>(sql, Number(areDeleted)).map(toFigure);
  }

  setDeleted(id: number, isDeleted: boolean): void {
    this.#db.run('UPDATE figures SET deleted_at = ? WHERE id = ?', isDeleted ? new Date().toISOString() : null, id);
  }
}
