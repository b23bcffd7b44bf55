/**
 * The whole height of a mirror-symmetric flow. A state holds φ = ∇²v, then θ = T + y, each row by row from the lower
 * plate; a row holds the coefficients of cos nαx. As in the direct engine, velocity is in free-fall units times √Pr.
 *
 * A state without the mirror is two of these: the cosines, and then the sines. The place of sin 0 in φ holds the mean
 * flow: u between no-slip plates, and u_y between free-slip ones, so that it vanishes on either.
 */
import { interpolate } from '../linalg/stencil.ts';
import { type Vector, combine } from '../linalg/vector.ts';
import { VANISHES_ON, type Walls } from '../parameters.ts';
import { SolveError } from '../task.ts';
import { Vertical } from './vertical.ts';

export interface FlowGrid {
  walls: Walls;
  /** Points over the whole period. */
  nx: number;
  /** Points from plate to plate. */
  ny: number;
  stencil: number;
}

export const PHI = 0;
export const THETA = 1;

/** The 2/3 rule keeps the modes n < nx/3. */
export function modesOf({ nx }: Pick<FlowGrid, 'nx'>): number {
  return Math.ceil(nx / 3);
}

/** The half-turn takes mode n at y to this times mode n at −y, in v, φ and θ alike. */
export function halfTurnSign(mode: number): number {
  return mode % 2 ? 1 : -1;
}

export class Space {
  readonly grid: FlowGrid;
  readonly vertical: Vertical;
  readonly modes: number;
  /** The length of a state. */
  readonly size: number;

  constructor(grid: FlowGrid) {
    const { nx, ny, stencil } = grid;
    if (stencil < 3 || stencil % 2 !== 1) throw new SolveError(`a stencil is odd and at least 3, not ${stencil}`);
    if (nx < 4 || ny < stencil + 2) throw new SolveError(`a ${nx}×${ny} grid is too small for a stencil of ${stencil}`);
    this.grid = grid;
    this.vertical = new Vertical(ny, stencil);
    this.modes = modesOf(grid);
    this.size = 2 * ny * this.modes;
  }

  field(state: Vector, field: number): Vector {
    return state.subarray((field * this.size) / 2, ((field + 1) * this.size) / 2);
  }

  /** The cosines of a state, and its sines if it has them. */
  seriesOf(state: Vector): Vector[] {
    return state.length > this.size ? [state.subarray(0, this.size), state.subarray(this.size)] : [state];
  }

  /** Zeroes, in place, what is no part of a flow and would only diffuse: the mean of φ, and sin 0 in θ. */
  cleared(state: Vector): Vector {
    this.seriesOf(state).forEach((series, k) => {
      const field = this.field(series, k ? THETA : PHI);
      for (let at = 0; at < field.length; at += this.modes) field[at] = 0;
    });
    return state;
  }

  /** ⟨u⟩ at each height. Between free-slip plates the frame has no mean momentum. */
  meanFlow(sines: Vector): number[] {
    const { vertical, modes } = this;
    const kept = Array.from(vertical.y, (_, j) => sines[j * modes]);
    return VANISHES_ON[this.grid.walls] === 'velocity' ? kept : vertical.integral(kept);
  }

  /** The part of a state that has a steady roll's half-turn symmetry (1), or the rest (−1). `mirror` is −1 for the sines. */
  part(state: Vector, symmetry: 1 | -1, mirror: 1 | -1 = 1): Vector {
    const { modes } = this;
    const { ny, walls } = this.grid;
    // The half-turn reverses u, and keeps u_y.
    const ofMean = mirror < 0 && VANISHES_ON[walls] === 'velocity' ? 1 : mirror;
    const signs = Array.from({ length: modes }, (_, n) => symmetry * (n ? mirror : ofMean) * halfTurnSign(n));
    const part = new Float64Array(this.size);
    for (let row = 0, at = 0; row < 2 * ny; row++) {
      const image = (row + ny - 1 - 2 * (row % ny)) * modes;
      for (let n = 0; n < modes; n++, at++) part[at] = (state[at] + signs[n] * state[image + n]) / 2;
    }
    return part;
  }

  /** The mean over the cell of the product of two fields. */
  meanProduct(a: Vector, b: Vector): number {
    const { modes } = this;
    return this.vertical.weights.reduce((total, weight, j) => {
      let row = a[j * modes] * b[j * modes];
      for (let at = j * modes + 1; at < (j + 1) * modes; at++) row += (a[at] * b[at]) / 2;
      return total + weight * row;
    }, 0);
  }

  /** The root mean square of the difference in temperature. `b` may lack the sines. */
  distance(a: Vector, b: Vector): number {
    const squares = this.seriesOf(a).map((series, k) => {
      const other = this.seriesOf(b).at(k);
      const difference = other
        ? combine(this.field(series, THETA), [-1, this.field(other, THETA)])
        : this.field(series, THETA);
      return this.meanProduct(difference, difference);
    });
    return Math.sqrt(squares.reduce((sum, square) => sum + square));
  }

  /** Nu at the lower plate and at the upper one, by the stencil's one-sided gradient. */
  plateNusselts(state: Vector): [lower: number, upper: number] {
    const at = (j: number): number => 1 - this.vertical.slopeAt(this.field(state, THETA), this.modes, j, 0);
    return [at(0), at(this.grid.ny - 1)];
  }

  /** The mean of the two plates'. */
  nusselt(state: Vector): number {
    const [lower, upper] = this.plateNusselts(state);
    return (lower + upper) / 2;
  }

  /** A state, or a change of state, carried here from another grid. */
  transfer(state: Vector, from: Space): Vector {
    const rows = Array.from(this.vertical.y, (y) => from.vertical.stencilAt(y));
    const columns = Array.from({ length: this.modes }, (_, n) => ({ first: n, weights: n < from.modes ? [1] : [] }));
    const out = new Float64Array((this.size * state.length) / from.size);
    for (let field = 0; field < (2 * state.length) / from.size; field++) {
      interpolate(from.field(state, field), from.modes, rows, columns, this.field(out, field));
    }
    return out;
  }
}
