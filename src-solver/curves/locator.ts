import { ASCENDING, moved } from '../continuation/coordinates.ts';
import type { Parameters } from '../parameters.ts';
import { type BranchEvent, SolveError } from '../task.ts';
import type { CurveSample } from '../bifurcations/results.ts';

export type Axis = keyof Parameters;

/** A point of a curve of events. It is plain data, with all that it takes to find the next. */
export interface OnCurve {
  sample: CurveSample;
}

/** Finds one kind of event again at other parameters. Each method throws a `SolveError` if it cannot. */
export interface Locator<Place extends OnCurve> {
  start(event: BranchEvent, free: Axis): Place;
  /** The event near `guess`, which is not far from `from`, where only the parameter `free` may change. */
  locate(from: Place, guess: Parameters, free: Axis): Place;
  /** As accurately as a sweep would give it. */
  eventAt(place: Place, free: Axis): { event: BranchEvent; notes?: string[] };
}

/** A function's derivative along each axis, where it was last measured. */
export type Slopes = Partial<Record<Axis, number>>;

/** A state at some parameters, with the quantity that is zero at the event. */
export interface Measured extends OnCurve {
  value: number;
  slopes: Slopes;
}

/** In the coordinates of continuation. The error left after so short a step is below a millionth. */
const TOLERANCE = 1e-6;
/** Where no slope is known. */
const PROBE = 2e-3;
/** A guess is far closer than this, so a longer step is lost. */
const LONGEST_STEP = 0.3;
/** Over less, the change in the value is mostly its error. */
const SHORTEST_SECANT = 1e-5;
const MAX_ITERATIONS = 10;

/**
 * By the secant method along one axis. `measure` goes to new parameters from what it gave last. The last step, which is
 * within the tolerance, is taken by the sample alone.
 */
export function zeroAlong<State extends Measured>(
  measure: (from: State, parameters: Parameters) => State,
  from: State,
  guess: Parameters,
  free: Axis,
  tolerance = TOLERANCE,
): State {
  let [at, parameters, slope] = [measure(from, guess), guess, from.slopes[free]];
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const step = slope === undefined ? PROBE : -at.value / slope;
    parameters = moved(parameters, ASCENDING[free], step);
    if (Math.abs(step) < tolerance) {
      return { ...at, sample: { ...at.sample, [free]: parameters[free] }, slopes: { ...from.slopes, [free]: slope } };
    }
    if (!(Math.abs(step) < LONGEST_STEP && parameters.pr > 0)) break;
    const next = measure(at, parameters);
    if (Math.abs(step) > SHORTEST_SECANT) slope = (next.value - at.value) / step;
    at = next;
  }
  throw new SolveError('the event is not found again');
}
