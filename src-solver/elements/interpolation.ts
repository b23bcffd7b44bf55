/** The values of a state between its nodes. */
import { bisectLeft, bisectRight } from 'd3-array';
import type { Vector } from '../linalg/vector.ts';
import { lagrangeSlopes, lagrangeValues } from './basis.ts';
import { constraintsOf } from './constraints.ts';
import { type Box, DIRECTIONS, type Direction, QUARTER, halves, lengthOf, overlap, startOf } from './grid.ts';
import { type Element, FIELDS, type Mesh, positionsIn, remembered } from './mesh.ts';

/** A tensor-product grid of points in the quarter cell. Both lists ascend. */
export interface Lattice {
  x: number[];
  y: number[];
}

const line = new Float64Array(64);

function weightsAt(element: Element, along: Direction, position: number, isSlope: boolean): number[] {
  const length = lengthOf(element, along);
  const local = (2 * (position - startOf(element, along))) / length - 1;
  return isSlope
    ? lagrangeSlopes(element[along], local).map((slope) => (2 * slope) / length)
    : lagrangeValues(element[along], local);
}

/** Writes each field, or its derivative, at the points that lie in the elements, row by row from the bottom. */
export function evaluateIn(
  elements: Element[],
  fields: Vector[],
  { x, y }: Lattice,
  outs: Vector[],
  along?: Direction,
): void {
  for (const element of elements) {
    const [i0, i1] = [bisectLeft(x, element.left), bisectRight(x, element.right)];
    const [j0, j1] = [bisectLeft(y, element.bottom), bisectRight(y, element.top)];
    if (i0 === i1 || j0 === j1) continue;
    const columns = x.slice(i0, i1).map((at) => weightsAt(element, 'x', at, along === 'x'));
    const width = element.degreeX + 1;
    for (let j = j0; j < j1; j++) {
      const row = weightsAt(element, 'y', y[j], along === 'y');
      for (let field = 0; field < fields.length; field++) {
        const [values, out] = [fields[field], outs[field]];
        for (let i = 0; i < width; i++) {
          let sum = 0;
          for (let k = 0, node = element.first + i; k < row.length; k++, node += width) sum += row[k] * values[node];
          line[i] = sum;
        }
        for (let i = i0; i < i1; i++) {
          const weights = columns[i - i0];
          let sum = 0;
          for (let k = 0; k < width; k++) sum += weights[k] * line[k];
          out[j * x.length + i] = sum;
        }
      }
    }
  }
}

/** The mean over X of a field at each of the ascending heights, by the elements' own quadrature. */
export function meanAcross(mesh: Mesh, values: Vector, heights: number[]): number[] {
  const means = heights.map(() => 0);
  for (const element of mesh.elements) {
    const { first, x, y, bottom, top } = element;
    const rows = y.nodes.map((_, j) =>
      x.weights.reduce((sum, weight, i) => sum + weight * values[first + j * x.nodes.length + i], 0),
    );
    // A height between two elements counts for the upper one.
    const end = top === 0 ? bisectRight(heights, top) : bisectLeft(heights, top);
    for (let j = bisectLeft(heights, bottom); j < end; j++) {
      const mean = weightsAt(element, 'y', heights[j], false).reduce((sum, weight, k) => sum + weight * rows[k], 0);
      means[j] += (mean * lengthOf(element, 'x')) / 2;
    }
  }
  return means;
}

/** All the elements' edges along one direction, ascending. */
export function edgesOf({ elements }: Mesh, along: Direction): number[] {
  return [...new Set(elements.map((element) => startOf(element, along))), along === 'x' ? 1 : 0].sort((a, b) => a - b);
}

interface Region {
  box: Box;
  elements: Element[];
  parts?: Region[];
}

/** Of a region that is searched one by one. */
const FEW_ELEMENTS = 12;

function regionOf(box: Box, elements: Element[]): Region {
  if (elements.length <= FEW_ELEMENTS) return { box, elements };
  const choices = DIRECTIONS.map((along) =>
    halves(box, along).map((half) => ({ half, inside: elements.filter((element) => overlap(element, half)) })),
  );
  const [inX, inY] = choices.map(
    ([one, other]) => one.inside.length + other.inside.length + Math.max(one.inside.length, other.inside.length) / 4,
  );
  return { box, elements: [], parts: choices[inX < inY ? 0 : 1].map(({ half, inside }) => regionOf(half, inside)) };
}

const searchTreeOf = remembered(({ elements }: Mesh) => regionOf(QUARTER, elements));

/** Of a mesh with one copy. */
export function elementsOver(mesh: Mesh, box: Box): Element[] {
  const found = new Set<Element>();
  const search = (region: Region): void => {
    if (!overlap(region.box, box)) return;
    region.parts?.forEach(search);
    for (const element of region.elements) if (overlap(element, box)) found.add(element);
  };
  search(searchTreeOf(mesh));
  return [...found];
}

/** A state from its fields at the nodes of each element, which `fill` writes row by row. */
export function tabulate(mesh: Mesh, fill: (lattice: Lattice, outs: Vector[], element: Element) => void): Vector {
  const state = new Float64Array(mesh.size);
  for (const element of mesh.elements) {
    const lattice = {
      x: positionsIn(element.x, element.left, element.right),
      y: positionsIn(element.y, element.bottom, element.top),
    };
    const outs = FIELDS.map((field) => field * mesh.nodes + element.first).map((first) =>
      state.subarray(first, first + lattice.x.length * lattice.y.length),
    );
    fill(lattice, outs, element);
  }
  return state;
}

/** Interpolation keeps the boundary values, to round-off. */
export function transfer(state: Vector, from: Mesh, to: Mesh, symmetry: 1 | -1 = 1, mirror: 1 | -1 = 1): Vector {
  const copies = from.copies.map((_, copy) => FIELDS.map((field) => from.copyOf(state, field, copy)));
  const carried = tabulate(to, (lattice, outs, element) =>
    evaluateIn(elementsOver(from.quarter, element), copies[element.copy], lattice, outs),
  );
  return constraintsOf(to, symmetry, mirror).join(carried);
}
