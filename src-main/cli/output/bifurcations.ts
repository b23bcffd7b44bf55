/** What a switch, a follow or a diagram found, as JSON and as text. */
import type { Orbit } from '../../../src-shared/api/bifurcations.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import { counted, formatNumber } from '../../../src-shared/notation/numbers.ts';
import { fromPrandtl } from '../../../src-shared/notation/prandtl.ts';
import { describeStates } from '../../../src-shared/results/bifurcations.ts';
import type { Branch, Results, Run } from '../../../src-shared/results/records.ts';
import { SYMBOLS } from '../../runs/axis.ts';
import { curveTable, eventTable, orbitTable, solutionTable } from './record-tables.ts';
import { type DynamicsReport, stabilityScope, withWavenumbers } from './results.ts';

type Found = Results & { orbits: Orbit[] };

/** Its `blocks` show all of its records. */
export interface BifurcationReport extends Found, DynamicsReport {
  /** As in "3 solutions and 2 orbits". */
  tally: string;
  /** What a finished run has to say if it answers none of the values asked for. */
  lack?: string;
}

async function foundIn(service: Service, filter: { run: number } | { branch: number }): Promise<Found> {
  return { ...(await service.solutions.list(filter)), orbits: await service.orbits.list(filter) };
}

/** Undefined for a run of another kind. */
export async function reportBifurcations(service: Service, run: Run): Promise<BifurcationReport | undefined> {
  const { kind } = run.request;
  if (kind === 'follow') return curveReport(service, run);
  return kind === 'switch' || kind === 'diagram' ? branchesReport(service, run) : undefined;
}

function heading({ id, along, origin }: Branch): string {
  if (!origin) return `Branch ${id}: rolls`;
  const type = [origin.criticality, origin.type === 'hopf' ? 'Hopf point' : 'branch point'].filter(Boolean).join(' ');
  const place = `${SYMBOLS[along]} = ${formatNumber(fromPrandtl(origin[along]), 7)}`;
  return `Branch ${id}: ${describeStates(origin)}, from the ${type} at ${place}`;
}

async function branchesReport(service: Service, { id: run, request }: Run): Promise<BifurcationReport> {
  const found = await foundIn(service, { run });
  // A branch that the user has deleted is still part of the run's results.
  const headings = await service.branches.list({ run, deleted: true });
  const branches = await Promise.all(
    headings.map(async (branch) => ({ branch, ...(await foundIn(service, { branch: branch.id })) })),
  );
  const blocks = branches.flatMap(({ branch, solutions, orbits, events }) => [
    [heading(branch)],
    solutionTable(solutions),
    orbitTable(orbits),
    eventTable(events),
  ]);
  const { solutions, orbits, events } = found;
  const counts = [
    ...(solutions.length > 0 || orbits.length === 0 ? [counted(solutions.length, 'solution')] : []),
    ...(orbits.length > 0 ? [counted(orbits.length, 'orbit')] : []),
  ].join(' and ');
  const report = { ...found, blocks: [...blocks, stabilityScope(found)], notes: [] };

  if (request.kind === 'diagram') {
    const listed = branches.map(({ branch, ...on }) => ({
      ...branch,
      origin: branch.origin ? withWavenumbers(branch.origin) : null,
      solutions: on.solutions.map(withWavenumbers),
      orbits: on.orbits.map(withWavenumbers),
      events: on.events.map(withWavenumbers),
    }));
    const tally = `${counts} on ${branches.length} ${branches.length === 1 ? 'branch' : 'branches'}`;
    return { ...report, json: { run, branches: listed, notes: [] }, tally };
  }
  const { id: branch = null, origin } = headings.at(0) ?? {};
  const hasStopped = 'stopAt' in request && request.stopAt !== undefined && events.length > 0;
  const isEmpty = solutions.length + orbits.length === 0 && !hasStopped;
  return {
    ...report,
    json: {
      run,
      branch,
      origin: origin ? withWavenumbers(origin) : null,
      criticality: origin?.criticality ?? null,
      notes: [],
    },
    tally: counts,
    ...(isEmpty && { lack: 'the new branch reaches none of the values asked for' }),
  };
}

async function curveReport(service: Service, { id: run }: Run): Promise<BifurcationReport> {
  const { event, along, free, points } = await service.curves.get({ run });
  const found = await service.solutions.list({ run });
  // Each side was walked away from the event.
  const events = found.events.toSorted((a, b) => fromPrandtl(a[along]) - fromPrandtl(b[along]) || 0);
  const turns = points.filter(({ isTurn }) => isTurn);
  return {
    ...{ solutions: [], orbits: [], events, notes: [] },
    json: {
      run,
      event: event.id,
      along,
      free,
      turns: turns.map(withWavenumbers),
      curve: points.map(withWavenumbers),
      notes: [],
    },
    blocks: [
      [`Event ${event.id} (${event.type}) along ${SYMBOLS[along]}, with ${SYMBOLS[free]} solved for`],
      eventTable(events),
      turns.length > 0 ? [`The curve turns back in ${SYMBOLS[along]} at:`, ...curveTable(turns)] : [],
    ],
    tally: `${counted(events.length, 'event')} on a curve of ${counted(points.length, 'point')}`,
    ...(events.length === 0 && { lack: 'the curve reaches none of the values asked for' }),
  };
}
