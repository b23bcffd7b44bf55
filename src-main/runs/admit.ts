/** Finds the run that answers a request: one that is done, one that is under way, or a new one. */
import { type RunRequest, hasBranches } from '../../src-shared/requests/schemas.ts';
import type { Submission } from '../../src-shared/api/service.ts';
import type { Task } from '../../src-solver/task.ts';
import { toLocated } from '../store/events.ts';
import { hashOfRequest } from '../store/fingerprint.ts';
import type { Library } from '../store/library.ts';
import { taskToJson } from '../store/tasks.ts';
import type { Plan } from './plan.ts';
import { requireUsableSeed, seedFinder } from './seeds.ts';

export interface Admission {
  id: number;
  outcome: Submission['outcome'];
}

/** One transaction, so that two programs making the same request at once end up with one run. */
export function admit(library: Library, plan: Plan): Admission {
  const { request } = plan;
  const fingerprint = fingerprintOf(plan);
  const findOrAdd = (): Admission => {
    // On a given grid, a tighter tolerance gets no better a result.
    const hasGrid = 'grid' in request && request.grid !== undefined;
    const done = library.runs.findDone(fingerprint, hasGrid ? Infinity : request.tolerance);
    const earlier = done ?? library.runs.findUnfinished(fingerprint, request.tolerance);
    if (earlier !== undefined) {
      library.runs.setDeleted(earlier, false);
      library.branches.restoreRun(earlier);
      return { id: earlier, outcome: done === undefined ? 'resumed' : 'library' };
    }

    const id = library.runs.add({ name: plan.name, request, fingerprint });
    if (answerFromSolutions(library, id, plan)) return { id, outcome: 'library' };
    addTasks(library, id, plan);
    if (tasksOf(plan).every((task) => task === plan.settled)) {
      library.runs.settle(id, 'done');
      return { id, outcome: 'library' };
    }
    library.runs.claim(id);
    return { id, outcome: 'started' };
  };
  return library.transaction(() => {
    const admission = findOrAdd();
    for (const note of plan.notes ?? []) library.runs.addNote(admission.id, note);
    return admission;
  });
}

export function chosenSeed(request: RunRequest): number | undefined {
  if (request.kind === 'stability' || request.kind === 'evolve') return request.solution;
  return 'from' in request ? request.from : undefined;
}

export function chosenEvent(request: RunRequest): number | undefined {
  return 'event' in request ? request.event : undefined;
}

function tasksOf(plan: Plan): Task[] {
  return plan.families.flatMap(({ tasks }) => tasks);
}

function fingerprintOf(plan: Plan): string {
  const { request } = plan;
  const hash = hashOfRequest(request.kind, chosenSeed(request) ?? chosenEvent(request), tasksOf(plan).map(taskToJson));
  if (plan.start) hash.update(Object.values(plan.start.parameters).join()).update(plan.start.fields);
  return hash.digest('hex');
}

/** A solve needs no solver if the standard state at its point is stored. A chosen start may lead elsewhere. */
function answerFromSolutions(library: Library, run: number, plan: Plan): boolean {
  const [definition] = tasksOf(plan);
  if (plan.request.kind !== 'solve' || plan.request.from !== undefined || definition.kind !== 'branch') return false;
  if (plan.start) return false;
  const solution = library.states.findAnswer(definition.stops[0], definition);
  if (solution === undefined) return false;

  const task = library.tasks.add({ run, family: null, seed: null, seedChosen: false, definition });
  library.solutions.link({ task, stop: 0, solution: solution.id, branch: null, role: { folds: 0 } });
  for (const note of solution.lineage.notes) library.runs.addNote(run, note);
  library.tasks.advance(task, 1, null);
  library.runs.settle(run, 'done');
  return true;
}

/** Seeds are fixed here, once, so that results depend neither on which task finishes first nor on restarts. */
function addTasks(library: Library, run: number, { request, walls, families, start, settled }: Plan): void {
  if (start) {
    const [definition] = families[0].tasks;
    library.tasks.setStart(library.tasks.add({ run, family: null, seed: null, seedChosen: false, definition }), start);
    return;
  }
  const chosen = chosenSeed(request);
  if (chosen !== undefined) requireUsableSeed(library, chosen, walls);
  const seedFor = chosen === undefined ? seedFinder(library, walls) : (): number => chosen;
  const event = chosenEvent(request);
  for (const planned of families) {
    const family = hasBranches(request) ? library.branches.addFamily(run, planned) : null;
    for (const definition of planned.tasks) {
      const seed = seedFor(definition);
      const task = library.tasks.add({ run, family, seed, seedChosen: chosen !== undefined, event, definition });
      if (definition === settled && event) answerWithEvent(library, task, event);
    }
  }
}

function answerWithEvent({ events, curves, tasks }: Library, task: number, event: number): void {
  events.link(task, event);
  curves.append(task, [toLocated(events.get(event))]);
  tasks.advance(task, 1, null);
}
