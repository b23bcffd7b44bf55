/** Tells which parts of the library have changed, cheaply enough to be asked twice a second. */
import type { LibraryPart } from '../../src-shared/api/service-events.ts';
import type { Connection } from './connection.ts';

const listed = (table: string, columns: string): string =>
  `(SELECT json_group_array(json_array(id, ${columns})) FROM ${table})`;

/** Only another connection's commits change `data_version`. This one's runs tell of themselves, by events. */
const SIGNATURES = `SELECT
  (SELECT data_version FROM pragma_data_version) AS runs,
  ${listed('branches', 'name, note, deleted_at')} AS branches,
  ${listed('runs WHERE deleted_at IS NOT NULL', 'deleted_at')} AS deletedRuns,
  ${listed('datasets', 'name, deleted_at')} AS datasets,
  ${listed('fits', 'name')} AS fits,
  ${listed('figures', 'updated_at, deleted_at')} AS figures`;

export class Changes {
  readonly #db: Connection;
  #version = '';
  #seen: Record<LibraryPart, unknown> | undefined;

  constructor(db: Connection) {
    this.#db = db;
  }

  /** Since it was last asked. The first time, nothing has. */
  take(): LibraryPart[] {
    const version = JSON.stringify(this.#db.get('SELECT data_version, total_changes() FROM pragma_data_version'));
    if (version === this.#version) return [];
    const [before, [now]] = [this.#seen, this.#db.all<Record<LibraryPart, unknown>>(SIGNATURES)];
    [this.#version, this.#seen] = [version, now];
    return (Object.keys(now) as LibraryPart[]).filter((part) => before && before[part] !== now[part]);
  }
}
