/** What a file gives of a flow, and the fields of the solver that follow from it. */
import { addScaled } from '../../../src-solver/linalg/vector.ts';
import { FileProblem } from './hdf5.ts';
import { Plane } from './plane.ts';

/** Lengths are in half-heights, with the plates at y = ±1. Values lie row by row from the bottom. */
export interface Snapshot {
  nx: number;
  width: number;
  /** It may leave out the plates. */
  y: Float64Array;
  T: Float64Array;
  /** At least ω, ψ or both velocities. */
  flow: Partial<Record<'psi' | 'omega' | 'u' | 'v', Float64Array>>;
}

export interface PlaneFields {
  plane: Plane;
  T: Float64Array;
  psi: Float64Array;
  omega: Float64Array;
}

/** Of pairs of rolls in a box. */
const MOST_PAIRS = 64;

export function completed({ nx, width, y, T, flow }: Snapshot): PlaneFields {
  const plane = new Plane(nx, width, y.length);
  const [psi, given, u, v] = [flow.psi, flow.omega, flow.u, flow.v].map((values) => values && plane.from(values, y));
  const curl = (across: Float64Array, up: Float64Array): Float64Array => addScaled(plane.dx(up), -1, plane.dy(across));
  const omega =
    given ??
    (u && v
      ? curl(u, v)
      : psi &&
        curl(
          plane.dy(psi),
          plane.dx(psi).map((slope) => -slope),
        ));
  if (!omega) throw new FileProblem('It has no velocity, vorticity or stream function.');
  const fields = { plane, T: plane.from(T, y), psi: psi ?? plane.streamFunction(omega), omega };
  if (fields.psi.every((value) => value === 0)) throw new FileProblem('The fluid is at rest: there is no roll.');
  return fields;
}

/** The share of ψ's mean square that each number of waves in the box has, from one up. */
export function sharesOfModes({ plane, psi }: PlaneFields): number[] {
  const whole = plane.meanProduct(psi, psi);
  const count = Math.min(Math.ceil(plane.nx / 2) - 1, MOST_PAIRS);
  return Array.from({ length: count }, (_, index) => plane.power(psi, index + 1) / whole);
}
