/** Calculus on fields that are periodic and even in x, and on any grid in y. It is accurate enough for a first guess. */
import { bisectLeft } from 'd3-array';
import type { Stencil } from '../../../src-solver/linalg/stencil.ts';
import { interpolate } from '../../../src-solver/linalg/stencil.ts';
import { gridOf } from './grid.ts';

export const STENCIL = 6;
/** The sixth-order central difference. */
const CENTRAL = [3 / 4, -3 / 20, 1 / 60];
/** Second differences on this many Chebyshev points err by about 1e-4. */
const LEAST_ROWS = 129;
/** ψ is much smoother than ω. */
const MOST_MODES = 512;

/** With `isSlope`, the stencil of the derivative. */
export function lagrangeStencil(nodes: ArrayLike<number>, position: number, isSlope = false): Stencil {
  const first = Math.max(0, Math.min(bisectLeft(nodes, position) - STENCIL / 2, nodes.length - STENCIL));
  const near = Array.from({ length: STENCIL }, (_, k) => nodes[first + k]);
  const product = (node: number, without?: number): number =>
    near.reduce(
      (weight, other) =>
        other === node ? weight : (weight * (other === without ? 1 : position - other)) / (node - other),
      1,
    );
  const slope = (node: number): number =>
    near.reduce((sum, other) => (other === node ? sum : sum + product(node, other)), 0);
  return { first, weights: near.map((node) => (isSlope ? slope(node) : product(node))) };
}

/** A layer from y = −1 to 1, on Chebyshev points with the plates. Values lie row by row from the bottom. */
export class Plane {
  readonly nx: number;
  readonly width: number;
  readonly y: number[];
  readonly #weights: number[];

  /** `rows` is the number in the file. */
  constructor(nx: number, width: number, rows: number) {
    const { y, weights } = gridOf('chebyshev', nx, Math.max(LEAST_ROWS, 2 * rows + 1));
    [this.nx, this.width, this.y, this.#weights] = [nx, width, y, weights];
  }

  /** Values on the rows `y`, or their derivative, at this plane's rows. */
  from(values: Float64Array, y: ArrayLike<number>, isSlope = false): Float64Array {
    const rows = this.y.map((at) => lagrangeStencil(y, at, isSlope));
    const columns = Array.from({ length: this.nx }, (_, first) => ({ first, weights: [1] }));
    return interpolate(values, this.nx, rows, columns, new Float64Array(this.nx * rows.length));
  }

  dy(values: Float64Array): Float64Array {
    return this.from(values, this.y, true);
  }

  dx(values: Float64Array): Float64Array {
    const { nx, width } = this;
    return values.map((_, n) => {
      const [i, row] = [n % nx, n - (n % nx)];
      const sum = CENTRAL.reduce(
        (total, weight, k) =>
          total + weight * (values[row + ((i + k + 1) % nx)] - values[row + ((i - k - 1 + nx) % nx)]),
        0,
      );
      return (sum * nx) / width;
    });
  }

  /** The mean over x of a row; −1 is the top one. */
  rowMean(values: Float64Array, row: number): number {
    const start = ((row + this.y.length) % this.y.length) * this.nx;
    return values.subarray(start, start + this.nx).reduce((sum, value) => sum + value) / this.nx;
  }

  meanProduct(one: Float64Array, other: Float64Array): number {
    return one.reduce((sum, value, n) => sum + this.#weights[Math.floor(n / this.nx)] * value * other[n], 0) / this.nx;
  }

  /** The mean over y of one value for each row. */
  meanOverRows(values: Float64Array): number {
    return this.#weights.reduce((sum, weight, j) => sum + weight * values[j], 0);
  }

  /** For each row, the amplitudes of cos and sin of the mode with this many waves in the box. */
  amplitudes(values: Float64Array, mode: number): Float64Array[] {
    return this.#waves(mode).map((wave) =>
      Float64Array.from(this.y, (_, j) => {
        let sum = 0;
        for (let i = 0; i < this.nx; i++) sum += values[j * this.nx + i] * wave[i];
        return (2 * sum) / this.nx;
      }),
    );
  }

  /** The mode's part of the mean square. */
  power(values: Float64Array, mode: number): number {
    const [cosine, sine] = this.amplitudes(values, mode);
    return this.meanOverRows(cosine.map((value, j) => value ** 2 + sine[j] ** 2)) / 2;
  }

  /** ψ with −∇²ψ = ω and ψ = 0 on the plates. A mean flow is left out. */
  streamFunction(omega: Float64Array): Float64Array {
    const { nx } = this;
    const psi = new Float64Array(omega.length);
    for (let mode = 1; mode < Math.min(nx / 2, MOST_MODES); mode++) {
      const waves = this.#waves(mode);
      this.amplitudes(omega, mode).forEach((source, part) => {
        this.#helmholtz(source, (2 * Math.PI * mode) / this.width).forEach((amplitude, j) => {
          for (let i = 0; i < nx; i++) psi[j * nx + i] += amplitude * waves[part][i];
        });
      });
    }
    return psi;
  }

  #waves(mode: number): Float64Array[] {
    return [Math.cos, Math.sin].map((wave) =>
      Float64Array.from({ length: this.nx }, (_, i) => wave((2 * Math.PI * mode * i) / this.nx)),
    );
  }

  /** f with k²f − f″ = source and f = 0 at the ends, by Thomas's algorithm. */
  #helmholtz(source: Float64Array, k: number): Float64Array {
    const { y } = this;
    const [f, ratio] = [new Float64Array(y.length), new Float64Array(y.length)];
    for (let j = 1; j < y.length - 1; j++) {
      const [below, above] = [y[j] - y[j - 1], y[j + 1] - y[j]].map((step) => 2 / (step * (y[j + 1] - y[j - 1])));
      const pivot = k * k + below + above - below * ratio[j - 1];
      ratio[j] = above / pivot;
      f[j] = (source[j] + below * f[j - 1]) / pivot;
    }
    for (let j = y.length - 2; j > 0; j--) f[j] += ratio[j] * f[j + 1];
    return f;
  }
}
