/** Lengthens a finished sweep or evolution. What is new joins what is there, and nothing is computed again. */
import { badRequest } from '../../src-shared/api/errors.ts';
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { Run } from '../../src-shared/results/records.ts';
import type { EvolveRequest, Range, SweepRequest, Walls } from '../../src-shared/requests/schemas.ts';
import { ONSET } from '../../src-shared/requests/limits.ts';
import { requestSchema } from '../../src-shared/requests/schemas.ts';
import { extentOf } from '../../src-shared/requests/spans.ts';
import { validate } from '../../src-shared/requests/validate.ts';
import type { Task } from '../../src-solver/task.ts';
import type { Library } from '../store/library.ts';
import { type AxisName, SYMBOLS, spacingOf } from './axis.ts';
import { formatNumber, nameDynamics, nameRun } from './names.ts';
import { justAboveOnset } from './onset-check.ts';
import { plan } from './planner.ts';
import { seedFinder } from './seeds.ts';

/** From the old end to the new one, as densely as before. */
function rangeOnwards(name: AxisName, old: Range, to: number, walls: Walls): Range {
  if (old.from === ONSET) {
    if (old.points === undefined) return { from: old.to, to, perDecade: old.perDecade };
    return rangeOnwards(name, { ...old, from: justAboveOnset(undefined, walls) }, to, walls);
  }
  const steps = spacingOf(name, old).count - 1;
  if (name === 'alpha' && old.perDecade === undefined) {
    return { from: old.to, to, points: 1 + Math.max(1, Math.round((steps * (to - old.to)) / (old.to - old.from))) };
  }
  return { from: old.to, to, perDecade: old.perDecade ?? steps / Math.abs(Math.log10(old.to / old.from)) };
}

/** Leaves out the old end. Maxima are still tracked from there, so that no event in between is missed. */
function beyondOldEnd(tasks: Task[], name: AxisName, end: number): Task[] {
  return tasks.flatMap((task): Task[] => {
    if (task.kind === 'branch') return [{ ...task, stops: task.stops.slice(1) }];
    if (task.kind !== 'maxima') return [task];
    if (name === 'pr') return task.pr === end ? [] : [task];
    return [{ ...task, since: end, rayleighs: task.rayleighs.slice(1) }];
  });
}

export function extend(library: Library, run: Run, to: number): void {
  const extent = run.state === 'done' ? extentOf(run.request) : undefined;
  if (!extent) throw badRequest(`Run ${run.id} is not a finished sweep over a range, nor a finished evolution.`);
  if (extent.name === 'time') extendEvolution(library, run, to);
  else extendSweep(library, run, extent.name, extent.range, to);
}

function extendEvolution(library: Library, run: Run, to: number): void {
  const old = run.request as EvolveRequest;
  if (!(to > old.duration)) throw badRequest(`The new end must lie above t = ${formatNumber(old.duration)}.`);
  const request = validate(requestSchema, { ...old, duration: to }) as EvolveRequest;
  library.transaction(() => {
    const [last] = library.tasks.ofRun(run.id).slice(-1);
    const ending = library.tasks.ending(last.id);
    if (!ending) {
      throw badRequest(
        `Run ${run.id} was finished by an earlier version, which did not keep its last state. Evolve anew for longer.`,
      );
    }
    library.runs.reopen(run.id, nameDynamics(request, library.solutions.get(old.solution)), request);
    const definition = { ...last.definition, since: old.duration, duration: to };
    library.tasks.advance(library.tasks.add({ ...last, definition }), 0, ending);
  });
}

function extendSweep(library: Library, run: Run, name: AxisName, range: Range, to: number): void {
  const sweep = run.request as SweepRequest;
  const old =
    name === 'ra' && !sweep.alpha && range.from > range.to ? { ...range, from: range.to, to: range.from } : range;
  if (!((to - old.to) * (old.to - old.from) > 0)) {
    throw badRequest(
      `The new end must lie ${old.to > old.from ? 'above' : 'below'} ${SYMBOLS[name]} = ${formatNumber(old.to)}.`,
    );
  }
  const onwards = rangeOnwards(name, old, to, sweep.walls);
  const from = sweep.from === undefined ? undefined : library.solutions.get(sweep.from);
  const { families, notes = [] } = plan(validate(requestSchema, { ...sweep, [name]: onwards }), from);
  const points = old.points && old.points + spacingOf(name, onwards).count - 1;
  const request = { ...sweep, [name]: { ...old, to, points } };

  library.transaction(() => {
    const familyIds = [...new Set(library.tasks.ofRun(run.id).map(({ family }) => family))];
    const solutions = library.solutions.list({ run: run.id });
    const nearest = seedFinder(library, sweep.walls);
    // A branch that lay wholly below onset has no family.
    const names = plan(sweep, from).families.map((family) => family.name);
    const tasks = families.flatMap(({ tasks, name: branch }) =>
      beyondOldEnd(tasks, name, old.to).flatMap((definition) => {
        const [first] = tasks;
        const task = { run: run.id, family: familyIds[names.indexOf(branch)], definition };
        // Maxima that stopped at an event have no old end to go on from.
        if (definition.kind === 'maxima' && definition.stopAt && definition.since) {
          const { since, pr } = definition;
          if (!solutions.some((each) => each.ra === since && fromPrandtl(each.pr) === pr)) return [];
        }
        if (first.kind !== 'branch') return [{ ...task, seed: nearest(definition), seedChosen: false }];
        const [end] = first.stops;
        const last = solutions.findLast(
          ({ ra, pr, alpha }) => ra === end.ra && fromPrandtl(pr) === end.pr && alpha === end.alpha,
        );
        return last ? [{ ...task, seed: last.id, seedChosen: true }] : [];
      }),
    );
    if (tasks.length === 0) throw badRequest(`No branch of run ${run.id} reaches the end of its range.`);
    const isNamedByUser = run.name !== nameRun({ ...sweep, name: undefined });
    library.runs.reopen(run.id, isNamedByUser ? run.name : nameRun(request), request);
    for (const task of tasks) library.tasks.add(task);
    for (const note of notes) library.runs.addNote(run.id, note);
  });
}
