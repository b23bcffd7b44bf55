import type { Vector } from './vector.ts';

/** How to interpolate at one position: the weights of the nodes from `first` on. */
export interface Stencil {
  first: number;
  weights: number[];
}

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

/** The weight of each node's value in their interpolating polynomial at a place. */
export function lagrangeWeights(nodes: number[], at: number): number[] {
  return nodes.map((node, k) =>
    nodes.reduce((weight, other, n) => (n === k ? weight : (weight * (at - other)) / (node - other)), 1),
  );
}
