import { formatDuration, typesetNumber } from '../../src-shared/numbers.ts';
import { fromPrandtl } from '../../src-shared/prandtl.ts';
import type { Point, Run } from '../../src-shared/records.ts';
import type { RunProgress } from '../../src-shared/service-events.ts';

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function describeProgress(run: Run, progress: RunProgress | undefined): string {
  if (run.state === 'done') return countOf(run.points, 'point');
  const done = `${progress?.pointsDone ?? run.pointsDone} of ${countOf(run.points, 'point')}`;
  const secondsLeft = progress?.secondsLeft ?? null;
  return secondsLeft === null ? done : `${done} · ${formatDuration(secondsLeft)} left`;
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
