/**
 * Evaluates a quarter-cell state anywhere in the period. A horizontal position is a phase, αx/2π ∈ [0, 1], so that
 * one window suits cells of any width. Values are in the units of elements/mesh.ts.
 */
import type { Axis, Stencil } from '../elements/axis.ts';
import { coefficientsOf } from '../elements/equations.ts';
import { interpolate } from '../elements/interpolation.ts';
import { HALF_TURN_SIGN, type Mesh, OMEGA, PSI, TEMPERATURE } from '../elements/mesh.ts';
import type { Vector } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';

export type Quantity = 'temperature' | 'psi' | 'omega' | 'u' | 'v' | 'flux';

export interface Flow {
  mesh: Mesh;
  state: Vector;
  parameters: Parameters;
  /** 1 if the half-turn acts on the state as on a steady roll; −1 if it gives every field the opposite sign. */
  symmetry: 1 | -1;
}

/** A tensor-product grid. Both lists ascend. */
export interface Points {
  phase: number[];
  y: number[];
}

/** The share of the points that follows the mesh; the rest are evenly spread. Empirical. */
const MESH_SHARE = 0.5;

/** The element edges of the whole period. */
export function unfoldedEdges({ grid: { xEdges, yEdges } }: Mesh): Points {
  const mirrored = (edges: number[], about: number): number[] => [
    ...edges,
    ...edges
      .map((edge) => 2 * about - edge)
      .toReversed()
      .slice(1),
  ];
  return { phase: mirrored(xEdges, 1).map((x) => x / 2), y: mirrored(yEdges, 0) };
}

/** `count` positions from `from` to `to`, crowded where the elements are small. */
export function gradedPositions(edges: number[], [from, to]: [number, number], count: number): number[] {
  const knots = [from];
  const elementsPassed = [0];
  for (let element = 0; element + 1 < edges.length; element++) {
    const [start, end] = [Math.max(edges[element], from), Math.min(edges[element + 1], to)];
    if (end <= start) continue;
    elementsPassed.push(elementsPassed[knots.length - 1] + (end - start) / (edges[element + 1] - edges[element]));
    knots.push(end);
  }
  const total = elementsPassed[knots.length - 1];
  const progress = knots.map(
    (knot, k) => (MESH_SHARE * elementsPassed[k]) / total + ((1 - MESH_SHARE) * (knot - from)) / (to - from),
  );
  let k = 0;
  return Array.from({ length: count }, (_, i) => {
    if (i === count - 1) return to;
    const target = i / (count - 1);
    while (progress[k + 1] < target) k++;
    return knots[k] + ((knots[k + 1] - knots[k]) * (target - progress[k])) / (progress[k + 1] - progress[k]);
  });
}

/** The stencil of a value, or of its slope, times `factor`. */
function stencilOf(axis: Axis, position: number, isSlope: boolean, factor: number): Stencil {
  const { first, weights } = axis.stencilAt(position);
  if (!isSlope) return { first, weights: weights.map((weight) => factor * weight) };
  const { degree, derivative } = axis.basis;
  const scale = factor / axis.halfLength(first / degree);
  return {
    first,
    weights: weights.map((_, k) => scale * weights.reduce((sum, w, i) => sum + w * derivative[i][k], 0)),
  };
}

/** A stored field, or its derivative along x or y, row by row from the bottom. */
function evaluate(
  { mesh, state, parameters, symmetry }: Flow,
  field: number,
  points: Points,
  along?: 'x' | 'y',
): Vector {
  const out = new Float64Array(points.phase.length * points.y.length);
  const stretch = along === 'x' ? coefficientsOf(parameters).a : 1;
  // Each reflection negates a derivative across it.
  const mirrorSign = (field === TEMPERATURE ? 1 : -1) * (along === 'x' ? -1 : 1);
  const turnSign = symmetry * HALF_TURN_SIGN[field] * (along ? -1 : 1);
  let done = 0;
  for (const isTurned of [false, true]) {
    const rows = points.y
      .filter((y) => y > 0 === isTurned)
      .map((y) => stencilOf(mesh.y, -Math.abs(y), along === 'y', isTurned ? turnSign : 1));
    const columns = points.phase.map((phase) => {
      const folded = 2 * Math.min(phase, 1 - phase);
      return stencilOf(mesh.x, isTurned ? 1 - folded : folded, along === 'x', stretch * (phase > 0.5 ? mirrorSign : 1));
    });
    interpolate(mesh.field(state, field), mesh.x.size, rows, columns, out.subarray(done));
    done += rows.length * columns.length;
  }
  return out;
}

/** Row by row from the bottom. u = ψ_y, v = −ψ_x, and the heat flux vT/κ − T_y has the horizontal mean Nu. */
export function sample(flow: Flow, quantity: Quantity, points: Points): Vector {
  switch (quantity) {
    case 'temperature':
      return evaluate(flow, TEMPERATURE, points);
    case 'psi':
      return evaluate(flow, PSI, points);
    case 'omega':
      return evaluate(flow, OMEGA, points);
    case 'u':
      return evaluate(flow, PSI, points, 'y');
    case 'v':
      return evaluate(flow, PSI, points, 'x').map((slope) => -slope);
    case 'flux': {
      const { kappa } = coefficientsOf(flow.parameters);
      const [v, temperature] = [sample(flow, 'v', points), sample(flow, 'temperature', points)];
      return evaluate(flow, TEMPERATURE, points, 'y').map((slope, n) => (v[n] * temperature[n]) / kappa - slope);
    }
  }
}

/** The mean of T over the period at each height, by the mesh's own quadrature. */
export function meanTemperature(flow: Flow, y: number[]): number[] {
  const { nodes, weights } = flow.mesh.x;
  const values = sample(flow, 'temperature', { phase: Array.from(nodes, (x) => x / 2), y });
  return y.map((_, j) => weights.reduce((sum, weight, i) => sum + weight * values[j * nodes.length + i], 0));
}
