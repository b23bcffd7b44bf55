import { DirectEngine } from '../elements/engine.ts';
import type { Advance, Job } from '../job.ts';
import { describeParameters } from '../parameters.ts';
import { type Monitor, type Seed, SolveError, type StabilityTask, type Task } from '../task.ts';
import { type AnalysedRoll, crossingsBetween } from './crossings.ts';
import { type Analysis, type Goal, analyse, saveMode } from './spectrum.ts';

/** For each symmetry, at each point of a sweep: enough to see the first few bifurcations. */
const SWEEP_COUNT = 4;
/** Events are located, and modes are ranked, at least this accurately, whatever the tolerance for Nu. */
export const USUAL_TOLERANCE = 1e-8;

export function analyseSaved(
  { walls }: Task,
  { fields, parameters }: Pick<Seed, 'fields' | 'parameters'>,
  goal: Goal,
  monitor: Monitor,
): Analysis {
  const engine = new DirectEngine(walls, monitor);
  return analyse(engine, engine.decode(fields, parameters, goal.tolerance), goal);
}

export function stabilityJob(task: StabilityTask, seed: Seed | undefined, monitor: Monitor): Job<never> {
  const begin = (): Advance<never> => {
    if (!seed) throw new SolveError('the solution to analyse is missing');
    const { roll, spectrum, modes } = analyseSaved(task, seed, task, monitor);
    const saved = modes.map((mode, k) => saveMode(roll, mode, spectrum.eigenvalues[k].im > 0));
    return { stability: { ...spectrum, modes: saved }, notes: spectrum.notes, stopsDone: 1, next: null };
  };
  return { begin, advance: begin };
}

interface WithSpectra<Position> {
  inner: Position;
  /** The last solution of each track, or of each side of a fold. */
  latest: Partial<Record<string, AnalysedRoll>>;
}

/** Gives each solution of another job its spectrum, and adds the bifurcations that lie between them. */
export function withStability<Position>(job: Job<Position>, task: Task, monitor: Monitor): Job<WithSpectra<Position>> {
  const goal = { count: SWEEP_COUNT, tolerance: Math.min(task.tolerance, USUAL_TOLERANCE) };

  function addSpectra(
    { ending, ...advance }: Advance<Position>,
    before: WithSpectra<Position>['latest'],
  ): Advance<WithSpectra<Position>> {
    const events = [...(advance.events ?? [])];
    const notes = [...(advance.notes ?? [])];
    const latest = { ...before };
    for (const { type, maximum } of events) if (type === 'maximum-vanishes') latest[`${maximum ?? 0} 0`] = undefined;
    const solutions = (advance.solutions ?? []).map((solution) => {
      const { ra, pr, alpha, fields, maximum, folds } = solution;
      const { roll, spectrum, found } = analyseSaved(task, { fields, parameters: { ra, pr, alpha } }, goal, monitor);
      notes.push(...spectrum.notes.map((note) => `At ${describeParameters(solution)}: ${note}`));
      const key = `${maximum ?? 0} ${folds}`;
      const [last, next] = [latest[key], { roll, spectrum: { eigenvalues: found } }];
      latest[key] = next;
      const crossed = last && crossingsBetween(new DirectEngine(task.walls, monitor), last, next, maximum);
      events.push(...(crossed?.events ?? []));
      notes.push(...(crossed?.notes ?? []));
      return { ...solution, spectrum };
    });
    return {
      ...advance,
      solutions,
      events,
      notes,
      next: advance.next === null ? null : { inner: advance.next, latest },
    };
  }

  return {
    begin: () => addSpectra(job.begin(), {}),
    advance: ({ inner, latest }) => addSpectra(job.advance(inner), latest),
  };
}
