/** What the layer's symmetries do to a flow-map state. */
import { type Vector, addScaled } from '../linalg/vector.ts';
import { type Operation, type Parities, signUnder } from '../symmetry.ts';
import type { Space } from './space.ts';

/** The sum of a state's parts, each times its factor. */
export function weighParts(space: Space, state: Vector, factor: (parities: Parities) => number): Vector {
  const out = new Float64Array(state.length);
  space.seriesOf(state).forEach((series, k) => {
    const mirror = k ? -1 : 1;
    for (const halfTurn of [1, -1] as const) {
      addScaled(space.seriesOf(out)[k], factor({ halfTurn, mirror }), space.part(series, halfTurn, mirror));
    }
  });
  return out;
}

export function imageOf(space: Space, state: Vector, operation: Operation): Vector {
  return weighParts(space, state, (parities) => signUnder(operation, parities));
}

/** `change` gives each pair of a cosine and a sine anew, for n ≥ 1. The means are multiplied by `ofMean`. */
function mapWaves(
  { modes, size }: Space,
  state: Vector,
  ofMean: number,
  change: (cosine: number, sine: number, n: number) => [number, number],
): Vector {
  const out = state.map((value) => ofMean * value);
  for (let at = 0; at < size; at++) {
    if (at % modes) [out[at], out[size + at]] = change(state[at], state[size + at], at % modes);
  }
  return out;
}

/** A state without the mirror, moved along the layer by an angle of αx. */
export function shifted(space: Space, state: Vector, angle: number): Vector {
  return mapWaves(space, state, 1, (cosine, sine, n) => [
    cosine * Math.cos(n * angle) - sine * Math.sin(n * angle),
    sine * Math.cos(n * angle) + cosine * Math.sin(n * angle),
  ]);
}

/** The derivative of `shifted` in the angle. */
export function shiftRate(space: Space, state: Vector): Vector {
  return mapWaves(space, state, 0, (cosine, sine, n) => [-n * sine, n * cosine]);
}

/** With zeros for its sines, if it has none. */
export function withSines({ size }: Space, state: Vector): Vector {
  return addScaled(new Float64Array(2 * size), 1, state);
}
