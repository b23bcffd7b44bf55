/** Lagrange finite differences on the points y = −cos(jπ/(Ny − 1)). */
import type { Stencil } from '../linalg/stencil.ts';
import type { Vector } from '../linalg/vector.ts';

/** The value, slope and curvature at `at` of each node's Lagrange polynomial, by the product rule. */
function lagrange(nodes: Vector, at: number): [value: number, slope: number, curvature: number][] {
  return Array.from(nodes, (node) => {
    let [value, slope, curvature] = [1, 0, 0];
    for (const other of nodes) {
      if (other === node) continue;
      curvature = (curvature * (at - other) + 2 * slope) / (node - other);
      slope = (slope * (at - other) + value) / (node - other);
      value *= (at - other) / (node - other);
    }
    return [value, slope, curvature];
  });
}

/** Clenshaw-Curtis weights that sum to 1. */
function meanWeights(size: number): Vector {
  const last = size - 1;
  return Float64Array.from({ length: size }, (_, j) => {
    let sum = 1;
    for (let k = 2; k <= last; k += 2) sum -= ((k === last ? 1 : 2) * Math.cos((Math.PI * k * j) / last)) / (k * k - 1);
    return sum / (j === 0 || j === last ? 2 * last : last);
  });
}

/** Values between the points come from at least this many, whatever the stencil. */
const INTERPOLATION_POINTS = 9;

export class Vertical {
  readonly size: number;
  readonly stencil: number;
  readonly y: Vector;
  /** For the mean over the height. */
  readonly weights: Vector;
  /** ∂y and ∂y²: for each point, the weights of the `stencil` points from `first` on. */
  readonly slope: Vector;
  readonly curvature: Vector;
  private intervals?: Stencil[][];

  constructor(size: number, stencil: number) {
    this.size = size;
    this.stencil = stencil;
    // As a sine, the grid is exactly symmetric.
    this.y = Float64Array.from({ length: size }, (_, j) => Math.sin((Math.PI * (2 * j - size + 1)) / (2 * size - 2)));
    this.weights = meanWeights(size);
    const all = Array.from(this.y).flatMap((y, j) => lagrange(this.y.slice(this.first(j), this.first(j) + stencil), y));
    this.slope = Float64Array.from(all, ([, slope]) => slope);
    this.curvature = Float64Array.from(all, ([, , curvature]) => curvature);
  }

  /** Stencils are centred as far as the plates allow. */
  first(j: number, points = this.stencil): number {
    return Math.min(Math.max(0, j - (points >> 1)), this.size - points);
  }

  /** ∂y at point j of one column of a field whose rows are `width` long. */
  slopeAt(field: Vector, width: number, j: number, column: number): number {
    return this.apply(this.slope, field, width, j, column);
  }

  curvatureAt(field: Vector, width: number, j: number, column: number): number {
    return this.apply(this.curvature, field, width, j, column);
  }

  derivative(values: number[], order: 1 | 2): number[] {
    return values.map((_, j) => this.apply(order > 1 ? this.curvature : this.slope, values, 1, j, 0));
  }

  /** The integral in y whose mean is zero. */
  integral(values: number[]): number[] {
    const sums = [0];
    for (const parts of (this.intervals ??= this.gaussRules())) {
      let sum = sums[sums.length - 1];
      for (const { first, weights } of parts)
        for (let k = 0; k < weights.length; k++) sum += weights[k] * values[first + k];
      sums.push(sum);
    }
    const mean = sums.reduce((sum, value, j) => sum + this.weights[j] * value, 0);
    return sums.map((value) => value - mean);
  }

  stencilAt(y: number): Stencil {
    const points = Math.min(this.size, Math.max(this.stencil, INTERPOLATION_POINTS));
    const nearest = Math.round((Math.acos(Math.max(-1, Math.min(1, -y))) / Math.PI) * (this.size - 1));
    const first = this.first(nearest, points);
    return { first, weights: lagrange(this.y.subarray(first, first + points), y).map(([value]) => value) };
  }

  /** Gauss's rule of three points, between each point and the next. */
  private gaussRules(): Stencil[][] {
    return Array.from(this.y.subarray(1), (top, j) => {
      const half = (top - this.y[j]) / 2;
      return [-1, 0, 1].map((side) => {
        const { first, weights } = this.stencilAt(top - half + side * Math.sqrt(0.6) * half);
        return { first, weights: weights.map((weight) => (weight * half * (side ? 5 : 8)) / 9) };
      });
    });
  }

  private apply(weights: Vector, field: ArrayLike<number>, width: number, j: number, column: number): number {
    const { stencil } = this;
    let sum = 0;
    for (let k = 0, at = this.first(j) * width + column; k < stencil; k++, at += width) {
      sum += weights[j * stencil + k] * field[at];
    }
    return sum;
  }
}
