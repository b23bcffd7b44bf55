import { formatDuration, typesetNumber, counted } from '../../src-shared/notation/numbers.ts';
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import { timeReached } from '../../src-shared/results/evolution.ts';
import type { Point, Run } from '../../src-shared/results/records.ts';
import type { Method, RunRequest } from '../../src-shared/requests/schemas.ts';
import type { RunProgress } from '../../src-shared/api/service-events.ts';

export const METHOD_NAMES: Record<Method, string> = { direct: 'direct engine', flowmap: 'flow map' };

function describeWork({ request, state, points }: Run, pointsDone: number): string {
  if (request.kind === 'stability') return state === 'done' ? 'spectrum and modes' : 'eigenvalues';
  // These may end before they have reached all of their values, or pass them on several branches.
  const isOpenEnded = ['switch', 'follow', 'diagram'].includes(request.kind) || ('stopAt' in request && request.stopAt);
  if (isOpenEnded && state === 'done') return `${counted(points, 'value')} asked for`;
  if (request.kind !== 'evolve') return `${state === 'done' ? '' : `${pointsDone} of `}${counted(points, 'point')}`;
  const end = typesetNumber(request.duration);
  const time = timeReached(request.duration, pointsDone, points);
  return state === 'done' || time === undefined ? `to t = ${end}` : `t = ${typesetNumber(time, 4)} of ${end}`;
}

export function describeProgress(run: Run, progress: RunProgress | undefined): string {
  const done = describeWork(run, progress?.pointsDone ?? run.pointsDone);
  const secondsLeft = progress?.secondsLeft ?? null;
  return secondsLeft === null ? done : `${done} · ${formatDuration(secondsLeft)} left`;
}

/** For the kinds whose names do not say it all. */
export function describePurpose(request: RunRequest): string | undefined {
  if (request.kind === 'switch') return `The branch that leaves event ${request.event}.`;
  if (request.kind === 'follow') return `Event ${request.event}, traced as a curve in two parameters.`;
  if (request.kind !== 'diagram') return undefined;
  if (request.depth === 0) return 'The rolls and their bifurcations.';
  return `The rolls, and each branch within ${counted(request.depth, 'bifurcation')} of them.`;
}

export function describePoint({ ra, pr, alpha }: Point): string {
  const values = { Ra: typesetNumber(ra, 5), Pr: typesetNumber(fromPrandtl(pr), 5), α: typesetNumber(alpha, 5) };
  // A line may break between the parameters, and not within one.
  return Object.entries(values)
    .map((pair) => pair.join('\u00a0=\u00a0'))
    .join(', ');
}

/** A default name spells Ra as it is typed, 1e4. A name of the user's own is left alone. */
export function titleOf({ name, request }: Run): string {
  if (request.name !== undefined) return name;
  return name[0].toUpperCase() + name.slice(1).replace(/[\d.]+e\d+/g, (number) => typesetNumber(Number(number)));
}
