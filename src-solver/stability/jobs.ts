import { DirectEngine } from '../elements/engine.ts';
import type { Advance, Job, Waypoint } from '../job.ts';
import { describeParameters, parametersOf } from '../parameters.ts';
import {
  type Mode,
  type Monitor,
  type Seed,
  SolveError,
  type Spectrum,
  type StabilityTask,
  type Task,
  recoverable,
} from '../task.ts';
import { searchAllWaves } from '../waves/fastest.ts';
import { Expansions } from '../waves/rolls.ts';
import { waveSpectrum } from '../waves/spectrum.ts';
import { type AnalysedRoll, crossingsBetween } from './crossings.ts';
import { type Analysis, type Goal, analyse, saveMode, solvedOn } from './spectrum.ts';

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

function modesOf(task: StabilityTask, seed: Seed, monitor: Monitor): Spectrum & { modes: Mode[] } {
  if (task.waves) {
    const engine = new DirectEngine(task.walls, monitor);
    const saved = engine.decode(seed.fields, seed.parameters, task.tolerance);
    const expansions = new Expansions(engine, solvedOn(engine, saved, saved.grid), 'close');
    return task.waves === 'all' ? searchAllWaves(expansions, task) : waveSpectrum(expansions, task.waves, task);
  }
  const { roll, spectrum, modes } = analyseSaved(task, seed, task, monitor);
  return { ...spectrum, modes: modes.map((mode, k) => saveMode(roll, mode, spectrum.eigenvalues[k].im > 0)) };
}

export function stabilityJob(task: StabilityTask, seed: Seed | undefined, monitor: Monitor): Job<never> {
  const begin = (): Advance<never> => {
    if (!seed) throw new SolveError('the solution to analyse is missing');
    const stability = modesOf(task, seed, monitor);
    return { stability, notes: stability.notes, stopsDone: 1, next: null };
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
  const goal = {
    count: SWEEP_COUNT,
    tolerance: Math.min(task.tolerance, USUAL_TOLERANCE),
    perturbations: task.perturbations,
  };

  function addSpectra(
    { ending, waypoints, ...advance }: Advance<Position>,
    before: WithSpectra<Position>['latest'],
  ): Advance<WithSpectra<Position>> {
    const events = [...(advance.events ?? [])];
    const notes = [...(advance.notes ?? [])];
    const latest = { ...before };
    for (const { type, maximum } of events) if (type === 'maximum-vanishes') latest[`${maximum ?? 0} 0`] = undefined;
    const pass = (
      state: Waypoint,
      maximum?: number,
    ): Pick<Analysis, 'spectrum'> & ReturnType<typeof crossingsBetween> => {
      const { roll, spectrum, found } = analyseSaved(task, state, goal, monitor);
      const key = `${maximum ?? 0} ${state.folds}`;
      const [last, next] = [latest[key], { roll, spectrum: { eigenvalues: found } }];
      latest[key] = next;
      const crossed = last
        ? crossingsBetween(new DirectEngine(task.walls, monitor), last, next, maximum)
        : { events: [], notes: [] };
      return { spectrum, ...crossed };
    };
    for (const waypoint of waypoints?.() ?? []) {
      const crossed = recoverable(() => pass(waypoint));
      if (crossed instanceof SolveError) {
        notes.push(
          `Bifurcations next to ${describeParameters(waypoint.parameters)} were not looked for: ${crossed.message}.`,
        );
        continue;
      }
      events.unshift(...crossed.events);
      notes.push(...crossed.notes);
    }
    const solutions = (advance.solutions ?? []).map((solution) => {
      const { spectrum, ...crossed } = pass({ ...solution, parameters: parametersOf(solution) }, solution.maximum);
      events.push(...crossed.events);
      notes.push(...spectrum.notes.map((note) => `At ${describeParameters(solution)}: ${note}`), ...crossed.notes);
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
