/**
 * The quarter cell: X = αx/π ∈ [0, 1], y ∈ [−1, 0]. A state holds ψ, T and ω at every node, each row by row
 * from the plate up, with velocity in free-fall units times √Pr so that Pr may be infinite.
 */
import type { Vector } from '../linalg/vector.ts';
import { VANISHES_ON, type Walls } from '../parameters.ts';
import { Axis } from './axis.ts';

export const PSI = 0;
export const TEMPERATURE = 1;
export const OMEGA = 2;
export const FIELDS = [PSI, TEMPERATURE, OMEGA];

/** The half-turn (X, y) → (1 − X, −y) multiplies each field by this. */
export const HALF_TURN_SIGN = [1, -1, 1];

export interface ElementGrid {
  walls: Walls;
  degree: number;
  /** Symmetric about ½, with an even number of elements, so that the line y = 0 folds onto itself. */
  xEdges: number[];
  yEdges: number[];
}

export class Mesh {
  readonly grid: ElementGrid;
  /** The half-turn's sign for each field: the roll's own, or the opposite for a perturbation that breaks the symmetry. */
  readonly halfTurn: number[];
  readonly x: Axis;
  readonly y: Axis;
  readonly nodes: number;
  /** The length of a state. */
  readonly size: number;
  readonly unknowns: number;
  /** The indices of the values that boundary conditions set. */
  private readonly fixed: number[];

  constructor(grid: ElementGrid, symmetry: 1 | -1 = 1) {
    this.grid = grid;
    this.halfTurn = HALF_TURN_SIGN.map((sign) => symmetry * sign);
    this.x = new Axis(grid.xEdges, grid.degree);
    this.y = new Axis(grid.yEdges, grid.degree);
    this.nodes = this.x.size * this.y.size;
    this.size = FIELDS.length * this.nodes;
    this.fixed = this.findFixed();
    // Of the images on y = 0, ψ and ω on the mirror are already counted as fixed.
    this.unknowns = this.size - this.fixed.length - (FIELDS.length * (this.x.size - 1)) / 2 + 2;
  }

  /** Whether threads pay. It depends on the mesh alone, so that results do not depend on the machine's cores. */
  get isLarge(): boolean {
    return this.nodes > 6000;
  }

  field(state: Vector, field: number): Vector {
    return state.subarray(field * this.nodes, (field + 1) * this.nodes);
  }

  index(field: number, j: number, i: number): number {
    return field * this.nodes + j * this.x.size + i;
  }

  /** Whether a value is the half-turn's image of another on the line y = 0. */
  isImage(j: number, i: number): boolean {
    return j === this.y.size - 1 && 2 * i > this.x.size - 1;
  }

  /** The index of the unknown that sets a value, or −1 if a boundary condition does. */
  unknownAt(field: number, j: number, i: number): number {
    const last = this.x.size - 1;
    if ((i === 0 || i === last) && field !== TEMPERATURE) return -1;
    if (j === 0 && (field !== OMEGA || VANISHES_ON[this.grid.walls] === 'vorticity')) return -1;
    if (j === this.y.size - 1 && 2 * i === last && this.halfTurn[field] < 0) return -1;
    return this.index(field, j, this.isImage(j, i) ? last - i : i);
  }

  /** The unknown that a field's equation is solved for. On a no-slip plate, ω = −∇²ψ sets the vorticity. */
  equationAt(field: number, j: number, i: number): number {
    if (j > 0) return this.unknownAt(field, j, i);
    return field === PSI ? this.unknownAt(OMEGA, j, i) : -1;
  }

  /** Turns the equations at every node into one for each unknown, at its index, with zeros elsewhere. */
  gatherEquations(equations: Vector): void {
    const [last, top] = [this.x.size - 1, this.y.size - 1];
    for (let i = 0; i <= last; i++) equations[this.index(OMEGA, 0, i)] = equations[this.index(PSI, 0, i)];
    for (const field of FIELDS) {
      for (let i = 0; 2 * i < last; i++) {
        const image = this.index(field, top, last - i);
        equations[this.index(field, top, i)] += this.halfTurn[field] * equations[image];
        equations[image] = 0;
      }
    }
    this.clearFixed(equations);
  }

  /** Completes a change of state whose unknowns are set: zero where values are fixed, and symmetric on y = 0. */
  spreadUnknowns(change: Vector): void {
    const [last, top] = [this.x.size - 1, this.y.size - 1];
    this.clearFixed(change);
    for (const field of FIELDS) {
      for (let i = 0; 2 * i < last; i++) {
        change[this.index(field, top, last - i)] = this.halfTurn[field] * change[this.index(field, top, i)];
      }
    }
  }

  /** Imposes the boundary conditions on a state. */
  constrain(state: Vector): Vector {
    this.spreadUnknowns(state);
    this.field(state, TEMPERATURE).fill(1, 0, this.x.size);
    return state;
  }

  /** The mean over the quarter cell of the product of two fields. */
  meanProduct(a: Vector, b: Vector): number {
    const [xWeights, yWeights] = [this.x.weights, this.y.weights];
    let total = 0;
    for (let j = 0, node = 0; j < yWeights.length; j++) {
      let row = 0;
      for (let i = 0; i < xWeights.length; i++, node++) row += xWeights[i] * a[node] * b[node];
      total += yWeights[j] * row;
    }
    return total;
  }

  private clearFixed(values: Vector): void {
    for (const index of this.fixed) values[index] = 0;
  }

  private findFixed(): number[] {
    const [last, top] = [this.x.size - 1, this.y.size - 1];
    const fixed: number[] = [];
    for (const field of FIELDS) {
      for (let j = 0; j <= top; j++) {
        for (let i = 0; i <= last; i += j === 0 || j === top ? 1 : last) {
          if (this.unknownAt(field, j, i) < 0) fixed.push(this.index(field, j, i));
        }
      }
    }
    return fixed;
  }
}
