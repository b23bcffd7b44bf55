/** The instants of a saved orbit, which are marched to from the one that is kept. */
import type { Flow } from '../analysis/sampling.ts';
import { meshOf } from '../elements/mesh.ts';
import { partsFrom } from '../flowmap/conversion.ts';
import { imageOf, shifted } from '../flowmap/symmetries.ts';
import type { Vector } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import { ALL_PARITIES } from '../symmetry.ts';
import { ReturnMap } from './return-map.ts';
import { angleOf, decodeOrbit, flowOf, legsOf, periodOf } from './state.ts';

/** The states that are kept along a leg, so that no instant is far from one. */
const WAYPOINTS = 16;

export class OrbitFrames {
  /** In free-fall units. */
  readonly period: number;
  private readonly map: ReturnMap;
  private readonly parameters: Parameters;
  private readonly angle: number;
  private readonly waypoints: Vector[];

  constructor(bytes: Uint8Array, parameters: Parameters) {
    const { grid, state } = decodeOrbit(bytes);
    [this.map, this.parameters] = [new ReturnMap(grid), parameters];
    [this.period, this.angle, this.waypoints] = [periodOf(state), angleOf(state), [flowOf(state)]];
  }

  /** At a share of the period. An orbit that drifts is followed along the layer, so that it closes. */
  at(fraction: number): { flows: Flow[]; nu: number } {
    const { map, parameters, waypoints } = this;
    const { grid, space, stepper } = map;
    const legs = (fraction - Math.floor(fraction)) * legsOf(grid);
    const place = (legs % 1) * WAYPOINTS;
    while (waypoints.length <= place) waypoints.push(this.marched(waypoints[waypoints.length - 1], 1));
    const reached = this.marched(waypoints[Math.floor(place)], place % 1);
    const held = grid.drifts ? shifted(space, reached, -this.angle * (legs % 1)) : reached;
    const flow = legs < 1 ? held : imageOf(space, held, grid.halfway);
    let flows: Flow[] | undefined;
    // A table of Nu needs no fields, which cost far more.
    return {
      nu: space.nusselt(flow),
      get flows(): Flow[] {
        return (flows ??= partsFrom(stepper, flow, parameters).map(({ grid: own, state }, k) => {
          const { halfTurn, mirror } = ALL_PARITIES[k];
          return { mesh: meshOf(own), state, parameters, symmetry: halfTurn, mirror };
        }));
      },
    };
  }

  /** By a share of the time between two waypoints. */
  private marched(flow: Vector, share: number): Vector {
    const { grid, stepper } = this.map;
    if (share < 1e-9) return flow;
    const duration = (share * this.period) / (legsOf(grid) * WAYPOINTS);
    return stepper.march(flow, this.parameters, duration, Math.ceil((share * grid.steps) / WAYPOINTS));
  }
}
