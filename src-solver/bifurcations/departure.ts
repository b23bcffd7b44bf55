/** The first point of a branch that is born at a bifurcation, and which way it then heads among a task's stops. */
import { curvePointAt, planeAcross } from '../continuation/arclength.ts';
import type { Continuation } from '../continuation/branch.ts';
import { ASCENDING, moved, progressAlong } from '../continuation/coordinates.ts';
import { workingAccuracy } from '../continuation/grids.ts';
import { newton } from '../continuation/newton.ts';
import type { Point, System } from '../continuation/problem.ts';
import { type Vector, combine, norm, scaleInPlace } from '../linalg/vector.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import type { Course, Place } from '../rolls/branch-walk.ts';
import { SolveError, type SwitchTask } from '../task.ts';

export type Range = Pick<SwitchTask, 'along' | 'stops'>;

/** Relative to the state. The parameter then differs from the bifurcation's by about a millionth. */
const LEAST_AMPLITUDE = 1e-3;
/** The tangent's part along the parameter is as small as the amplitude, and its sign is the branch's side. */
const TANGENT_ACCURACY = 1e-3;

/** `excursion` is how far, in the coordinates of continuation, the branch may head away in case it turns back. */
export function courseFrom(origin: Parameters, { along, stops }: Range, excursion: number): Course {
  const beyond = (end: Parameters, sense: number): Parameters => {
    const limit = moved(sense * (end[along] - origin[along]) > 0 ? end : origin, ASCENDING[along], sense * excursion);
    return limit.pr > 0 ? limit : { ...limit, pr: Infinity };
  };
  return { stops, limits: [beyond(stops[0], -1), beyond(stops[stops.length - 1], 1)] };
}

/** Fixing the mode's amplitude and freeing the parameter keeps Newton's method from the parent. */
function solveAt<Grid>(
  system: System<Grid>,
  origin: Point<Grid>,
  mode: Vector,
  amplitude: number,
  along: Range['along'],
): Continuation<Grid> | null {
  const guess = { ...origin, state: combine(origin.state, [amplitude, mode]) };
  const [direction, normal] = [ASCENDING[along], { state: mode, parameter: 0 }];
  const accuracy = Math.min(workingAccuracy(guess), amplitude ** 2 / 10);
  const point = newton(system, guess, accuracy, planeAcross(system, guess, direction, normal));
  const current = point && curvePointAt(system, point, direction, normal, TANGENT_ACCURACY);
  return current && { current, sense: Math.sign(current.tangent.parameter), step: 3 * amplitude };
}

/** Starts at `amplitude`, or at less if that would pass a stop. */
export function depart<Grid>(
  system: System<Grid>,
  origin: Point<Grid>,
  mode: Vector,
  amplitude: number,
  { along, stops }: Range,
): Place<Grid> {
  const unit = scaleInPlace(mode.slice(), 1 / norm(mode, system.on(origin.grid).weights(origin.state)));
  const progressTo = (place: Parameters): number => progressAlong(ASCENDING[along], origin.parameters, place);
  let continuation: Continuation<Grid> | null = null;
  for (let trial = amplitude; trial >= LEAST_AMPLITUDE;) {
    const solved = solveAt(system, origin, unit, trial, along);
    continuation = solved ?? continuation;
    const reached = solved && progressTo(solved.current.point.parameters);
    const shares = stops.map((stop) => (reached ? progressTo(stop) / reached : 0.25)).filter((share) => share > 0);
    if (solved && shares.every((share) => share > 1)) break;
    // The parameter moves as the amplitude's square.
    const next = 0.7 * trial * Math.sqrt(Math.min(...shares));
    trial = trial > LEAST_AMPLITUDE ? Math.max(LEAST_AMPLITUDE, next) : 0;
  }
  if (!continuation) {
    throw new SolveError(
      `at ${describeParameters(origin.parameters)} Newton's method does not converge on the new branch`,
    );
  }
  const value = continuation.current.point.parameters[along];
  const below = stops.filter((stop) => stop[along] < value).length;
  return { continuation, stop: continuation.sense > 0 ? below : below - 1, folds: 0, stopsDone: 0 };
}
