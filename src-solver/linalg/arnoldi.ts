import { allocate, allocateDoubles, allocateIndices, memory } from './heap.ts';
import { type Complex, type ComplexVector, eigenvaluesOf, eigenvectorOf } from './hessenberg.ts';
import { kernelsFor, padded } from './kernels.ts';
import { type Vector, scaleInPlace } from './vector.ts';

/** An approximate eigenvector, as a combination of the basis, and the norm of A x − θ x. */
export interface RitzVector {
  coefficients: ComplexVector;
  residual: number;
}

/** Arnoldi's iteration, which orthogonalises twice by classical Gram-Schmidt. The basis lies in the heap. */
export class Arnoldi {
  private readonly kernels = kernelsFor('f64');
  private readonly apply: (x: Vector) => Vector;
  private readonly length: number;
  private readonly stride: number;
  private readonly basis: number;
  private readonly indices: number;
  private readonly overlaps: Vector;
  private readonly columns: number[][] = [];

  constructor(apply: (x: Vector) => Vector, start: Vector, capacity: number) {
    this.apply = apply;
    this.length = start.length;
    this.stride = 8 * padded(start.length);
    this.basis = allocate((capacity + 1) * this.stride);
    this.indices = allocateIndices(Array.from({ length: Math.max(start.length, capacity + 1) }, (_, k) => k));
    this.overlaps = allocateDoubles(capacity + 1);
    this.append(start, 0);
  }

  get size(): number {
    return this.columns.length;
  }

  step(): void {
    this.columns.push(this.append(this.apply(this.row(this.size)), this.size + 1));
  }

  ritzValues(): Complex[] | null {
    return eigenvaluesOf(this.columns);
  }

  ritzVector(value: Complex): RitzVector {
    const coefficients = eigenvectorOf(this.columns, value);
    const last = this.size - 1;
    return {
      coefficients,
      residual: this.columns[last][this.size] * Math.hypot(coefficients.re[last], coefficients.im[last]),
    };
  }

  /** Σ coefficient · basis vector. */
  combination(coefficients: Vector): Vector {
    const sum = new Float64Array(this.length);
    coefficients.forEach((coefficient, k) => {
      const row = this.row(k);
      for (let i = 0; i < sum.length; i++) sum[i] += coefficient * row[i];
    });
    return sum;
  }

  private row(index: number): Vector {
    return new Float64Array(memory.buffer, this.basis + index * this.stride, this.length);
  }

  /** Stores what is new in a vector, normalised, after `count` others; returns its coordinates in them all. */
  private append(vector: Vector, count: number): number[] {
    const { kernels, basis, stride, indices, overlaps, length } = this;
    const row = this.row(count);
    kernels.zero(row.byteOffset, stride);
    row.set(vector);
    const coordinates = new Array<number>(count).fill(0);
    for (let pass = 0; pass < 2; pass++) {
      kernels.applyBlock(basis, count, indices, length, indices, row.byteOffset, overlaps.byteOffset, 0, 1);
      kernels.gemm(1, padded(length), count, -1, overlaps.byteOffset, 0, basis, stride, row.byteOffset, 0);
      for (let k = 0; k < count; k++) coordinates[k] += overlaps[k];
    }
    const norm = Math.sqrt(row.reduce((sum, value) => sum + value * value, 0));
    scaleInPlace(row, 1 / norm);
    return [...coordinates, norm];
  }
}
