import { formatDuration } from '../../src-shared/numbers.ts';
import type { Run } from '../../src-shared/records.ts';
import type { RunProgress } from '../../src-shared/service-events.ts';

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function describeProgress(run: Run, progress: RunProgress | undefined): string {
  if (run.state === 'done') return countOf(run.points, 'point');
  const done = `${progress?.pointsDone ?? run.pointsDone} of ${countOf(run.points, 'point')}`;
  const secondsLeft = progress?.secondsLeft ?? null;
  return secondsLeft === null ? done : `${done} · ${formatDuration(secondsLeft)} left`;
}
