import { setTimeout as sleep } from 'node:timers/promises';
import { badRequest } from '../../src-shared/api/errors.ts';
import { prefixOf } from '../../src-shared/results/branch-names.ts';
import { notesOnEmptyRun, notesOnOtherStates, notesOnTolerance } from '../../src-shared/results/notes.ts';
import { type Run, isActive } from '../../src-shared/results/records.ts';
import type { RunRequest } from '../../src-shared/requests/schemas.ts';
import type { Handlers, Submission } from '../../src-shared/api/service.ts';
import { admit, chosenEvent, chosenSeed } from '../runs/admit.ts';
import { extend } from '../runs/extend.ts';
import type { Plan } from '../runs/plan.ts';
import { startingEvent } from '../runs/plan-from-event.ts';
import { plan } from '../runs/planner.ts';
import { requireUsableSeed } from '../runs/seeds.ts';
import type { Workspace } from './workspace.ts';

/** How often to look at a run that another process owns. */
const POLL_MS = 200;

export function runHandlers(workspace: Workspace): Handlers<'runs'> {
  const get = (id: number): Run => workspace.library.runs.get(id);
  return {
    check({ request }): { points: number; notes?: string[] } {
      const { points, walls, notes } = planIn(workspace, request);
      const seed = chosenSeed(request);
      if (seed !== undefined) requireUsableSeed(workspace.library, seed, walls);
      return { points, ...(notes && { notes }) };
    },
    submit: ({ request }) => submit(workspace, request),
    list: ({ deleted }) => workspace.library.runs.list(deleted),
    get: ({ id }) => get(id),
    log: ({ id }) => workspace.library.runs.log(get(id).id),
    notes({ id }): string[] {
      const { solutions, states } = workspace.library;
      const run = get(id);
      const own = solutions.list({ run: id });
      const ids = new Set(own.map((solution) => solution.id));
      // The two sides of a fold are in the run's own results already.
      const found = own.map((solution) => ({
        solution,
        others: states.others(solution).filter((other) => !ids.has(other.id)),
      }));
      return [
        ...notesOnOtherStates(found.filter(({ others }) => others.length > 0)),
        ...notesOnTolerance(own, run.request),
        ...notesOnEmptyRun(run, workspace.library.runs.log(id)),
      ];
    },
    wait: ({ id }) => wait(workspace, id),
    pause: ({ id }) => stop(workspace, get(id), 'paused'),
    cancel: ({ id }) => stop(workspace, get(id), 'cancelled'),
    resume({ id }): Run {
      if (get(id).state !== 'done') workspace.queue.add(id);
      return get(id);
    },
    extend({ id, to }): Run {
      extend(workspace.library, get(id), to);
      workspace.queue.add(id);
      return get(id);
    },
    rename({ id, name }): Run {
      const { library } = workspace;
      library.transaction(() => {
        library.branches.renameRun(id, prefixOf(get(id).request.name), prefixOf(name));
        library.runs.rename(id, name);
      });
      workspace.emit({ type: 'run-changed', run: get(id) });
      return get(id);
    },
    async delete({ ids }): Promise<Run[]> {
      for (const run of ids.map(get).filter(isActive)) await stop(workspace, run, 'paused');
      for (const id of ids) workspace.library.runs.setDeleted(id, true);
      return ids.map(get);
    },
    restore({ ids }): Run[] {
      for (const { id } of ids.map(get)) workspace.library.runs.setDeleted(id, false);
      return ids.map(get);
    },
    reorder({ ids }): Run[] {
      ids.forEach(get);
      workspace.queue.moveToFront(ids);
      for (const id of ids) workspace.emit({ type: 'run-changed', run: get(id) });
      return workspace.library.runs.list();
    },
  };
}

export function submit(workspace: Workspace, request: RunRequest): Submission {
  const planned = planIn(workspace, request);
  const { id, outcome } = admit(workspace.library, planned);
  if (outcome !== 'library') workspace.queue.add(id);
  return { run: workspace.library.runs.get(id), outcome };
}

/** A request that names nothing saved is planned without the library, so that a bad one leaves no file. */
function planIn(workspace: Workspace, request: RunRequest): Plan {
  const [solution, event] = [chosenSeed(request), chosenEvent(request)];
  return plan(
    request,
    solution === undefined ? undefined : workspace.library.solutions.get(solution),
    event === undefined ? undefined : startingEvent(workspace.library, event),
  );
}

async function wait(workspace: Workspace, id: number): Promise<Run> {
  let run = workspace.queue.takeOverIfAbandoned(id);
  while (isActive(run)) {
    const outcome = workspace.queue.outcome(id);
    if (outcome) return outcome;
    await sleep(POLL_MS);
    if (workspace.closed) break;
    run = follow(workspace, run);
  }
  return run;
}

/** Looks again at a run that another process owns, and reports what has changed. */
function follow(workspace: Workspace, before: Run): Run {
  const run = workspace.queue.takeOverIfAbandoned(before.id);
  const { id, state, points, pointsDone } = run;
  if (state !== before.state) workspace.emit({ type: 'run-changed', run });
  if (pointsDone !== before.pointsDone) {
    const fraction = pointsDone / points;
    workspace.emit({ type: 'progress', run: id, points, pointsDone, fraction, secondsLeft: null, newton: null });
  }
  return run;
}

function stop(workspace: Workspace, run: Run, state: 'paused' | 'cancelled'): Run | Promise<Run> {
  if (run.finishedAt !== null) return run;
  const { library, queue } = workspace;
  const outcome = queue.stop(run.id, state);
  if (outcome) return outcome;
  if (!library.runs.settle(run.id, state)) {
    throw badRequest(`Run ${run.id} is being computed by another Nusselt process; stop it there.`);
  }
  const stopped = library.runs.get(run.id);
  workspace.emit({ type: 'run-changed', run: stopped });
  return stopped;
}
