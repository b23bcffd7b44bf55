/**
 * The nodes of a grid. A state holds ψ, T and ω, each element by element and within one row by row from the bottom,
 * so a node on an edge is there once for each element. Velocity is in free-fall units times √Pr, so that Pr may be
 * infinite.
 *
 * A state f that lacks some of a roll's symmetries needs more than the quarter cell. Its mesh is two or four copies of
 * the quarter's, one after another in each field, and the copy for an operation g holds the image g·f.
 */
import type { Vector } from '../linalg/vector.ts';
import { GROUPS, type Operation, type Parities, ROLL_SYMMETRY } from '../symmetry.ts';
import { type Basis, basisOf } from './basis.ts';
import { type ElementGrid, type Shape, gridWith, symmetryOf } from './grid.ts';

export const PSI = 0;
export const TEMPERATURE = 1;
export const OMEGA = 2;
export const FIELDS = [PSI, TEMPERATURE, OMEGA];

/** The half-turn (X, y) → (1 − X, −y) multiplies each field of a roll by this. */
export const HALF_TURN_SIGN = [1, -1, 1];

/** The signs with which the half-turn and the mirror X → −X act on each field. */
export const FIELD_PARITIES: Parities[] = HALF_TURN_SIGN.map((sign) =>
  sign > 0 ? { halfTurn: 1, mirror: -1 } : { halfTurn: -1, mirror: 1 },
);

export interface Element extends Shape {
  /** Its first node. */
  first: number;
  copy: number;
  x: Basis;
  y: Basis;
}

/** The ends are exact, so that a node can be known to lie on a boundary. */
export function positionsIn({ nodes, degree }: Basis, from: number, to: number): number[] {
  return nodes.map((node, k) => (k === degree ? to : from + ((to - from) * (node + 1)) / 2));
}

export class Mesh {
  readonly grid: ElementGrid;
  /** The operation of each copy. */
  readonly copies: Operation[];
  /** The mesh of one copy, which for a roll is the whole. */
  readonly quarter: Mesh;
  readonly elements: Element[];
  readonly nodes: number;
  /** The length of a state. */
  readonly size: number;
  /** Of each node: its place, and its weight in its element's quadrature. The weights sum to 1. */
  readonly x: Vector;
  readonly y: Vector;
  readonly weights: Vector;

  constructor(grid: ElementGrid) {
    this.grid = grid;
    let nodes = 0;
    const group = GROUPS[symmetryOf(grid)];
    this.copies = GROUPS[ROLL_SYMMETRY].filter((operation) => group.every((own) => operation <= (operation ^ own)));
    this.quarter = this.copies.length > 1 ? new Mesh(gridWith(grid, ROLL_SYMMETRY)) : this;
    this.elements = this.copies.flatMap((_, copy) =>
      grid.elements.map(({ left, right, bottom, top, degreeX, degreeY }) => {
        const first = nodes;
        nodes += (degreeX + 1) * (degreeY + 1);
        return { left, right, bottom, top, degreeX, degreeY, first, copy, x: basisOf(degreeX), y: basisOf(degreeY) };
      }),
    );
    this.nodes = nodes;
    this.size = FIELDS.length * nodes;
    [this.x, this.y, this.weights] = FIELDS.map(() => new Float64Array(nodes));
    for (const { left, right, bottom, top, first, x, y } of this.elements) {
      const [columns, rows] = [positionsIn(x, left, right), positionsIn(y, bottom, top)];
      const area = ((right - left) * (top - bottom)) / (4 * this.copies.length);
      for (let j = 0, node = first; j < rows.length; j++) {
        for (let i = 0; i < columns.length; i++, node++) {
          this.x[node] = columns[i];
          this.y[node] = rows[j];
          this.weights[node] = area * x.weights[i] * y.weights[j];
        }
      }
    }
  }

  /** Whether threads pay. It depends on the mesh alone, so that results do not depend on the machine's cores. */
  get isLarge(): boolean {
    return this.nodes > 6000;
  }

  field(state: Vector, field: number): Vector {
    return state.subarray(field * this.nodes, (field + 1) * this.nodes);
  }

  /** One copy of a field. */
  copyOf(state: Vector, field: number, copy: number): Vector {
    const first = field * this.nodes + copy * this.quarter.nodes;
    return state.subarray(first, first + this.quarter.nodes);
  }

  operationAt(node: number): Operation {
    return this.copies[Math.floor(node / this.quarter.nodes)];
  }

  /** The copy that holds an operation's image, and the symmetry of the state by which the two differ. */
  imageOf(operation: Operation): { copy: number; by: Operation } {
    const group = GROUPS[symmetryOf(this.grid)];
    const copy = this.copies.findIndex((own) => group.includes(own ^ operation));
    return { copy, by: this.copies[copy] ^ operation };
  }

  /** The mean over the cell of the product of two fields. */
  meanProduct(a: Vector, b: Vector): number {
    const { weights } = this;
    let total = 0;
    for (let node = 0; node < weights.length; node++) total += weights[node] * a[node] * b[node];
    return total;
  }

  /** Runs of elements, for threads to share. */
  get chunks(): Element[][] {
    const count = this.isLarge ? 8 : 1;
    const bound = (k: number): number => Math.round((k * this.elements.length) / count);
    return Array.from({ length: count }, (_, k) => this.elements.slice(bound(k), bound(k + 1)));
  }
}

/** A function of an object that is computed once for each. */
export function remembered<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    const value = values.get(key) ?? compute(key);
    values.set(key, value);
    return value;
  };
}

export const meshOf = remembered((grid: ElementGrid) => new Mesh(grid));
