/** Progress on stderr: a bar that redraws itself on a terminal, and an occasional plain line in a log file. */
import { formatDuration, formatNumber, formatRayleigh } from '../../../src-shared/notation/numbers.ts';
import type { Run } from '../../../src-shared/results/records.ts';
import type { NewtonStep, RunProgress } from '../../../src-shared/api/service-events.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import { tell } from './terminal.ts';

const BAR_WIDTH = 20;
const BAR_INTERVAL_MS = 100;
const LOG_INTERVAL_MS = 10_000;
const CLEAR_LINE = '\r\x1b[K';

/** `sample` is an evolution's latest. */
type Status = RunProgress & { sample?: { time: number; nu: number } | undefined };

/** Returns the function that ends the display. */
export function showProgress(service: Service, runs: Run[]): () => void {
  const isTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
  const samples = new Map<number, Status['sample']>();
  let latest: Status = progressAtStart(runs[0]);

  const erase = (): void => {
    if (isTerminal) process.stderr.write(CLEAR_LINE);
  };
  const timer = isTerminal
    ? setInterval(() => process.stderr.write(CLEAR_LINE + barLine(latest, process.stderr.columns)), BAR_INTERVAL_MS)
    : setInterval(() => tell(`Run ${latest.run}: ${facts(latest).join(', ')}`), LOG_INTERVAL_MS);
  const unsubscribe = service.subscribe((event) => {
    if (event.type === 'stretch-added') {
      const { time, nu } = event.samples;
      samples.set(event.run, { time: time[time.length - 1], nu: nu[nu.length - 1] });
    }
    if (event.type === 'progress') latest = { ...event, sample: samples.get(event.run) };
    if (event.type === 'log' && event.level === 'warning') {
      erase();
      tell(`Run ${event.run}: ${event.text}`);
    }
  });

  return () => {
    clearInterval(timer);
    unsubscribe();
    erase();
  };
}

function progressAtStart({ id, points, pointsDone }: Run): RunProgress {
  return { run: id, points, pointsDone, fraction: 0, secondsLeft: null, newton: null };
}

/** A line that wrapped could not be redrawn, so the last facts give way on a narrow terminal. */
export function barLine(progress: Status, columns: number): string {
  const room = (columns || 80) - 1;
  const filled = Math.round(progress.fraction * BAR_WIDTH);
  const parts = [`Run ${progress.run} ${'█'.repeat(filled).padEnd(BAR_WIDTH, '░')}`, ...facts(progress)];
  while (parts.length > 1 && parts.join('  ').length > room) parts.pop();
  return parts.join('  ').slice(0, room);
}

function facts({ points, pointsDone, secondsLeft, newton, sample }: Status): string[] {
  const timeLeft = secondsLeft === null ? 'working' : `${formatTimeLeft(secondsLeft)} left`;
  if (sample) return [`t = ${formatNumber(sample.time, 4)}`, `Nu = ${formatNumber(sample.nu)}`, timeLeft];
  return [...(points > 1 ? [`${pointsDone}/${points} points`] : []), timeLeft, ...(newton ? whereabouts(newton) : [])];
}

/** An estimate does not deserve tenths of a second. */
function formatTimeLeft(seconds: number): string {
  return seconds < 10 ? `${Math.max(Math.ceil(seconds), 1)} s` : formatDuration(seconds);
}

function whereabouts({ ra, alpha, unknowns, activity }: NewtonStep): string[] {
  const place = [`Ra = ${formatRayleigh(ra, 3)}`, `α = ${formatNumber(alpha, 3)}`];
  return activity ? [place[0], activity, place[1], `${unknowns} unknowns`] : [...place, `${unknowns} unknowns`];
}
