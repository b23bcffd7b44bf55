/** What a run found: its branches, links, orbits, curve and spectra. Each is added only if the target's run lacks it. */
import { Spectra } from '../spectra.ts';
import { insertRow, linksByPlace, placeOf, type BranchRow, type Ends, type LinkRow } from './rows.ts';
import type { SolutionMap } from './solutions.ts';

/** A name that the user gave here stays. A note is added to the one here. */
export function mergeBranch({ target }: Ends, branch: BranchRow, family: number): number {
  const twin = target.get<BranchRow & { firstName: string }>(
    `SELECT branches.*, families.name || suffix AS firstName
     FROM branches JOIN families ON families.id = family WHERE family = ? AND maximum IS ? AND number IS ?`,
    family,
    branch.maximum,
    branch.number,
  );
  if (!twin) return insertRow(target, 'branches', { ...branch, family });
  target.run('UPDATE branches SET origin = json_patch(?, origin) WHERE id = ?', branch.origin, twin.id);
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

/** `branches` maps those of the source that are wanted to the target's. */
export function mergeOrbits({ source, target }: Ends, from: number, task: number, branches: Map<number, number>): void {
  const sql = 'SELECT id, branch FROM orbits WHERE task = ? ORDER BY id';
  // One at a time, as each has its fields.
  for (const { id, branch } of source.all<{ id: number; branch: number }>(sql, from)) {
    if (!branches.has(branch)) continue;
    const orbit = source.get<object>('SELECT * FROM orbits WHERE id = ?', id);
    insertRow(target, 'orbits', { ...orbit, task, branch: branches.get(branch) });
  }
}

export function mergeCurve({ source, target }: Ends, from: number, task: number): void {
  for (const point of source.all<object>('SELECT * FROM curve_points WHERE task = ?', from)) {
    insertRow(target, 'curve_points', { ...point, task });
  }
}

export function mergeSpectra({ source, target }: Ends, from: number, run: number, solutions: SolutionMap): void {
  const ours = new Spectra(target);
  for (const spectrum of new Spectra(source).ofRun(from)) {
    const solution = solutions.known(spectrum.solution);
    if (solution !== null && !ours.find(solution, run)) ours.add(solution, run, spectrum, spectrum.modes);
  }
}
