import type { Spectrum } from '../../src-shared/api/stability.ts';
import { ServiceError } from '../../src-shared/api/errors.ts';
import { toPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { LogLine, Results } from '../../src-shared/results/records.ts';
import type { AddedStretch } from '../../src-shared/api/service-events.ts';
import type { Batch, SolvedRoll, Task } from '../../src-solver/task.ts';
import type { Library } from '../store/library.ts';
import type { StoredTask } from '../store/tasks.ts';
import { requireFiniteResults } from './check-batch.ts';

export interface Committed extends Results {
  notes: LogLine[];
  spectra: Spectrum[];
  stretch: AddedStretch | undefined;
}

const TRACK_NUMBERS = { first: 1, second: 2 };

/** Stores a batch together with the checkpoint after it, or nothing: a resumed task neither skips nor repeats. */
export function commitBatch(library: Library, task: StoredTask, batch: Batch, version: string): Committed {
  requireFiniteResults(batch);
  return library.transaction(() => {
    if (!library.runs.isOwned(task.run)) {
      throw new ServiceError('library', `Run ${task.run} no longer belongs to this process.`);
    }
    library.tasks.advance(task.id, batch.stopsDone, batch.checkpoint, batch.ending);
    const rolls = batch.solutions.filter((roll) => wasAskedFor(roll, task.definition));
    const ids = rolls.map((roll) => storeRoll(library, task, roll, version));
    const spectra = rolls.flatMap(({ spectrum }, i) =>
      spectrum ? library.spectra.add(ids[i], task.run, spectrum) : [],
    );
    if (batch.stability && task.seed !== null) {
      // The link is what tells readers of the catalog that the solution has changed.
      library.solutions.link({
        task: task.id,
        stop: 0,
        solution: task.seed,
        branch: null,
        role: library.solutions.get(task.seed),
      });
      spectra.push(library.spectra.add(task.seed, task.run, batch.stability, batch.stability.modes));
      ids.push(task.seed);
    }
    if (batch.balloon) library.balloons.add(task.run, batch.stopsDone, batch.balloon);
    return {
      solutions: ids.map((id) => library.solutions.get(id)),
      spectra,
      stretch: batch.evolution && library.stretches.append(task.run, batch.evolution),
      events: batch.events.map((event) => library.events.record(event, event, task)),
      notes: batch.notes.flatMap((note) => library.runs.addNote(task.run, note) ?? []),
    };
  });
}

function wasAskedFor(roll: SolvedRoll, task: Task): boolean {
  return task.kind !== 'maxima' || task.track === 'all' || roll.maximum === TRACK_NUMBERS[task.track];
}

function storeRoll(
  { solutions, states, branches }: Library,
  task: StoredTask,
  roll: SolvedRoll,
  version: string,
): number {
  const { definition } = task;
  const copy = states.findCopy({ ...roll, pr: toPrandtl(roll.pr), walls: definition.walls }, definition);
  if (copy !== undefined) states.confirm(copy, roll);
  const parent = roll.lineage.origin === 'onset' ? null : task.seed;
  const solution = copy ?? solutions.add(roll, { ...definition, parent, version });
  const branch = task.family === null ? null : branches.findOrAdd(task.family, roll.maximum);
  solutions.link({ task: task.id, stop: roll.stop, solution, branch, role: roll });
  return solution;
}
