/** Derivatives of whole fields, as one small matrix product for each strip of elements. */
import { allocateDoubles } from '../linalg/heap.ts';
import { kernelsFor, padded } from '../linalg/kernels.ts';
import { Phase, Program } from '../linalg/program.ts';
import type { Vector } from '../linalg/vector.ts';
import type { Axis } from './axis.ts';
import { FIELDS, type Mesh, TEMPERATURE } from './mesh.ts';

type Operator = 'x' | 'y' | 'xx' | 'yy';
/** The fields that each operator is to be applied to. */
export type Wanted = Partial<Record<Operator, number[]>>;

const EVERYTHING: Wanted = { x: FIELDS, y: FIELDS, xx: FIELDS, yy: FIELDS };

/** A vector in the heap, with room after it for the padding columns of the last strip. */
function allocateState(mesh: Mesh): Vector {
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
  private readonly phases = new Map<Wanted, Phase>();
  private readonly strips: Record<Operator, number[]>;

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
    this.take(EVERYTHING);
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
    this.take(EVERYTHING);
    for (let node = first; node < first + mesh.nodes; node++) y[node] -= 1;
    return this;
  }

  /** The calls are recorded the first time, so `wanted` should be a constant. */
  take(wanted: Wanted): void {
    const { nodes, isLarge } = this.mesh;
    const requests = Object.entries(wanted) as [Operator, number[]][];
    let phase = this.phases.get(wanted);
    if (!phase) {
      phase = new Phase(
        kernelsFor('f64'),
        requests.map(([operator, fields]) => this.record(operator, fields)),
        isLarge,
      );
      this.phases.set(wanted, phase);
    }
    for (const [operator, fields] of requests) {
      for (const field of fields) this[operator].fill(0, field * nodes, (field + 1) * nodes);
    }
    phase.run();
  }

  private record(operator: Operator, fields: number[]): Program {
    const { x, y, grid, nodes } = this.mesh;
    const [order, row, width] = [grid.degree + 1, 8 * x.size, padded(grid.degree + 1)];
    const isAlongX = operator.startsWith('x');
    const program = new Program();
    for (const field of fields) {
      this.strips[operator].forEach((strip, element) => {
        const offset = 8 * field * nodes + element * grid.degree * (isAlongX ? 8 : row);
        const [from, to] = [this.values.byteOffset + offset, this[operator].byteOffset + offset];
        if (isAlongX) program.call('gemm', y.size, width, order, 1, from, row, strip, 8 * width, to, row);
        else program.call('gemm', order, x.size, order, 1, strip, 8 * width, from, row, to, row);
      });
    }
    return program;
  }
}
