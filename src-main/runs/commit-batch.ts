import { ServiceError } from '../../src-shared/errors.ts';
import type { LogLine, Results } from '../../src-shared/records.ts';
import type { Batch, SolvedRoll, Task } from '../../src-solver/task.ts';
import type { Library } from '../store/library.ts';
import type { StoredTask } from '../store/tasks.ts';

export interface Committed extends Results {
  notes: LogLine[];
}

const TRACK_NUMBERS = { first: 1, second: 2 };

/** Stores a batch together with the checkpoint after it, or nothing: a resumed task neither skips nor repeats. */
export function commitBatch(library: Library, task: StoredTask, batch: Batch, version: string): Committed {
  return library.transaction(() => {
    if (!library.runs.isOwned(task.run)) {
      throw new ServiceError('library', `Run ${task.run} no longer belongs to this process.`);
    }
    library.tasks.advance(task.id, batch.stopsDone, batch.checkpoint);
    const rolls = batch.solutions.filter((roll) => wasAskedFor(roll, task.definition));
    return {
      solutions: rolls.map((roll) => library.solutions.get(storeRoll(library, task, roll, version))),
      events: batch.events.map((event) => library.events.record(event, task)),
      notes: batch.notes.map((note) => library.runs.addLogLine(task.run, 'note', note)),
    };
  });
}

function wasAskedFor(roll: SolvedRoll, task: Task): boolean {
  return task.kind === 'branch' || task.track === 'all' || roll.maximum === TRACK_NUMBERS[task.track];
}

function storeRoll({ solutions, branches }: Library, task: StoredTask, roll: SolvedRoll, version: string): number {
  const { walls, method } = task.definition;
  const solution =
    solutions.findCopy(roll, task.definition) ?? solutions.add(roll, { walls, method, parent: task.seed, version });
  if (roll.optimal !== undefined) solutions.setOptimal(solution, roll.optimal);
  const branch = task.family === null ? null : branches.findOrAdd(task.family, roll.maximum);
  solutions.link({ task: task.id, stop: roll.stop, solution, branch });
  return solution;
}
