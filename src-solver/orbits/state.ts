/**
 * A periodic orbit as one instant: a flow-map state, then the logarithm of the period, then the angle of αx by which
 * the flow drifts in one leg. A leg is the period, or half of it if the second half is an image of the first.
 */
import type { Point } from '../continuation/problem.ts';
import { remembered } from '../elements/mesh.ts';
import { type FlowGrid, Space } from '../flowmap/space.ts';
import type { Vector } from '../linalg/vector.ts';
import { pack, unpack } from '../packing.ts';
import { IDENTITY, type Operation, type StateSymmetry } from '../symmetry.ts';
import { SolveError } from '../task.ts';

export interface OrbitGrid extends FlowGrid {
  /** Time steps in a leg. */
  steps: number;
  /** What the orbit keeps at every instant. */
  symmetry: StateSymmetry;
  /** What takes each instant to the one half a period later, or the identity if nothing does. */
  halfway: Operation;
  /** Whether it may drift, as one that is born of a travelling wave does. */
  drifts: boolean;
}

export type Orbit = Point<OrbitGrid>;

/** The numbers after the flow. */
export const EXTRAS = 2;

export const flowOf = (state: Vector): Vector => state.subarray(0, -EXTRAS);
export const periodOf = (state: Vector): number => Math.exp(state[state.length - 2]);
export const angleOf = (state: Vector): number => state[state.length - 1];
export const legsOf = ({ halfway }: OrbitGrid): number => (halfway === IDENTITY ? 1 : 2);

export function extended(flow: Vector, extras: ArrayLike<number> = [0, 0]): Vector {
  const state = new Float64Array(flow.length + EXTRAS);
  state.set(flow);
  state.set(extras, flow.length);
  return state;
}

export const spaceOf = remembered((grid: FlowGrid) => new Space(grid));

/** A state, or a change of one. */
export function transferOrbit(state: Vector, from: OrbitGrid, to: OrbitGrid): Vector {
  if (from.nx === to.nx && from.ny === to.ny) return state;
  return extended(spaceOf(to).transfer(flowOf(state), spaceOf(from)), state.subarray(-EXTRAS));
}

const KIND = 'orbit';

export function encodeOrbit({ grid, state }: Pick<Orbit, 'grid' | 'state'>): Uint8Array {
  return pack({ kind: KIND, grid, state });
}

export function decodeOrbit(bytes: Uint8Array): Pick<Orbit, 'grid' | 'state'> {
  const saved = unpack(bytes) as (Pick<Orbit, 'grid' | 'state'> & { kind: string }) | null;
  if (saved?.kind !== KIND) throw new SolveError('the saved orbit is damaged: its checksum or kind is wrong');
  return { grid: saved.grid, state: saved.state };
}
