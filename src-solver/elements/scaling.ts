import { type Vector, maxAbs } from '../linalg/vector.ts';
import { FIELDS, type Mesh } from './mesh.ts';

/** The largest magnitude of each field; never zero, so that it can divide. */
export function fieldSizes(mesh: Mesh, state: Vector): number[] {
  return FIELDS.map((field) => Math.max(maxAbs(mesh.field(state, field)), 1e-12));
}

/** Weights under which a change of state is measured by its root mean square over the nodes, field by field. */
export function relativeWeights(mesh: Mesh, state: Vector): Vector {
  const weights = new Float64Array(mesh.size);
  for (const field of FIELDS) {
    const values = mesh.field(state, field);
    let squares = 1e-24;
    for (let node = 0; node < values.length; node++) squares += values[node] ** 2;
    mesh.field(weights, field).fill(1 / (FIELDS.length * squares));
  }
  return weights;
}
