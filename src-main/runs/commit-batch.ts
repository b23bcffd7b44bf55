import type { Orbit } from '../../src-shared/api/bifurcations.ts';
import type { Spectrum } from '../../src-shared/api/stability.ts';
import { ServiceError } from '../../src-shared/api/errors.ts';
import { toPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { Lineage, LogLine, Results } from '../../src-shared/results/records.ts';
import { isRoll } from '../../src-shared/results/symmetry.ts';
import type { AddedStretch } from '../../src-shared/api/service-events.ts';
import type { Batch, SolvedRoll, Task } from '../../src-solver/task.ts';
import type { Library } from '../store/library.ts';
import type { StoredTask } from '../store/tasks.ts';
import { requireFiniteResults } from './check-batch.ts';
import { suffixOfBranch } from './names.ts';

export interface Committed extends Results {
  orbits: Orbit[];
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
    const born = storeOrigin(library, task, batch);
    const ids = rolls.map((roll) => storeRoll(library, task, roll, born, version));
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
    if (batch.curve) library.curves.append(task.id, batch.curve);
    return {
      solutions: ids.map((id) => library.solutions.get(id)),
      orbits: storeOrbits(library, task, batch, born, version),
      spectra,
      stretch: batch.evolution && library.stretches.append(task.run, batch.evolution),
      events: batch.events.map((event) => library.events.record(event, event, task, batch.branch?.number)),
      notes: batch.notes.flatMap((note) => library.runs.addNote(task.run, note) ?? []),
    };
  });
}

function wasAskedFor(roll: SolvedRoll, task: Task): boolean {
  return task.kind !== 'maxima' || task.track === 'all' || roll.maximum === TRACK_NUMBERS[task.track];
}

/** The id of the branch that a switch or a diagram began at a bifurcation, if the batch lies on one. */
function storeOrigin({ branches }: Library, { family, definition }: StoredTask, { branch }: Batch): number | undefined {
  if (!branch || family === null || !('along' in definition)) return undefined;
  const origin = { ...branch.origin, pr: toPrandtl(branch.origin.pr) };
  return branches.findOrAdd(family, { ...branch, origin, suffix: suffixOfBranch(origin, definition.along) });
}

function storeOrbits(
  library: Library,
  task: StoredTask,
  { orbits = [] }: Batch,
  branch: number | undefined,
  version: string,
): Orbit[] {
  return orbits.map((orbit) => {
    if (branch === undefined) throw new Error('An orbit was found on no branch.');
    return library.orbits.add(orbit, { task: task.id, branch, walls: task.definition.walls, version });
  });
}

/** A plain request means a roll, so no less symmetric state is standard. */
function lineageOf({ lineage, symmetry }: SolvedRoll, isOnNewBranch: boolean): Lineage {
  return {
    ...lineage,
    ...(isOnNewBranch && { origin: 'bifurcation' }),
    standard: lineage.standard && isRoll(symmetry),
  };
}

function storeRoll(
  { solutions, states, branches }: Library,
  task: StoredTask,
  found: SolvedRoll,
  born: number | undefined,
  version: string,
): number {
  const { definition, family } = task;
  const roll = { ...found, lineage: lineageOf(found, born !== undefined) };
  const copy = states.findCopy({ ...roll, pr: toPrandtl(roll.pr), walls: definition.walls }, definition);
  if (copy !== undefined) states.confirm(copy, roll);
  const parent = roll.lineage.origin === 'onset' ? null : task.seed;
  const solution = copy ?? solutions.add(roll, { ...definition, parent, version });
  const { maximum } = roll;
  const suffix = maximum === undefined ? '' : `, maximum ${maximum}`;
  const branch = born ?? (family === null ? null : branches.findOrAdd(family, { maximum, suffix }));
  solutions.link({ task: task.id, stop: roll.stop, solution, branch, role: roll });
  return solution;
}
