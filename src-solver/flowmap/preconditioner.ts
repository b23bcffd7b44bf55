/**
 * A rough inverse of the steady equations' Jacobian, for changes with the half-turn symmetry. With three-point
 * differences it is block tridiagonal on the lower half of the cell. It affects only how fast GMRES converges.
 */
import { type Kernels, padded } from '../linalg/kernels.ts';
import type { KernelHeap } from '../linalg/heap-cache.ts';
import type { Vector } from '../linalg/vector.ts';
import { VANISHES_ON } from '../parameters.ts';
import { type BaseFlow, writeHeight } from './linearisation.ts';
import { type FlowGrid, PHI, type Space, THETA, halfTurnSign, modesOf } from './space.ts';
import { Vertical } from './vertical.ts';

/** One height's blocks. Elimination leaves the inverse in `own`, and that times the block above in `above`. */
interface Level {
  below: Vector;
  own: Vector;
  above: Vector;
  unknowns: Vector;
}

export function preconditionerBytes(grid: FlowGrid): number {
  return 8 * 3 * (3 * modesOf(grid)) ** 2 * (grid.ny / 2);
}

export class Preconditioner {
  private readonly space: Space;
  private readonly kernels: Kernels;
  private readonly size: number;
  private readonly width: number;
  /** From the first point above the plate to the middle. */
  private readonly levels: Level[];
  private readonly inOrder: number;

  constructor(space: Space, base: BaseFlow, { heap, kernels }: KernelHeap, heartbeat: () => void) {
    this.space = space;
    this.kernels = kernels;
    const size = (this.size = 3 * space.modes);
    const width = (this.width = padded(size));
    const block = (): Vector => heap.doubles(size * width);
    const narrow = new Vertical(space.grid.ny, 3);
    const stride = 8 * width;
    this.inOrder = heap.indices(Array.from({ length: size }, (_, k) => k));
    this.levels = [];
    for (let j = 1; 2 * j < space.grid.ny; j++) {
      const level = { below: block(), own: block(), above: block(), unknowns: heap.doubles(width) };
      this.assemble(level, narrow, base, j);
      const [below, own, above] = [level.below.byteOffset, level.own.byteOffset, level.above.byteOffset];
      const last = this.levels.at(-1)?.above.byteOffset;
      if (last) kernels.gemm(size, width, size, -1, below, stride, last, stride, own, stride);
      kernels.invert(size, own, stride, size, above, stride);
      this.levels.push(level);
      heartbeat();
    }
  }

  /** The change of state that gives these rates of change. It leaves φ on the plates zero. */
  solve(rates: Vector): Vector {
    const { space, levels } = this;
    const { modes } = space;
    const rowOf = (state: Vector, field: number, j: number): Vector =>
      space.field(state, field).subarray(j * modes, (j + 1) * modes);
    levels.forEach(({ below, own, unknowns }, k) => {
      unknowns.fill(0, 0, modes);
      for (const field of [PHI, THETA]) unknowns.set(rowOf(rates, field, k + 1), (field + 1) * modes);
      if (k > 0) this.multiply(unknowns, 1, -1, below, levels[k - 1].unknowns);
      this.multiply(unknowns, 0, 1, own, unknowns);
    });
    const change = new Float64Array(space.size);
    for (let k = levels.length - 1; k >= 0; k--) {
      const { above, unknowns } = levels[k];
      if (k + 1 < levels.length) this.multiply(unknowns, 1, -1, above, levels[k + 1].unknowns);
      for (const field of [PHI, THETA]) {
        const [row, image] = [rowOf(change, field, k + 1), rowOf(change, field, space.grid.ny - 2 - k)];
        row.set(unknowns.subarray((field + 1) * modes, (field + 2) * modes));
        for (let n = 0; n < modes; n++) image[n] = halfTurnSign(n) * row[n];
      }
    }
    return change;
  }

  private assemble({ below, own, above }: Level, narrow: Vertical, base: BaseFlow, j: number): void {
    const { space, size, width } = this;
    const { modes, grid } = space;
    const [d1, d2] = [narrow.slope.subarray(3 * j), narrow.curvature.subarray(3 * j)];
    writeHeight(space, base, j, (equation, unknown, value, slope, curvature) => {
      const at = equation * width + unknown;
      below[at] += slope * d1[0] + curvature * d2[0];
      own[at] += value + slope * d1[1] + curvature * d2[1];
      above[at] += slope * d1[2] + curvature * d2[2];
    });
    if (j === 1 && VANISHES_ON[grid.walls] === 'velocity') {
      // With v = v_y = 0 on the plate, φ there is 2v/h² for the v a height h above.
      const toPlate = 2 / (narrow.y[1] + 1) ** 2;
      for (let at = 0; at < own.length; at += width) {
        for (let n = 0; n < modes; n++) own[at + n] += toPlate * below[at + modes + n];
      }
    }
    if (2 * (j + 1) < grid.ny) return;
    // The next point up is the half-turn's image of this one, or of the one below.
    const image = grid.ny % 2 ? below : own;
    for (let at = 0; at < own.length; at += width) {
      for (let k = 0; k < size; k++) image[at + k] += halfTurnSign(k % modes) * above[at + k];
    }
  }

  /** y = keep · y + sign · block · x. */
  private multiply(y: Vector, keep: number, sign: number, block: Vector, x: Vector): void {
    const { kernels, size, inOrder } = this;
    kernels.applyBlock(block.byteOffset, size, inOrder, size, inOrder, x.byteOffset, y.byteOffset, keep, sign);
  }
}
