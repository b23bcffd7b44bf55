/** Which saved solution a task starts from. The solver still decides whether that beats starting from onset. */
import { badRequest, ServiceError } from '../../src-shared/api/errors.ts';
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import { isRoll } from '../../src-shared/results/symmetry.ts';
import { isSingleValued, leadsToStandard } from '../../src-solver/analysis/single-valued.ts';
import { distance } from '../../src-solver/continuation/coordinates.ts';
import { unpack } from '../../src-solver/packing.ts';
import type { Parameters, Walls } from '../../src-solver/parameters.ts';
import type { BranchEvent, Lineage, Task, TaskStart } from '../../src-solver/task.ts';
import { toLocated } from '../store/events.ts';
import type { Library } from '../store/library.ts';
import type { StoredTask } from '../store/tasks.ts';

interface Candidate extends Parameters {
  id: number;
  isMaximum: boolean;
  isDirect: boolean;
}

/** How much nearer an ordinary roll must be than a maximum to seed a search for maxima: a decade of Ra. */
const NOT_A_MAXIMUM = Math.LN10;

/** Infinite for a solution that may lead to another state than the task would find by itself. */
function distanceFrom(task: Task): (candidate: Candidate) => number {
  const { walls } = task;
  if (task.kind === 'maxima') {
    const fluid = { ra: task.since ?? task.rayleighs[0], pr: task.pr };
    return (candidate) => {
      if (!isSingleValued(candidate, walls)) return Infinity;
      return distance(candidate, { ...candidate, ...fluid }) + (candidate.isMaximum ? 0 : NOT_A_MAXIMUM);
    };
  }
  if (task.kind !== 'branch' && task.kind !== 'diagram') throw new Error(`A ${task.kind} task is given its seed.`);
  const [first] = task.stops;
  return (candidate) => {
    // Elsewhere the flow map, which has no determinant to warn it of a jump, may have a standard state of its own.
    const isComparable = isSingleValued(first, walls) || (candidate.isDirect && task.method === 'direct');
    return isComparable && leadsToStandard(candidate, first, walls) ? distance(candidate, first) : Infinity;
  };
}

function toCandidate({ id, ra, pr, alpha, maximum, method }: Solution): Candidate {
  return { id, ra, pr: fromPrandtl(pr), alpha, isMaximum: maximum !== undefined, isDirect: method === 'direct' };
}

function nearest(candidates: Iterable<Candidate>, lengthOf: (candidate: Candidate) => number): Candidate | undefined {
  let best: Candidate | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const length = lengthOf(candidate);
    if (length < least) [best, least] = [candidate, length];
  }
  return best;
}

function intactFields(library: Library, id: number): Uint8Array | undefined {
  const fields = library.solutions.fields(id);
  return fields && unpack(fields) !== null ? fields : undefined;
}

function damagedSeed(id: number): ServiceError {
  return new ServiceError('library', `The saved fields of solution ${id} are damaged, so nothing can start from it.`);
}

/** Returns a function that gives a task the id of its nearest usable solution, if there is one. */
export function seedFinder(library: Library, walls: Walls): (task: Task) => number | null {
  const standard = library.solutions
    .list({ walls })
    .filter(({ lineage, symmetry }) => lineage.standard && isRoll(symmetry));
  const candidates = new Set(standard.map(toCandidate));
  return (task) => {
    if (task.kind === 'balloon' || task.kind === 'switch' || task.kind === 'follow') return null;
    for (;;) {
      const best = nearest(candidates, distanceFrom(task));
      if (!best) return null;
      if (intactFields(library, best.id)) return best.id;
      candidates.delete(best);
    }
  };
}

/** Throws unless the solution that the user named can start a run with these walls. */
export function requireUsableSeed(library: Library, id: number, walls: Walls): void {
  const seed = library.solutions.get(id);
  if (seed.walls !== walls)
    throw badRequest(`Solution ${id} has ${seed.walls} walls; this request has ${walls} walls.`);
  if (!intactFields(library, id)) throw damagedSeed(id);
}

/** With the parameters of its state. */
function loadEvent({ events }: Library, id: number): BranchEvent {
  const state = events.state(id);
  if (!state || [state.fields, state.mode?.re, state.mode?.im].some((bytes) => bytes && unpack(bytes) === null)) {
    throw new ServiceError('library', `The saved state of event ${id} is damaged, so nothing can start from it.`);
  }
  return { ...toLocated(events.get(id)), ...state };
}

/** Where a task takes up its work: at its checkpoint, or else at its event or its seed, or else at onset. */
export function loadStart(library: Library, { id, seed, seedChosen, event }: StoredTask): TaskStart {
  const checkpoint = library.tasks.checkpoint(id);
  if (checkpoint) return { checkpoint };
  if (event) return { event: loadEvent(library, event) };
  const imported = library.tasks.start(id);
  if (imported) return { seed: imported };
  if (seed === null) return {};
  const fields = intactFields(library, seed);
  if (!fields && seedChosen) throw damagedSeed(seed);
  if (!fields) return {};
  const { ra, pr, alpha, folds, lineage: stored } = library.solutions.get(seed);
  const lineage: Lineage = { ...stored, origin: stored.origin === 'bifurcation' ? 'chosen' : stored.origin };
  return { seed: { parameters: { ra, pr: fromPrandtl(pr), alpha }, fields, folds, lineage, chosen: seedChosen } };
}
