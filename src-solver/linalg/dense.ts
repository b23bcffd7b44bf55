import { allocate, allocateDoubles } from './heap.ts';
import { kernelsFor, padded } from './kernels.ts';
import type { Vector } from './vector.ts';

/** Rows are exchanged only within a block. Larger ones cost more, as an inverse takes three times an elimination. */
const BLOCK = 64;

/**
 * A square matrix in the heap that solves xᵀK = bᵀ, by block elimination in place. With K = [A B; C D] it keeps A⁻¹,
 * A⁻¹B and C, and goes on with D − C A⁻¹B.
 */
export class DenseMatrix {
  readonly size: number;
  /** In bytes. */
  readonly stride: number;
  private readonly kernels = kernelsFor('f64');
  private readonly address: number;
  private readonly rhs: Vector;
  private readonly solution: Vector;

  /** Of zeros. */
  constructor(size: number) {
    this.size = size;
    this.stride = 8 * padded(size);
    this.address = allocate(size * this.stride);
    this.kernels.zero(this.address, size * this.stride);
    [this.rhs, this.solution] = [allocateDoubles(padded(size)), allocateDoubles(padded(size))];
  }

  at(row: number, column: number): number {
    return this.address + row * this.stride + 8 * column;
  }

  /** `heartbeat` is called for each block. */
  factor(heartbeat: () => void): void {
    const { kernels, stride } = this;
    for (const [first, count, rest] of this.blocks()) {
      const next = first + count;
      kernels.invert(count, this.at(first, first), stride, rest, this.at(first, next), stride);
      kernels.gemm(
        rest,
        padded(rest),
        count,
        -1,
        this.at(next, first),
        stride,
        this.at(first, next),
        stride,
        this.at(next, next),
        stride,
      );
      heartbeat();
    }
  }

  solve(b: Vector): Vector {
    const { kernels, stride, rhs, solution } = this;
    const add = (
      to: Vector,
      column: number,
      columns: number,
      sign: number,
      from: Vector,
      row: number,
      rows: number,
    ): void =>
      kernels.gemm(
        1,
        columns,
        rows,
        sign,
        from.byteOffset + 8 * row,
        0,
        this.at(row, column),
        stride,
        to.byteOffset + 8 * column,
        0,
      );
    const blocks = this.blocks();
    rhs.set(b);
    solution.fill(0);
    for (const [first, count, rest] of blocks) add(rhs, first + count, rest, -1, rhs, first, count);
    for (const [first, count, rest] of blocks.reverse()) {
      add(rhs, first, count, -1, solution, first + count, rest);
      add(solution, first, count, 1, rhs, first, count);
    }
    return solution.slice(0, this.size);
  }

  private blocks(): [first: number, count: number, rest: number][] {
    return Array.from({ length: Math.ceil(this.size / BLOCK) }, (_, k) => {
      const count = Math.min(BLOCK, this.size - k * BLOCK);
      return [k * BLOCK, count, this.size - k * BLOCK - count];
    });
  }
}
