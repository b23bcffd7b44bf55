import type { Advance, Job } from '../continuation/job.ts';
import { DirectEngine } from '../elements/engine.ts';
import { encodeFields } from '../fields.ts';
import { type BranchEvent, type Monitor, type Seed, SolveError, type StabilityTask, type Task } from '../task.ts';
import { type Station, crossingsBetween } from './crossings.ts';
import { type Analysis, SYMMETRIES, analyse } from './spectrum.ts';

/** For each symmetry, at each point of a sweep. */
const SWEEP_COUNT = 4;

export function analyseSaved(
  { walls }: Task,
  { fields, parameters }: Pick<Seed, 'fields' | 'parameters'>,
  count: number,
  monitor: Monitor,
): Analysis {
  const engine = new DirectEngine(walls, monitor);
  return analyse(engine, engine.decode(fields, parameters, 1e-8), count);
}

/**
 * Past the last eigenvalue found of one symmetry, those of the other have no known rank, and are left out.
 * The leading one of each symmetry always stays.
 */
function withoutGaps({ roll, spectrum, modes }: Analysis): Analysis {
  const { eigenvalues } = spectrum;
  const end = Math.min(...SYMMETRIES.map((kind) => eigenvalues.findLastIndex(({ symmetry }) => symmetry === kind)));
  const isKept = (_: unknown, k: number): boolean =>
    k <= end || k === eigenvalues.findIndex(({ symmetry }) => symmetry === eigenvalues[k].symmetry);
  return { roll, spectrum: { ...spectrum, eigenvalues: eigenvalues.filter(isKept) }, modes: modes.filter(isKept) };
}

export function stabilityJob(task: StabilityTask, seed: Seed | undefined, monitor: Monitor): Job<never> {
  const begin = (): Advance<never> => {
    if (!seed) throw new SolveError('the solution to analyse is missing');
    const { roll, spectrum, modes } = withoutGaps(analyseSaved(task, seed, task.count, monitor));
    const save = (state: Float64Array): Uint8Array => encodeFields({ grid: roll.grid, state });
    const saved = modes.map(({ re, im }, k) => ({
      re: save(re),
      ...(spectrum.eigenvalues[k].im > 0 && { im: save(im) }),
    }));
    return { stability: { ...spectrum, modes: saved }, stopsDone: 1, next: null };
  };
  return { begin, advance: begin };
}

interface Watched<Position> {
  inner: Position;
  /** The last solution of each track, or of each side of a fold. */
  stations: Partial<Record<string, Station>>;
}

/** Gives each solution of another job its spectrum, and adds the bifurcations that lie between them. */
export function withStability<Position>(job: Job<Position>, task: Task, monitor: Monitor): Job<Watched<Position>> {
  function watch(advance: Advance<Position>, before: Watched<Position>['stations']): Advance<Watched<Position>> {
    const events: BranchEvent[] = [...(advance.events ?? [])];
    const stations = { ...before };
    for (const { type, maximum } of events) if (type === 'maximum-vanishes') stations[`${maximum ?? 0} 0`] = undefined;
    const solutions = advance.solutions?.map((solution) => {
      const { ra, pr, alpha, fields, maximum, folds } = solution;
      const { roll, spectrum } = analyseSaved(task, { fields, parameters: { ra, pr, alpha } }, SWEEP_COUNT, monitor);
      const key = `${maximum ?? 0} ${folds}`;
      const last = stations[key];
      stations[key] = { roll, spectrum };
      if (last)
        events.push(...crossingsBetween(new DirectEngine(task.walls, monitor), last, { roll, spectrum }, maximum));
      return { ...solution, spectrum };
    });
    const next = advance.next === null ? null : { inner: advance.next, stations };
    return { ...advance, solutions: solutions ?? [], events, next };
  }

  return {
    begin: () => watch(job.begin(), {}),
    advance: ({ inner, stations }) => watch(job.advance(inner), stations),
  };
}
