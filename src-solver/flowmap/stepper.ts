/** Steps states in time on one grid. It imposes the mirror symmetry unless a state has sines, and keeps nothing from call to call. */
import { HeapCache } from '../linalg/heap-cache.ts';
import type { Vector } from '../linalg/vector.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import { SolveError } from '../task.ts';
import { Scheme } from './scheme.ts';
import type { Space } from './space.ts';

/** Δt times the highest frequency. The explicit scheme is stable up to 2.83. */
const COURANT = 2.4;
/** Keeps the growth rate of a perturbation accurate when it is too small for the error control to see. */
const LONGEST_STEP = 0.2;
const SHORTEST_STEP = 1e-7;
export const STEP_TOLERANCE = 1e-5;
/** A sound flow has |T| ≤ 1, which keeps every coefficient of θ below 2. */
const LARGEST_THETA = 10;

const schemes = new HeapCache<Scheme>();

export function requireFinitePrandtl({ pr }: Pick<Parameters, 'pr'>): void {
  if (Number.isFinite(pr)) return;
  throw new SolveError('the flow-map engine steps in free-fall time, which needs a finite Pr: use the direct engine');
}

export class Stepper {
  readonly space: Space;
  private readonly heartbeat: () => void;
  /** Of its schemes with and without the mirror. */
  private readonly owners = [{}, {}];

  /** `heartbeat` is called at every step. */
  constructor(space: Space, heartbeat: () => void = (): void => undefined) {
    this.space = space;
    this.heartbeat = heartbeat;
  }

  /** v, laid out and scaled like a field of a state. */
  velocity(state: Vector, parameters: Parameters): Vector {
    return this.loaded(state, parameters).velocity();
  }

  /** The longest step that is stable near a state. */
  stableStep(state: Vector, parameters: Parameters): number {
    return COURANT / this.loaded(state, parameters).frequency();
  }

  /** The state after equal steps: a smooth function of the state and the parameters. It may hold NaN. */
  march(
    state: Vector,
    parameters: Parameters,
    duration: number,
    steps: number,
    observe?: (state: Vector) => void,
  ): Vector {
    const scheme = this.loaded(state, parameters);
    for (let step = 0; step < steps; step++) {
      scheme.step(duration / steps);
      observe?.(scheme.state());
      this.heartbeat();
    }
    return scheme.state();
  }

  /** The state after `duration`, by steps that are stable and each have an error in T and v within the tolerance. */
  advance(state: Vector, parameters: Parameters, duration: number, tolerance = STEP_TOLERANCE): Vector {
    const scheme = this.loaded(state, parameters);
    let [dt, stepsLeft, accurate] = [duration, 1, LONGEST_STEP];
    while (stepsLeft > 0 && duration > 0) {
      const longest = Math.min(LONGEST_STEP, accurate, COURANT / scheme.frequency());
      if (!(longest > SHORTEST_STEP)) throw this.blowUp(parameters);
      // A new step needs new factors, so it changes only when it must, or gains much.
      if (dt > longest || dt < 0.7 * longest) {
        const steps = Math.ceil((dt * stepsLeft) / (0.9 * longest));
        [dt, stepsLeft] = [dt * (stepsLeft / steps), steps];
      }
      scheme.step(dt);
      const excess = scheme.error() / tolerance;
      accurate = Number.isNaN(excess) ? dt / 5 : dt * Math.max(0.2, 0.95 / Math.cbrt(excess));
      if (excess <= 1) stepsLeft--;
      else scheme.undo();
      this.heartbeat();
    }
    const result = scheme.state();
    const isSound = (value: number, at: number): boolean =>
      Math.abs(value) < (2 * (at % this.space.size) < this.space.size ? Infinity : LARGEST_THETA);
    if (!result.every(isSound)) throw this.blowUp(parameters);
    return result;
  }

  private blowUp(parameters: Parameters): SolveError {
    const { nx, ny } = this.space.grid;
    return new SolveError(
      `the flow blows up at ${describeParameters(parameters)}: ${nx}×${ny} points do not resolve it`,
    );
  }

  private loaded(state: Vector, parameters: Parameters): Scheme {
    requireFinitePrandtl(parameters);
    const series = state.length / this.space.size;
    const scheme = schemes.of(this.owners[series - 1], (kernelHeap) => new Scheme(this.space, kernelHeap, series));
    scheme.load(state, parameters);
    return scheme;
  }
}
