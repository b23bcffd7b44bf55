import type { Advance, Job } from './job.ts';
import { describeParameters } from './parameters.ts';
import type { Task } from './task.ts';

/** Ends another job at its first event of a kind. The results of that step lie beyond the event, and are left out. */
export function stoppingAt<Position>(
  job: Job<Position>,
  kind: NonNullable<Task['stopAt']>,
  stops: number,
): Job<Position> {
  const cut = (advance: Advance<Position>): Advance<Position> => {
    const { events = [], notes = [], branch } = advance;
    const first = events.findIndex(({ type }) => kind === 'any' || type === kind);
    if (first < 0) return advance;
    const note = `Stopped as asked at the ${events[first].type} event, at ${describeParameters(events[first])}.`;
    return {
      events: events.slice(0, first + 1),
      notes: [...notes, note],
      ...(branch && { branch }),
      stopsDone: stops,
      next: null,
    };
  };
  return { begin: () => cut(job.begin()), advance: (position) => cut(job.advance(position)) };
}
