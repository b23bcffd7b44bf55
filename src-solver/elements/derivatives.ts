/** Derivatives of whole fields, as one small matrix product for each strip of elements. */
import { allocateDoubles } from '../linalg/heap.ts';
import { kernelsFor, padded } from '../linalg/kernels.ts';
import type { Vector } from '../linalg/vector.ts';
import type { Axis } from './axis.ts';
import { FIELDS, type Mesh, TEMPERATURE } from './mesh.ts';

/** A vector in the heap, with room after it for the padding columns of the last strip. */
export function allocateState(mesh: Mesh): Vector {
  return allocateDoubles(mesh.size + 4).subarray(0, mesh.size);
}

/** Each element's block of ∂ (order 1) or the weak −∂² (order 2), averaged by weight where elements meet. */
function stripMatrices(axis: Axis, order: 1 | 2, transposed: boolean): number[] {
  const { degree, derivative, stiffness } = axis.basis;
  const width = padded(degree + 1);
  return Array.from({ length: axis.elements }, (_, element) => {
    const block = allocateDoubles((degree + 1) * width);
    (order === 1 ? derivative : stiffness).forEach((row, i) => {
      const factor = axis.share(element, i) / axis.halfLength(element) ** order;
      row.forEach((entry, k) => (block[transposed ? k * width + i : i * width + k] = factor * entry));
    });
    return block.byteOffset;
  });
}

/** Holds three fields, `values`, and their derivatives in X and y; `xx` and `yy` are the weak −∂². */
export class Derivatives {
  readonly values: Vector;
  readonly x: Vector;
  readonly y: Vector;
  readonly xx: Vector;
  readonly yy: Vector;
  private readonly mesh: Mesh;
  private readonly kernels = kernelsFor('f64');
  private readonly strips: Record<'x' | 'y' | 'xx' | 'yy', number[]>;

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    [this.values, this.x, this.y, this.xx, this.yy] = Array.from({ length: 5 }, () => allocateState(mesh));
    this.strips = {
      x: stripMatrices(mesh.x, 1, true),
      y: stripMatrices(mesh.y, 1, false),
      xx: stripMatrices(mesh.x, 2, true),
      yy: stripMatrices(mesh.y, 2, false),
    };
  }

  /** Takes a state and all its derivatives. */
  load(state: Vector): this {
    this.values.set(state);
    for (const field of FIELDS) this.take(field);
    return this;
  }

  /**
   * As `load`, but differentiates T + y, which spares a weak roll the round-off of conduction's derivatives.
   * It leaves T + y in `values`, and conduction's flux out of `yy` on the plate and on y = 0, where it cancels.
   */
  loadAboutConduction(state: Vector): this {
    const { mesh, values, y } = this;
    const first = TEMPERATURE * mesh.nodes;
    values.set(state);
    for (let j = 0, node = first; j < mesh.y.size; j++) {
      for (let i = 0; i < mesh.x.size; i++) values[node++] += mesh.y.nodes[j];
    }
    for (const field of FIELDS) this.take(field);
    for (let node = first; node < first + mesh.nodes; node++) y[node] -= 1;
    return this;
  }

  take(field: number): void {
    this.takeGradient(field);
    this.takeLaplacian(field);
  }

  takeGradient(field: number): void {
    this.alongX(this.strips.x, field, this.x);
    this.alongY(this.strips.y, field, this.y);
  }

  takeLaplacian(field: number): void {
    this.alongX(this.strips.xx, field, this.xx);
    this.alongY(this.strips.yy, field, this.yy);
  }

  private clear(result: Vector, field: number): [from: number, to: number] {
    const { nodes } = this.mesh;
    result.fill(0, field * nodes, (field + 1) * nodes);
    return [this.values.byteOffset + 8 * field * nodes, result.byteOffset + 8 * field * nodes];
  }

  private alongX(strips: number[], field: number, result: Vector): void {
    const { x, y, grid } = this.mesh;
    const [from, to] = this.clear(result, field);
    const width = padded(grid.degree + 1);
    const row = 8 * x.size;
    for (let element = 0, offset = 0; element < strips.length; element++, offset += 8 * grid.degree) {
      this.kernels.gemm(
        y.size,
        width,
        grid.degree + 1,
        1,
        from + offset,
        row,
        strips[element],
        8 * width,
        to + offset,
        row,
      );
    }
  }

  private alongY(strips: number[], field: number, result: Vector): void {
    const { x, grid } = this.mesh;
    const [from, to] = this.clear(result, field);
    const nodes = grid.degree + 1;
    const row = 8 * x.size;
    for (let element = 0, offset = 0; element < strips.length; element++, offset += row * grid.degree) {
      this.kernels.gemm(
        nodes,
        x.size,
        nodes,
        1,
        strips[element],
        8 * padded(nodes),
        from + offset,
        row,
        to + offset,
        row,
      );
    }
  }
}
