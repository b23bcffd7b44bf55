/** What every computing command does: see its runs to their end, and report them. */
import { formatDuration, formatNumber, counted } from '../../src-shared/notation/numbers.ts';
import { timeReached } from '../../src-shared/results/evolution.ts';
import type { Run, Solution } from '../../src-shared/results/records.ts';
import type { RequestInput } from '../../src-shared/requests/schemas.ts';
import type { Service } from '../../src-shared/api/service.ts';
import type { LibraryFlags } from './input/options.ts';
import { Interruption, nextStopSignal, releaseStopSignals } from './interruption.ts';
import { reportBifurcations } from './output/bifurcations.ts';
import { reportDynamics } from './output/dynamics.ts';
import { showProgress } from './output/progress.ts';
import { printReport, type Report } from './output/results.ts';
import { tell } from './output/terminal.ts';
import { resumeCommand } from './output/words.ts';

export async function submitAndFinish(
  service: Service,
  requests: RequestInput | RequestInput[],
  flags: LibraryFlags,
): Promise<void> {
  const stopSignal = nextStopSignal();
  const runs: Run[] = [];
  for (const request of [requests].flat()) {
    const { run, outcome } = await service.runs.submit({ request });
    if (outcome === 'resumed') tell(`Run ${run.id} is the same request; it goes on from ${pointsDoneOf(run)}.`);
    runs.push(run);
  }
  await finish(service, runs, flags, stopSignal);
}

export async function resumeAndFinish(service: Service, ids: number[], flags: LibraryFlags): Promise<void> {
  const stopSignal = nextStopSignal();
  const runs = await Promise.all(ids.map((id) => service.runs.resume({ id })));
  for (const run of runs) if (run.state !== 'done') tell(`Run ${run.id} goes on from ${pointsDoneOf(run)}.`);
  await finish(service, runs, flags, stopSignal);
}

/** Shows progress until the runs have ended. Throws an `Interruption` if a signal comes first. */
export async function awaitRuns(
  service: Service,
  runs: Run[],
  flags: LibraryFlags,
  stop: Promise<NodeJS.Signals>,
): Promise<Run[]> {
  const endProgress = showProgress(service, runs);
  const allEnded = Promise.all(runs.map(({ id }) => service.runs.wait({ id })));
  const ended = await Promise.race([allEnded, stop]).finally(endProgress);
  if (typeof ended === 'string') {
    const command = resumeCommand(runs.length === 1 ? runs[0].id : undefined, flags.db);
    throw new Interruption(ended, `Stopped. Every finished point is saved; to go on: ${command}`);
  }
  releaseStopSignals();
  return ended;
}

export async function finish(
  service: Service,
  runs: Run[],
  flags: LibraryFlags,
  stop: Promise<NodeJS.Signals>,
): Promise<void> {
  const started = performance.now();
  const ended = await awaitRuns(service, runs, flags, stop);
  const reports = await Promise.all(ended.map((run) => reportOf(service, run, flags)));
  const report = gather(reports);
  const isOneSolve = ended.length === 1 && ended[0].request.kind === 'solve';
  printReport(report, flags.json ? 'json' : isOneSolve ? 'sheet' : 'table');
  const took = `in ${formatDuration((performance.now() - started) / 1000)}`;
  reports.forEach(({ failure, tally }, i) => {
    const source = runs[i].state === 'done' ? 'from the library' : took;
    tell(failure ? `nusselt: ${failure}` : `Run ${runs[i].id}: ${tally} ${source}.`);
  });
  if (report.error) process.exitCode = 1;
}

interface RunReport extends Report {
  /** As in "12 solutions". */
  tally: string;
  failure: string | undefined;
}

function gather(reports: RunReport[]): Report {
  const failures = reports.flatMap(({ failure }) => failure ?? []);
  return {
    solutions: uniqueById(reports.flatMap(({ solutions }) => solutions)),
    events: uniqueById(reports.flatMap(({ events }) => events)),
    orbits: reports.some(({ orbits }) => orbits) ? reports.flatMap(({ orbits = [] }) => orbits) : undefined,
    dynamics: reports.flatMap(({ dynamics = [] }) => dynamics),
    notes: reports.flatMap(({ notes = [] }) => notes),
    error: failures.length > 0 ? { code: 'computation', message: failures.join('; ') } : undefined,
  };
}

async function reportOf(service: Service, run: Run, flags: LibraryFlags): Promise<RunReport> {
  const { id, request } = run;
  const log = await service.runs.log({ id });
  const logged = log.filter(({ level }) => level === 'note').map(({ text }) => text);
  const notes = [...logged, ...(await service.runs.notes({ id }))];
  const failure = run.state === 'done' ? undefined : describeFailure(run);
  const plain = { solutions: [], events: [], notes, tally: describeYield(run), failure };
  const dynamics = await reportDynamics(service, run, flags.db);
  if (dynamics) return { ...plain, dynamics: [dynamics], notes: [...notes, ...dynamics.notes] };

  const beyond = await reportBifurcations(service, run);
  if (beyond) {
    const { solutions, orbits, events, tally, lack } = beyond;
    return {
      ...plain,
      ...(flags.json && { solutions, orbits, events }),
      dynamics: [beyond],
      tally,
      failure: failure ?? (lack && [`Run ${id} found nothing: ${lack}.`, ...logged.slice(-1)].join(' ')),
    };
  }

  const { solutions, events } = await service.solutions.list({ run: id });
  // A sweep's profiles would bury its results. `list --id` has each of them.
  const inFull = async (listed: Solution): Promise<Solution> => {
    const { profile, otherStates } = await service.solutions.get({ id: listed.id });
    return Object.assign(listed, { profile, otherStates });
  };
  const detailed = request.kind === 'sweep' ? solutions : await Promise.all(solutions.map(inFull));
  return { ...plain, solutions: detailed, events };
}

/** Runs that overlap share their solutions. */
function uniqueById<T extends { id: number }>(records: T[]): T[] {
  return [...new Map(records.map((record) => [record.id, record])).values()];
}

function describeYield({ request, solutions }: Run): string {
  if (request.kind === 'stability') return 'a spectrum';
  if (request.kind === 'balloon') return 'a balloon';
  return request.kind === 'evolve' ? 'an evolution' : counted(solutions, 'solution');
}

export function describeFailure(run: Run): string {
  const extent = run.points > 1 ? ` after ${pointsDoneOf(run)}` : '';
  if (run.state === 'failed') return `Run ${run.id} failed${extent}: ${run.error ?? 'no reason was recorded'}`;
  return `Run ${run.id} was ${run.state}${extent}`;
}

function pointsDoneOf({ request, pointsDone, points }: Run): string {
  if (request.kind !== 'evolve') return `${pointsDone} of ${counted(points, 'point')}`;
  const time = timeReached(request.duration, pointsDone, points);
  return time === undefined ? `${pointsDone} of ${points} stretches` : `t = ${formatNumber(time)}`;
}
