/** Takes one run into the target: as a new run, or into its twin there, which gains whatever it lacks. */
import { isActive } from '../../../src-shared/results/records.ts';
import { Tasks } from '../tasks.ts';
import type { EventChoice } from './events.ts';
import { type IdMaps, findTwin, renumber } from './identity.ts';
import { mergeBranch, mergeCurve, mergeLinks, mergeOrbits, mergeSpectra } from './results.ts';
import {
  branchesOf,
  insertRow,
  linksOf,
  tasksOf,
  type BranchRow,
  type Ends,
  type RunRow,
  type TaskRow,
} from './rows.ts';

const NOT_BEGUN = { stops_done: 0, batches: 0, done: 0, checkpoint: null, ending: null };

/** With `branches`, the tasks of any others are left to do, so that the run does not pass for a whole answer. */
export function mergeRun(ends: Ends, original: RunRow, maps: IdMaps, branches?: Set<number>): void {
  const { source, target } = ends;
  const { solutions, events } = maps;
  const tasks = tasksOf(source, original.id);
  const run = renumber(ends, original, tasks, maps);
  const twin = findTwin(ends, run, tasks);
  const id = twin?.id ?? addRun(ends, run);
  const twins = tasksOf(target, id);
  const families = new Map(twins.map(({ family }, at) => [tasks.at(at)?.family, family]));

  const choices = tasks.map((task, at) => {
    if (!families.has(task.family)) families.set(task.family, addFamily(ends, task.family, id));
    const family = families.get(task.family) ?? null;
    const all = branchesOf(source, task);
    const chosen = all.filter((branch) => !branches || branches.has(branch.id));
    const isWhole = chosen.length === all.length;
    const seed = task.seed && task.seed_chosen ? solutions.take(task.seed) : solutions.known(task.seed);
    const event = task.event && events.take(task.event);
    const copy = mergeTask(ends, { ...task, ...(!isWhole && NOT_BEGUN), family, seed, event }, id, twins.at(at));
    const branchIds = new Map(family ? chosen.map((branch) => [branch.id, mergeBranch(ends, branch, family)]) : []);
    const links = linksOf(source, task.id).flatMap((link) => {
      const branch = link.branch && branchIds.get(link.branch);
      return branch === undefined ? [] : [{ ...link, branch }];
    });
    mergeLinks(ends, links, copy, solutions);
    mergeOrbits(ends, task.id, copy, branchIds);
    mergeCurve(ends, task.id, copy);
    return isWhole ? (): boolean => true : eventsOn(chosen);
  });
  const stored = new Tasks(target).ofRun(id);
  tasks.forEach((task, at) => events.takeOfTask(task, stored[at], choices[at]));
  mergeSpectra(ends, run.id, id, solutions);
  mergeRecords(ends, run.id, id);

  const isLonger = tasks.length > twins.length;
  if (isLonger) {
    const sql = 'UPDATE runs SET name = @name, request = @request, fingerprint = @fingerprint WHERE id = @id';
    target.run(sql, { ...run, id });
  }
  if (stored.every(({ done }) => done)) {
    if (twin?.state !== 'done') settle(ends, id, { ...run, state: 'done', error: null });
  } else if (isLonger) {
    settle(ends, id, { ...run, state: run.state === 'done' ? 'cancelled' : restingState(run) });
  }
}

/** A crossover lies on every track. */
function eventsOn(branches: BranchRow[]): EventChoice {
  return ({ type, maximum = null }, number) =>
    branches.some((branch) => branch.number === number && (branch.maximum === maximum || type === 'crossover'));
}

function restingState(run: RunRow): RunRow['state'] {
  return isActive(run) ? 'interrupted' : run.state;
}

function settle({ target }: Ends, id: number, run: RunRow & { error?: null }): void {
  const finishedAt = run.finished_at ?? (run.state === 'done' ? new Date().toISOString() : null);
  const sql = 'UPDATE runs SET state = @state, error = @error, finished_at = @finishedAt WHERE id = @id';
  target.run(sql, { ...run, id, finishedAt });
}

function addRun({ target }: Ends, run: RunRow): number {
  const last = target.get<object>('SELECT coalesce(max(position), 0) + 1 AS position FROM runs');
  return insertRow(target, 'runs', { ...run, ...last, owner: null, state: restingState(run) });
}

function addFamily({ source, target }: Ends, family: number | null, run: number): number | null {
  const row = source.get<object>('SELECT * FROM families WHERE id = ?', family);
  return row ? insertRow(target, 'families', { ...row, run }) : null;
}

/** Whichever of the two has got further gives the checkpoint. */
function mergeTask({ source, target }: Ends, task: TaskRow, run: number, twin: TaskRow | undefined): number {
  if (twin) {
    // Beyond a bifurcation, a task may find much before it settles another stop.
    const progress = ['switch', 'follow', 'diagram'].includes(task.kind) ? 'batches' : 'stops_done';
    if (!twin.done && (task.done || task[progress] > twin[progress])) {
      new Tasks(target).advance(twin.id, task.stops_done, task.done ? null : task.checkpoint, task.ending);
      target.run('UPDATE tasks SET batches = ? WHERE id = ?', task.batches, twin.id);
    }
    return twin.id;
  }
  const id = insertRow(target, 'tasks', { ...task, run });
  const start = source.get<object>('SELECT * FROM starts WHERE task = ?', task.id);
  if (start) insertRow(target, 'starts', { ...start, task: id });
  return id;
}

/** The log, an evolution's stretches and a balloon's parts. */
function mergeRecords({ source, target }: Ends, from: number, run: number): void {
  const sql = 'SELECT time, level, text FROM log_lines WHERE run = ? ORDER BY id';
  const present = new Set(target.all<object>(sql, run).map((line) => JSON.stringify(line)));
  for (const line of source.all<object>(sql, from)) {
    if (!present.has(JSON.stringify(line))) insertRow(target, 'log_lines', { ...line, run });
  }
  for (const table of ['stretches', 'balloon_parts']) {
    for (const row of source.all<object>(`SELECT * FROM ${table} WHERE run = ?`, from))
      insertRow(target, table, { ...row, run });
  }
}
