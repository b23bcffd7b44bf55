/** Periodic orbits for continuation: their grids in space and time, and what ends a branch of them. */
import { distance } from '../continuation/coordinates.ts';
import type { System } from '../continuation/problem.ts';
import { adaptGrid } from '../flowmap/resolution.ts';
import { type Vector, dot, norm } from '../linalg/vector.ts';
import { describeParameters } from '../parameters.ts';
import { BudgetSpent } from '../rolls/budget.ts';
import type { Monitor, Progress } from '../task.ts';
import { OrbitPreconditioner } from './preconditioner.ts';
import { OrbitProblem } from './problem.ts';
import { ReturnMap } from './return-map.ts';
import { type Orbit, type OrbitGrid, flowOf, periodOf, spaceOf, transferOrbit } from './state.ts';

/** Enough to stay on a branch. */
export const WORKING_RESOLUTION = 1e-4;

/** The step is this share of the stable one at the first instant, since the flow is faster at others. */
const STABILITY_MARGIN = 0.85;
/** With this many steps in a period the scheme's error is about the working resolution. Empirical. */
const WORKING_STEPS = 80;
/** The number of steps stays until it is off by this factor. */
const STEP_SLACK = 1.15;
/** The oscillation may shrink to this share in one step, and is not followed below this size. */
const MOST_SHRINKING = 0.3;
const NEARLY_STEADY = 0.01;

export class OrbitEngine implements System<OrbitGrid> {
  /** The Jacobian is a difference, and each tenfold refinement costs several times as much. */
  readonly folds = { tolerance: 2e-3, refinement: 0.1 };
  private readonly monitor: Monitor;
  private problem?: OrbitProblem;
  private preconditioner?: OrbitPreconditioner;
  private latest?: Progress;
  private stepsLeft = Infinity;

  constructor(monitor: Monitor) {
    this.monitor = monitor;
  }

  on(grid: OrbitGrid): OrbitProblem {
    if (this.problem?.map.grid !== grid) {
      const map = new ReturnMap(grid, () => this.heartbeat());
      this.problem = new OrbitProblem(
        map,
        (weights) => (this.preconditioner ??= new OrbitPreconditioner(grid, weights)),
      );
    }
    return this.problem;
  }

  forget(): void {
    this.problem = this.preconditioner = undefined;
  }

  report(progress: Progress): void {
    this.monitor((this.latest = progress));
  }

  /** Gives up after so many time steps. */
  within<T>(steps: number, work: () => T): T {
    this.stepsLeft = steps;
    try {
      return work();
    } finally {
      this.stepsLeft = Infinity;
    }
  }

  adapt(orbit: Orbit, slack: number): OrbitGrid {
    const { grid, state, resolution } = orbit;
    const { nx, ny } = adaptGrid(spaceOf(grid), flowOf(state), resolution, slack);
    const sized = nx === grid.nx && ny === grid.ny ? grid : { ...grid, nx, ny };
    const steps = this.stepsFor(orbit, sized);
    const isNear = Math.abs(Math.log(steps / grid.steps)) < Math.log(STEP_SLACK);
    return sized === grid && isNear ? grid : { ...sized, steps };
  }

  /** In a leg, on another grid: stable, and with an error, which is of third order, near the orbit's resolution. */
  stepsFor({ grid, state, parameters, resolution }: Orbit, other: OrbitGrid): number {
    const map = new ReturnMap(other);
    const stable = STABILITY_MARGIN * map.stepper.stableStep(flowOf(transferOrbit(state, grid, other)), parameters);
    const accurate = (periodOf(state) / WORKING_STEPS) * Math.cbrt(resolution / WORKING_RESOLUTION);
    return Math.ceil(map.legOf(state) / Math.min(stable, accurate));
  }

  transfer(vector: Vector, from: OrbitGrid, to: OrbitGrid): Vector {
    return transferOrbit(vector, from, to);
  }

  parameterScale(): number {
    return 1;
  }

  trustsDeterminant(): boolean {
    return false;
  }

  /** A steady state solves the equations with any period. */
  objection(orbit: Orbit, _miss: number, from: Orbit = orbit): string | null {
    const { map } = this.on(orbit.grid);
    const weights = map.weights(orbit.state);
    const [now, before] = [orbit, from].map(({ grid, state, parameters }) => {
      const carried = transferOrbit(state, grid, orbit.grid);
      return map.neutralChanges(carried, parameters, weights)[0];
    });
    const isStep = distance(from.parameters, orbit.parameters) > 0;
    const kept = dot(now, before, flowOf(weights)) / dot(before, before, flowOf(weights));
    return kept < MOST_SHRINKING || (isStep && kept < 1 && this.amplitudeOf(orbit) < NEARLY_STEADY)
      ? 'the orbit shrinks to a steady state'
      : null;
  }

  /** Relative to the state, as for a sine wave that moves as fast. */
  amplitudeOf({ grid, state, parameters }: Orbit): number {
    const { map } = this.on(grid);
    const weights = map.weights(state);
    return (norm(map.neutralChanges(state, parameters, weights)[0], flowOf(weights)) * periodOf(state)) / (2 * Math.PI);
  }

  private heartbeat(): void {
    const { latest } = this;
    if (!latest) return;
    this.monitor(latest);
    if (--this.stepsLeft > 0) return;
    const cause = 'as happens when the period grows without bound or the orbit is very unstable';
    throw new BudgetSpent(`near ${describeParameters(latest)} the budget ran out, ${cause}`);
  }
}
