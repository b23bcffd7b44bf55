/** Takes one library, or a selection of it, into another. docs/library.md gives the rules. */
import type { Additions, Selection } from '../../../src-shared/api/transfer.ts';
import type { Connection } from '../connection.ts';
import { EventMap } from './events.ts';
import type { IdMaps } from './identity.ts';
import { insertRow, type Ends, type RunRow } from './rows.ts';
import { mergeRun } from './run.ts';
import { SolutionMap } from './solutions.ts';

const COUNTED = ['runs', 'branches', 'solutions', 'events', 'spectra', 'datasets', 'orbits'] as const;

const SELECT_RUNS = `
  SELECT *, iif(request ->> 'kind' = 'stability', request ->> 'solution', NULL) AS analysed,
    (SELECT json_group_array(branches.id) FROM branches JOIN families ON families.id = family WHERE run = runs.id)
      AS branches
  FROM runs WHERE json_valid(request) ORDER BY id`;

function count(db: Connection, table: string): number {
  return db.all<{ count: number }>(`SELECT count(*) AS count FROM ${table}`)[0].count;
}

export function merge(ends: Ends, selection?: Selection): Additions {
  const { target } = ends;
  return target.transaction(() => {
    const before = COUNTED.map((table) => count(target, table));
    const maps = { solutions: new SolutionMap(ends), events: new EventMap(ends) };
    if (selection) mergeSelection(ends, maps, selection);
    else mergeAll(ends, maps);
    maps.solutions.linkParents();
    const counts = COUNTED.map((table, at) => [table, count(target, table) - before[at]]);
    const { orbits, ...added } = Object.fromEntries(counts) as Required<Additions>;
    return { ...added, ...(orbits > 0 && { orbits }) };
  });
}

function mergeAll(ends: Ends, maps: IdMaps): void {
  const { source, target } = ends;
  for (const run of source.all<RunRow>('SELECT * FROM runs ORDER BY id')) mergeRun(ends, run, maps);
  for (const { id } of source.all<{ id: number }>('SELECT id FROM solutions ORDER BY id')) maps.solutions.take(id);
  for (const dataset of source.all<object>('SELECT * FROM datasets WHERE deleted_at IS NULL ORDER BY id')) {
    insertRow(target, 'datasets', dataset);
  }
}

/** The `stability` runs of the selected solutions come along, as they hold their spectra. */
function mergeSelection(ends: Ends, maps: IdMaps, selection: Selection): void {
  const chosen = new Set(selection.branches);
  const runs = ends.source.all<RunRow & { analysed: number | null; branches: string }>(SELECT_RUNS);
  for (const run of runs) {
    if (selection.runs.includes(run.id)) mergeRun(ends, run, maps);
    else if ((JSON.parse(run.branches) as number[]).some((id) => chosen.has(id))) mergeRun(ends, run, maps, chosen);
  }
  for (const run of runs) if (maps.solutions.known(run.analysed) !== null) mergeRun(ends, run, maps);
}
