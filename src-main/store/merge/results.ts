/** What a run found: its branches, links, events and spectra. Each is added only if the target's run lacks it. */
import type { BranchEvent } from '../../../src-solver/task.ts';
import { Events } from '../events.ts';
import { Spectra } from '../spectra.ts';
import type { StoredTask } from '../tasks.ts';
import { insertRow, linksByPlace, placeOf, type Ends, type LinkRow } from './rows.ts';
import type { SolutionMap } from './solutions.ts';

interface BranchRow {
  id: number;
  name: string;
  note: string;
  maximum: number | null;
}

/** A name that the user gave here stays. A note is added to the one here. */
export function mergeBranch({ source, target }: Ends, id: number, family: number): number {
  const [branch] = source.all<BranchRow>('SELECT * FROM branches WHERE id = ?', id);
  const twin = target.get<BranchRow & { firstName: string }>(
    `SELECT branches.*, families.name || coalesce(', maximum ' || maximum, '') AS firstName
     FROM branches JOIN families ON families.id = family WHERE family = ? AND maximum IS ?`,
    family,
    branch.maximum,
  );
  if (!twin) return insertRow(target, 'branches', { ...branch, family });
  const name = twin.name === twin.firstName ? branch.name : twin.name;
  target.run('UPDATE branches SET name = ?, note = ? WHERE id = ?', name, joinNotes(twin.note, branch.note), twin.id);
  return twin.id;
}

function joinNotes(ours: string, theirs: string): string {
  if (ours.includes(theirs)) return ours;
  return theirs.includes(ours) ? theirs : `${ours}\n${theirs}`;
}

/** The links' branches are already the target's. */
export function mergeLinks({ target }: Ends, links: LinkRow[], task: number, solutions: SolutionMap): void {
  const present = linksByPlace(target, task);
  for (const link of links) {
    const twin = present.get(placeOf(link));
    if (twin) solutions.equate(link.solution, twin.solution);
    else insertRow(target, 'task_solutions', { ...link, task, solution: solutions.take(link.solution) });
  }
}

/** With `tracks`, only their events and the crossovers. A task finds its events in the same order every time. */
export function mergeEvents({ source, target }: Ends, from: number, task: StoredTask, tracks?: Set<unknown>): void {
  const sql =
    'SELECT events.* FROM task_events AS link JOIN events ON events.id = event WHERE task = ? ORDER BY link.id';
  const [theirs, ours] = [new Events(source), new Events(target)];
  const present = target.all<BranchEvent & { id: number }>(sql, task.id);
  for (const event of source.all<BranchEvent & { id: number }>(sql, from)) {
    if (tracks && !tracks.has(event.maximum) && !(event.type === 'crossover' && tracks.size > 0)) continue;
    const at = present.findIndex(({ type, maximum }) => type === event.type && maximum === event.maximum);
    const state = theirs.state(event.id);
    const twin = at < 0 ? undefined : present.splice(at, 1)[0];
    if (!twin) ours.record(event, state, task);
    else if (state) ours.keepState(twin.id, state);
  }
}

export function mergeSpectra({ source, target }: Ends, from: number, run: number, solutions: SolutionMap): void {
  const ours = new Spectra(target);
  for (const spectrum of new Spectra(source).ofRun(from)) {
    const solution = solutions.known(spectrum.solution);
    if (solution !== null && !ours.find(solution, run)) ours.add(solution, run, spectrum, spectrum.modes);
  }
}
