/** Chooses meshes by equidistributing the last Legendre coefficients of each strip of elements. */
import type { Vector } from '../linalg/vector.ts';
import type { Axis } from './axis.ts';
import { type ElementGrid, FIELDS, type Mesh } from './mesh.ts';
import { fieldSizes } from './scaling.ts';

/** Nu is a functional of a Galerkin solution, so its error goes as the square of the tails. The factor is empirical. */
function tailFor(resolution: number): number {
  // Coarser meshes are short of the asymptotic range, where an error estimate means little.
  return Math.sqrt(Math.min(resolution, 1e-5));
}

/** Cheap solves need few elements, and few elements of high degree are more than they need. */
function degreeFor(resolution: number): number {
  return resolution > 3e-6 ? 8 : 10;
}

/** For each element of `along`, the largest of the last two coefficients on any line, relative to the field. */
function stripTails(mesh: Mesh, state: Vector, along: Axis): number[] {
  const { degree, toLegendre } = along.basis;
  const [last, nextToLast] = [toLegendre[degree], toLegendre[degree - 1]];
  const [step, lineStep, lines] = along === mesh.x ? [1, mesh.x.size, mesh.y.size] : [mesh.x.size, 1, mesh.x.size];
  const sizes = fieldSizes(mesh, state);
  return Array.from({ length: along.elements }, (_, element) => {
    let tail = 0;
    for (const field of FIELDS) {
      for (let line = 0; line < lines; line++) {
        const first = field * mesh.nodes + line * lineStep + element * degree * step;
        let a = 0;
        let b = 0;
        for (let k = 0; k <= degree; k++) {
          a += last[k] * state[first + k * step];
          b += nextToLast[k] * state[first + k * step];
        }
        tail = Math.max(tail, Math.max(Math.abs(a), Math.abs(b)) / sizes[field]);
      }
    }
    return tail;
  });
}

/** How many elements each old one should become, as a tail shrinks like hᵖ⁻¹; bounded, since that is asymptotic. */
function elementsNeeded(tails: number[], target: number, from: number, to: number): number[] {
  // Legendre coefficients of an analytic function decay geometrically, which predicts the tail at another degree.
  const atNewDegree = (tail: number): number => Math.min(tail, 1) ** ((to - 1) / (from - 1));
  return tails.map((tail) => Math.min(2, Math.max(0.7, (atNewDegree(tail) / target) ** (1 / (to - 1)))));
}

function countOf(needs: number[], multiple: number): number {
  return Math.max(2, multiple * Math.ceil(needs.reduce((a, b) => a + b) / multiple));
}

/** Edges that give each of `count` elements an equal part of the need. */
function equidistribute(edges: number[], needs: number[], count: number): number[] {
  const part = needs.reduce((a, b) => a + b) / count;
  const result = [edges[0]];
  for (let k = 1, old = 0, before = 0; k < count; k++) {
    while (before + needs[old] < k * part) before += needs[old++];
    result.push(edges[old] + ((k * part - before) / needs[old]) * (edges[old + 1] - edges[old]));
  }
  return [...result, edges[edges.length - 1]];
}

/** A new mesh leaves this much room, so that it lasts into the next step. */
const HEADROOM = 0.5;

export function adaptGrid(mesh: Mesh, state: Vector, resolution: number, slack: number): ElementGrid {
  const { grid } = mesh;
  const degree = degreeFor(resolution);
  const target = tailFor(resolution);
  const xTails = stripTails(mesh, state, mesh.x).map((tail, k, all) => Math.max(tail, all[all.length - 1 - k]));
  const yTails = stripTails(mesh, state, mesh.y);
  const xNeeds = elementsNeeded(xTails, HEADROOM * target, grid.degree, degree);
  const yNeeds = elementsNeeded(yTails, HEADROOM * target, grid.degree, degree);
  const [columns, rows] = [countOf(xNeeds, 2), countOf(yNeeds, 1)];

  const isResolved = Math.max(...xTails, ...yTails) <= slack * target;
  const isWasteful = slack * columns * rows < 0.8 * mesh.x.elements * mesh.y.elements;
  if (degree === grid.degree && isResolved && !isWasteful) return grid;

  const left = equidistribute(grid.xEdges, xNeeds, columns).slice(0, columns / 2);
  const xEdges = [...left, 0.5, ...left.map((edge) => 1 - edge).reverse()];
  return { walls: grid.walls, degree, xEdges, yEdges: equidistribute(grid.yEdges, yNeeds, rows) };
}

/** Resolves the neutral mode, whose no-slip layer is about 1/α thick. */
export function onsetGrid(walls: ElementGrid['walls'], alpha: number, resolution: number): ElementGrid {
  const yEdges = [-1];
  for (let height = Math.min(0.4, 2 / alpha); height < 0.6; height *= 3) yEdges.push(height - 1);
  return { walls, degree: degreeFor(resolution), xEdges: [0, 0.5, 1], yEdges: [...yEdges, 0] };
}
