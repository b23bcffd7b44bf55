/** When a run of one library is a run of another. */
import { requestSchema, type RunRequest } from '../../../src-shared/requests/schemas.ts';
import { isSameState } from '../../../src-shared/results/identity.ts';
import { hashOfRequest } from '../fingerprint.ts';
import { DAMAGED, libraryError } from '../library-error.ts';
import { Solutions } from '../solutions.ts';
import type { EventMap } from './events.ts';
import { linksByPlace, linksOf, placeOf, tasksOf, type Ends, type RunRow, type TaskRow } from './rows.ts';
import type { SolutionMap } from './solutions.ts';

export interface IdMaps {
  solutions: SolutionMap;
  events: EventMap;
}

const NAMING_KEYS = ['solution', 'from', 'event'] as const;

/** A request may name a solution or an event, whose id differs in the target; so then does its fingerprint. */
export function renumber({ source }: Ends, run: RunRow, tasks: TaskRow[], { solutions, events }: IdMaps): RunRow {
  const request = JSON.parse(run.request) as RunRequest & Partial<Record<(typeof NAMING_KEYS)[number], number>>;
  if (!requestSchema.safeParse(request).success) throw libraryError(source.path, DAMAGED);
  const key = NAMING_KEYS.find((each) => request[each] !== undefined);
  const named = key && request[key];
  if (!key || !named) return run;
  const id = key === 'event' ? events.take(named) : solutions.take(named);
  const definitions = tasks.map(({ definition }) => definition);
  return {
    ...run,
    name: request.name
      ? run.name
      : run.name.replace(new RegExp(`(?<=(?:solution|event) )${named}\\b`, 'i'), String(id)),
    request: JSON.stringify({ ...request, [key]: id }),
    fingerprint: run.fingerprint && hashOfRequest(request.kind, id, definitions).digest('hex'),
  };
}

/**
 * The target's run of the same request, if it found the same states. One that answers no request has no fingerprint,
 * and is known by when it began. A run that a process is computing is not ours to add to.
 */
export function findTwin(ends: Ends, run: RunRow, tasks: TaskRow[]): RunRow | undefined {
  const candidates = ends.target.all<RunRow>(
    `SELECT * FROM runs WHERE owner IS NULL AND tolerance = @tolerance
       AND iif('' IN (fingerprint, @fingerprint), created_at = @created_at, fingerprint = @fingerprint)
     ORDER BY created_at = @created_at DESC, state = 'done' DESC, id`,
    run,
  );
  return candidates.find(({ id }) => tasksOf(ends.target, id).every((twin, at) => agree(ends, tasks.at(at), twin)));
}

function agree({ source, target }: Ends, task: TaskRow | undefined, twin: TaskRow): boolean {
  if (!task) return true;
  if (task.definition !== twin.definition) return false;
  const present = linksByPlace(target, twin.id);
  return linksOf(source, task.id).every((link) => {
    const other = present.get(placeOf(link));
    return !other || isSameState(new Solutions(source).get(link.solution), new Solutions(target).get(other.solution));
  });
}
