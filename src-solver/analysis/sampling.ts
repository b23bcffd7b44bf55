/**
 * Evaluates a quarter-cell state anywhere in the period. A horizontal position is a phase, αx/2π ∈ [0, 1], so that
 * one window suits cells of any width. Values are in the units of elements/mesh.ts.
 */
import { coefficientsOf } from '../elements/equations.ts';
import type { Box } from '../elements/grid.ts';
import { edgesOf, evaluateIn, meanAcross } from '../elements/interpolation.ts';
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
  /** Likewise for the mirrors, and 1 if left out. */
  mirror?: 1 | -1;
}

/** A tensor-product grid. Both lists ascend. */
export interface Points {
  phase: number[];
  y: number[];
}

/** The share of the points that follows the mesh; the rest are evenly spread. Empirical. */
const MESH_SHARE = 0.5;

/** The element edges of the whole period. */
export function unfoldedEdges(mesh: Mesh): Points {
  const lower = edgesOf(mesh, 'x');
  const xEdges = [...new Set([...lower, ...lower.map((edge) => 1 - edge)])].sort((a, b) => a - b);
  const mirrored = (edges: number[], about: number): number[] => [
    ...edges,
    ...edges
      .map((edge) => 2 * about - edge)
      .toReversed()
      .slice(1),
  ];
  return { phase: mirrored(xEdges, 1).map((x) => x / 2), y: mirrored(edgesOf(mesh, 'y'), 0) };
}

/** The elements of the whole period, with phases for left and right. */
export function unfoldedBoxes({ elements }: Mesh): Box[] {
  return elements
    .flatMap(({ left, right, bottom, top }) => [
      { left: left / 2, right: right / 2, bottom, top },
      { left: (1 - right) / 2, right: (1 - left) / 2, bottom: -top, top: -bottom },
    ])
    .flatMap((box) => [box, { ...box, left: 1 - box.right, right: 1 - box.left }]);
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

/** The distinct values, ascending, and the place of each among them. */
function ranked(values: number[]): { sorted: number[]; places: number[] } {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const placeOf = new Map(sorted.map((value, place) => [value, place]));
  return { sorted, places: values.map((value) => placeOf.get(value) ?? 0) };
}

/** Rounding may put a point on a plate just outside. */
const depthOf = (y: number): number => Math.max(-Math.abs(y), -1);

/** A stored field, or its derivative along x or y, row by row from the bottom. */
function evaluate(
  { mesh, state, parameters, symmetry, mirror = 1 }: Flow,
  field: number,
  points: Points,
  along?: 'x' | 'y',
): Vector {
  const out = new Float64Array(points.phase.length * points.y.length);
  const stretch = along === 'x' ? coefficientsOf(parameters).a : 1;
  // Each reflection negates a derivative across it.
  const mirrorSign = mirror * (field === TEMPERATURE ? 1 : -1) * (along === 'x' ? -1 : 1);
  const turnSign = symmetry * HALF_TURN_SIGN[field] * (along ? -1 : 1);
  const folded = points.phase.map((phase) => Math.max(2 * Math.min(phase, 1 - phase), 0));
  const signs = points.phase.map((phase) => stretch * (phase > 0.5 ? mirrorSign : 1));
  let next = 0;
  for (const isTurned of [false, true]) {
    const rows = ranked(points.y.filter((y) => y > 0 === isTurned).map(depthOf));
    const columns = ranked(isTurned ? folded.map((x) => 1 - x) : folded);
    const values = new Float64Array(rows.sorted.length * columns.sorted.length);
    evaluateIn(mesh.elements, [mesh.field(state, field)], { x: columns.sorted, y: rows.sorted }, [values], along);
    const sign = isTurned ? turnSign : 1;
    for (const row of rows.places) {
      for (let i = 0; i < signs.length; i++)
        out[next++] = sign * signs[i] * values[row * columns.sorted.length + columns.places[i]];
    }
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
export function meanTemperature({ mesh, state, symmetry, mirror }: Flow, y: number[]): number[] {
  if (mirror === -1) return y.map(() => 0);
  const { sorted, places } = ranked(y.map(depthOf));
  const means = meanAcross(mesh, mesh.field(state, TEMPERATURE), sorted);
  return places.map((place, j) => (y[j] > 0 ? symmetry * HALF_TURN_SIGN[TEMPERATURE] : 1) * means[place]);
}
