/**
 * Fields on a tensor-product mesh of one degree, whose nodes lie row by row across the whole quarter cell. Libraries up
 * to format 6 hold these, and the flow map's fields are tabulated so.
 */
import { interpolate, type Stencil } from '../linalg/stencil.ts';
import type { Vector } from '../linalg/vector.ts';
import type { Walls } from '../parameters.ts';
import { basisOf, lagrangeValues } from './basis.ts';
import type { ElementGrid } from './grid.ts';
import { tabulate } from './interpolation.ts';
import { FIELDS, meshOf, positionsIn } from './mesh.ts';

export interface TensorGrid {
  walls: Walls;
  degree: number;
  /** Symmetric about ½. */
  xEdges: number[];
  yEdges: number[];
}

export function isTensorGrid(grid: unknown): grid is TensorGrid {
  return typeof grid === 'object' && grid !== null && 'xEdges' in grid;
}

export function tensorNodes(edges: number[], degree: number): number[] {
  return [edges[0], ...edges.slice(1).flatMap((end, k) => positionsIn(basisOf(degree), edges[k], end).slice(1))];
}

/** The same elements, at the next odd degree. */
export function gridFromTensor({ walls, degree, xEdges, yEdges }: TensorGrid): ElementGrid {
  // Rounded so that 1 − X is exact, and an edge on y = 0 meets its image.
  const rounded = (edge: number): number => Math.round(edge * 2 ** 48) / 2 ** 48;
  const x = xEdges.map((edge, k) => (edge <= 0.5 ? rounded(edge) : 1 - rounded(xEdges[xEdges.length - 1 - k])));
  const degrees = { degreeX: degree | 1, degreeY: degree | 1 };
  const elements = yEdges
    .slice(1)
    .flatMap((top, j) =>
      x.slice(1).map((right, i) => ({ left: x[i], right, bottom: yEdges[j], top: top + 0, ...degrees })),
    );
  return { walls, elements };
}

export function stateFromTensor(state: Vector, { degree, xEdges }: TensorGrid, grid: ElementGrid): Vector {
  const [columns, nodes] = [xEdges.length - 1, state.length / FIELDS.length];
  const weights = basisOf(degree | 1).nodes.map((node) => lagrangeValues(basisOf(degree), node));
  const across = weights.map((row): Stencil => ({ first: 0, weights: row }));
  const block = new Float64Array((degree + 1) ** 2);
  let count = 0;
  return tabulate(meshOf(grid), (_, outs) => {
    const first = degree * (Math.floor(count / columns) * (columns * degree + 1) + (count % columns));
    count++;
    for (const field of FIELDS) {
      for (let j = 0; j <= degree; j++) {
        const start = field * nodes + first + j * (columns * degree + 1);
        block.set(state.subarray(start, start + degree + 1), j * (degree + 1));
      }
      interpolate(block, degree + 1, across, across, outs[field]);
    }
  });
}
