/** The flow map over one leg, followed by the symmetry and the shift that bring an orbit back to where it began. */
import { PHI, type Space, THETA } from '../flowmap/space.ts';
import { Stepper } from '../flowmap/stepper.ts';
import { imageOf, shiftRate, shifted } from '../flowmap/symmetries.ts';
import { type Vector, combine, dot, norm, scaleInPlace } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import { EXTRAS, type OrbitGrid, angleOf, flowOf, legsOf, periodOf, spaceOf } from './state.ts';

/** Time steps times unknowns since the process began, for benchmarks. */
export const stepsTaken = { work: 0 };

/** Relative to the state: near the root of the round-off that a few hundred steps leave. */
const DIFFERENCE = 1e-7;

export class ReturnMap {
  readonly grid: OrbitGrid;
  readonly space: Space;
  readonly stepper: Stepper;

  constructor(grid: OrbitGrid, heartbeat?: () => void) {
    this.grid = grid;
    this.space = spaceOf(grid);
    this.stepper = new Stepper(this.space, heartbeat);
  }

  legOf(state: Vector): number {
    return periodOf(state) / legsOf(this.grid);
  }

  /** `observe` is given the flow after each step. */
  of(state: Vector, parameters: Parameters, observe?: (flow: Vector) => void): Vector {
    const { space, grid } = this;
    stepsTaken.work += grid.steps * state.length;
    const end = this.stepper.march(flowOf(state), parameters, this.legOf(state), grid.steps, observe);
    const image = imageOf(space, end, grid.halfway);
    return grid.drifts ? shifted(space, image, -angleOf(state)) : image;
  }

  /** Its derivative, by a forward difference from `base`, its value at the state. */
  change(state: Vector, parameters: Parameters, base: Vector, direction: Vector, weights: Vector): Vector {
    const epsilon = DIFFERENCE / norm(direction, weights);
    if (!Number.isFinite(epsilon)) return new Float64Array(base.length);
    return scaleInPlace(combine(this.of(combine(state, [epsilon, direction]), parameters), [-1, base]), 1 / epsilon);
  }

  /** How the flow changes in time, a moment after the state: the first steps only put a guess on the plates' conditions. */
  rate(state: Vector, parameters: Parameters): Vector {
    const step = this.legOf(state) / this.grid.steps / 20;
    const flows: Vector[] = [];
    this.stepper.march(flowOf(state), parameters, 3 * step, 3, (flow) => flows.push(flow));
    // The slope at the start of the parabola through the three.
    return scaleInPlace(
      combine(
        flows[0].map((value) => -5 * value),
        [8, flows[1]],
        [-3, flows[2]],
      ),
      0.5 / step,
    );
  }

  /** The changes of a flow that only move it along its orbit, and along the layer if it has sines. They are orthogonal. */
  neutralChanges(state: Vector, parameters: Parameters, weights: Vector): Vector[] {
    const rate = this.rate(state, parameters);
    if (rate.length === this.space.size) return [rate];
    const [shift, ofFlow] = [shiftRate(this.space, flowOf(state)), flowOf(weights)];
    return [combine(rate, [-dot(rate, shift, ofFlow) / dot(shift, shift, ofFlow), shift]), shift];
  }

  /** T and the vorticity each count for half, by their means over the cell. */
  weights(state: Vector): Vector {
    const { space } = this;
    const { modes, vertical } = space;
    const weights = new Float64Array(state.length).fill(1, -EXTRAS);
    const [flows, series] = [space.seriesOf(flowOf(state)), space.seriesOf(flowOf(weights))];
    for (const field of [PHI, THETA]) {
      const plain = Float64Array.from({ length: space.size / 2 }, (_, at) => {
        const n = at % modes;
        return vertical.weights[Math.floor(at / modes)] * (n === 0 ? 1 : field === PHI ? 0.5 / n ** 2 : 0.5);
      });
      const squares = flows.reduce((sum, flow) => sum + norm(space.field(flow, field), plain) ** 2, 1e-24);
      for (const each of series) space.field(each, field).set(plain.map((weight) => (0.5 * weight) / squares));
    }
    return weights;
  }
}
