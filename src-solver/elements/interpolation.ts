import type { Vector } from '../linalg/vector.ts';
import type { Stencil } from './axis.ts';
import { FIELDS, type Mesh } from './mesh.ts';

/** Evaluates a field, given row by row with `width` nodes in each, at every pair of a row and a column stencil. */
export function interpolate(field: Vector, width: number, rows: Stencil[], columns: Stencil[], out: Vector): Vector {
  const line = new Float64Array(width);
  let next = 0;
  for (const row of rows) {
    line.fill(0);
    row.weights.forEach((weight, k) => {
      for (let i = 0, from = (row.first + k) * width; i < width; i++) line[i] += weight * field[from + i];
    });
    for (const { first, weights } of columns) {
      let sum = 0;
      for (let k = 0; k < weights.length; k++) sum += weights[k] * line[first + k];
      out[next++] = sum;
    }
  }
  return out;
}

/** Interpolation keeps the boundary values and the symmetry on y = 0, to round-off. */
export function transfer(state: Vector, from: Mesh, to: Mesh): Vector {
  const rows = Array.from(to.y.nodes, (y) => from.y.stencilAt(y));
  const columns = Array.from(to.x.nodes, (x) => from.x.stencilAt(x));
  const out = new Float64Array(to.size);
  for (const field of FIELDS) interpolate(from.field(state, field), from.x.size, rows, columns, to.field(out, field));
  return out;
}
