import type { Selection } from '../../../src-shared/api/transfer.ts';
import { badRequest } from '../../../src-shared/api/errors.ts';
import type { BranchEvent, Solution } from '../../../src-shared/results/records.ts';
import { wavenumbersOf } from '../../../src-shared/notation/wavenumber.ts';
import type { Library } from '../../store/library.ts';

/** `branch` and `note` are the user's text, and empty for a solution that is listed on no branch. */
export type Row = Solution & { branch: string; note: string; k: number; gamma: number };

function toRow(solution: Solution, branch = '', note = ''): Row {
  return { branch, note, ...solution, ...wavenumbersOf(solution.alpha) };
}

/** Branch by branch, and then the solutions on none. Nothing selected means the whole library. */
export function rowsOf(library: Library, selection: Selection & { solutions: number[] }): Row[] {
  const branches = new Set(selection.branches);
  const loose = selection.solutions.map((id) => library.solutions.get(id));
  for (const run of selection.runs) {
    if (library.runs.get(run).request.kind !== 'sweep') loose.push(...library.solutions.list({ run }));
    for (const { id } of library.branches.list(run)) branches.add(id);
  }
  const onBranches = [...branches].flatMap((branch) => {
    const { name, note } = library.branches.get(branch);
    return library.solutions.list({ branch }).map((solution) => toRow(solution, name, note));
  });
  const isWhole = selection.branches.length + selection.runs.length + selection.solutions.length === 0;
  const others = isWhole ? library.solutions.list({}) : new Map(loose.map((each) => [each.id, each])).values();
  const rows = [...onBranches, ...Array.from(others, (solution) => toRow(solution))];
  if (rows.length === 0) throw badRequest('There are no solutions to export.');
  return rows;
}

export type EventRow = BranchEvent & { branch: string; k: number; gamma: number };

/** A crossover lies on two branches, and is listed with the first. Nothing selected means the whole library. */
export function eventRowsOf(library: Library, selection: Selection & { solutions: number[] }): EventRow[] {
  const isWhole = selection.branches.length + selection.runs.length + selection.solutions.length === 0;
  const ofRuns = (isWhole ? [undefined] : selection.runs).flatMap((run) => library.branches.list(run));
  const rows = new Map<number, EventRow>();
  for (const { id, name } of [...selection.branches.map((branch) => library.branches.get(branch)), ...ofRuns]) {
    for (const event of library.events.list({ branch: id })) {
      if (!rows.has(event.id)) rows.set(event.id, { branch: name, ...event, ...wavenumbersOf(event.alpha) });
    }
  }
  return [...rows.values()];
}
