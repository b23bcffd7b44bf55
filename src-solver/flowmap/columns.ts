/**
 * Fields in the kernels' memory, with one Fourier mode in each column. The even modes fill the first half of a row
 * and the odd ones the second, which halves the cost of a transform.
 */
import type { BandShape, Kernels } from '../linalg/kernels.ts';
import type { KernelHeap } from '../linalg/heap-cache.ts';
import type { Vector } from '../linalg/vector.ts';
import type { Space } from './space.ts';

export class Columns {
  readonly space: Space;
  readonly kernels: Kernels;
  readonly allocate: (count: number) => Vector;
  readonly rows: number;
  readonly width: number;
  /** The mode in each column. Those from `space.modes` on are padding, and stay zero. */
  readonly modeIn: number[];
  private readonly columnOf: number[];
  private readonly shape: BandShape;
  private readonly slope: Vector;
  private readonly curvature: Vector;
  private readonly factors: Vector;

  constructor(space: Space, { heap, kernels }: KernelHeap) {
    this.space = space;
    this.kernels = kernels;
    this.allocate = (count): Vector => heap.doubles(count);
    this.rows = space.grid.ny;
    this.width = 4 * Math.ceil(space.modes / 4);
    const half = this.width / 2;
    this.modeIn = Array.from({ length: this.width }, (_, column) => 2 * (column % half) + Number(column >= half));
    this.columnOf = Array.from({ length: space.modes }, (_, mode) => this.modeIn.indexOf(mode));
    this.shape = [this.rows, space.grid.stencil, 8 * this.width];
    this.slope = this.copyOf(space.vertical.slope);
    this.curvature = this.copyOf(space.vertical.curvature);
    this.factors = this.allocate(this.width);
  }

  copyOf(values: ArrayLike<number>): Vector {
    const copy = this.allocate(values.length);
    copy.set(values);
    return copy;
  }

  /** Room for this many fields, one after another. */
  fields(count = 1): Vector {
    return this.allocate(count * this.rows * this.width);
  }

  /** Copies a field of a state in, times a factor. */
  load(out: Vector, field: Vector, factor: number): void {
    const { columnOf, rows, width } = this;
    out.fill(0);
    for (let j = 0, at = 0; j < rows; j++) {
      for (let n = 0; n < columnOf.length; n++) out[j * width + columnOf[n]] = factor * field[at++];
    }
  }

  store(field: Vector, from: Vector, factor: number): Vector {
    const { columnOf, rows, width } = this;
    for (let j = 0, at = 0; j < rows; j++) {
      for (let n = 0; n < columnOf.length; n++) field[at++] = factor * from[j * width + columnOf[n]];
    }
    return field;
  }

  /** out = base + factor · x. */
  add(out: Vector, base: Vector, factor: number, x: Vector): void {
    this.kernels.addMultiple(out.byteOffset, base.byteOffset, factor, x.byteOffset, out.byteLength);
  }

  /** out += x, with each column multiplied by its factor. */
  addByColumn(out: Vector, factors: Vector, x: Vector): void {
    this.factors.set(factors);
    this.kernels.addColumnMultiples(out.byteOffset, this.factors.byteOffset, x.byteOffset, this.rows, 8 * this.width);
  }

  differentiate(out: Vector, field: Vector): Vector {
    this.kernels.applyStencil(out.byteOffset, field.byteOffset, this.slope.byteOffset, ...this.shape);
    return out;
  }

  /** Factors identity + diffusion · ∇² into `bands`, which has room for `stencil` fields. */
  factor(bands: Vector, identity: number, diffusion: number, alpha: number): void {
    this.factors.set(this.modeIn.map((mode) => identity - diffusion * (mode * alpha) ** 2));
    const { kernels, curvature, factors } = this;
    kernels.factorBands(bands.byteOffset, curvature.byteOffset, diffusion, factors.byteOffset, ...this.shape);
  }

  /** The solution that vanishes on the plates. */
  solve(out: Vector, rhs: Vector, bands: Vector): void {
    this.kernels.solveBands(out.byteOffset, rhs.byteOffset, bands.byteOffset, ...this.shape);
  }
}
