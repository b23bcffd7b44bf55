import type { CurvePoint, EventCurve, Orbit } from '../../../src-shared/api/bifurcations.ts';
import type { Selection } from '../../../src-shared/api/transfer.ts';
import { badRequest } from '../../../src-shared/api/errors.ts';
import { hasBranches } from '../../../src-shared/requests/schemas.ts';
import type { Branch, BranchEvent, Run, Solution } from '../../../src-shared/results/records.ts';
import { wavenumbersOf } from '../../../src-shared/notation/wavenumber.ts';
import type { Library } from '../../store/library.ts';

/** Nothing selected means the whole library. */
type Choice = Selection & { solutions: number[] };

type Widths = Record<'k' | 'gamma', number>;

/** `branch` and `note` are the user's text, and empty for a solution that is listed on no branch. */
export type Row = Solution & Widths & { branch: string; note: string };
export type OrbitRow = Omit<Orbit, 'branch'> & Widths & { branch: string; note: string };
/** On a curve, `branch` is the name of its run. */
export type EventRow = BranchEvent & Widths & { branch: string };
export type Curve = Omit<EventCurve, 'points'> & { points: (CurvePoint & Widths)[] };

export interface Rows {
  solutions: Row[];
  events: EventRow[];
  orbits: OrbitRow[];
  curves: Curve[];
}

const isWhole = ({ branches, runs, solutions }: Choice): boolean =>
  branches.length + runs.length + solutions.length === 0;

export function tableRowsOf(library: Library, choice: Choice): Rows {
  const [solutions, orbits, curves] = [
    rowsOf(library, choice),
    orbitRowsOf(library, choice),
    curvesOf(library, choice),
  ];
  const events = eventRowsOf(library, choice);
  if (solutions.length + orbits.length + curves.length + events.length === 0) {
    throw badRequest('There are no solutions to export.');
  }
  return { solutions, events, orbits, curves };
}

function toRow(solution: Solution, branch = '', note = ''): Row {
  return { branch, note, ...solution, ...wavenumbersOf(solution.alpha) };
}

/** Those that are named, and then those of the runs, each once. */
function branchesOf({ branches }: Library, choice: Choice): Branch[] {
  const ofRuns = (isWhole(choice) ? [undefined] : choice.runs).flatMap((run) => branches.list(run));
  const all = [...choice.branches.map((id) => branches.get(id)), ...ofRuns];
  return [...new Map(all.map((branch) => [branch.id, branch])).values()];
}

function followRunsOf({ runs }: Library, choice: Choice): Run[] {
  const chosen = isWhole(choice) ? runs.list() : [...new Set(choice.runs)].map((id) => runs.get(id));
  return chosen.filter(({ request }) => request.kind === 'follow');
}

/** Branch by branch, and then the solutions on none. */
export function rowsOf(library: Library, choice: Choice): Row[] {
  if (isWhole(choice)) return library.solutions.list({}).map((solution) => toRow(solution));
  const loose = choice.solutions.map((id) => library.solutions.get(id));
  for (const run of choice.runs) {
    if (!hasBranches(library.runs.get(run).request)) loose.push(...library.solutions.list({ run }));
  }
  const onBranches = branchesOf(library, choice).flatMap(({ id, name, note }) =>
    library.solutions.list({ branch: id }).map((solution) => toRow(solution, name, note)),
  );
  const others = new Map(loose.map((each) => [each.id, each])).values();
  return [...onBranches, ...Array.from(others, (solution) => toRow(solution))];
}

function orbitRowsOf(library: Library, choice: Choice): OrbitRow[] {
  return branchesOf(library, choice).flatMap(({ id, name, note }) =>
    library.orbits
      .list({ branch: id })
      .map((orbit) => ({ ...orbit, branch: name, note, ...wavenumbersOf(orbit.alpha) })),
  );
}

function curvesOf(library: Library, choice: Choice): Curve[] {
  return followRunsOf(library, choice).map((run) => {
    const curve = library.curves.get(run);
    return { ...curve, points: curve.points.map((point) => ({ ...point, ...wavenumbersOf(point.alpha) })) };
  });
}

/** A crossover or a junction lies on two branches, and is listed with the first. */
export function eventRowsOf(library: Library, choice: Choice): EventRow[] {
  const sources = [
    ...branchesOf(library, choice).map(({ id, name }) => ({ name, filter: { branch: id } })),
    ...followRunsOf(library, choice).map(({ id, name }) => ({ name, filter: { run: id } })),
  ];
  const rows = new Map<number, EventRow>();
  for (const { name, filter } of sources) {
    for (const event of library.events.list(filter)) {
      if (!rows.has(event.id)) rows.set(event.id, { branch: name, ...event, ...wavenumbersOf(event.alpha) });
    }
  }
  return [...rows.values()];
}
