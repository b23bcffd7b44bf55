/**
 * A multifrontal solver (Duff & Reid 1983) for a matrix that is a sum of dense leaf matrices. Leaves are merged up
 * a given tree, and an unknown is eliminated in the first front that holds every leaf touching it.
 */
import { allocate, allocateIndices } from './heap.ts';
import { type Kernels, padded } from './kernels.ts';

/** The unknown that each row and each column of a leaf's matrix belongs to, or −1 for none. */
export interface Leaf {
  id: number;
  rows: Int32Array;
  columns: Int32Array;
}

export type Dissection = Leaf | Dissection[];

/** Writes a leaf's matrix, with padded rows, at the address. */
export type LeafWriter = (id: number, address: number) => void;

type List = [count: number, address: number];

/** Where a child's rows or columns go: among the front's pivots, or its border. */
interface Placement {
  pivots: List;
  border: List;
}

interface Child {
  node: Front | Leaf;
  size: number;
  rows: Placement;
  columns: Placement;
}

/** The matrix [A B; C D], with A on the pivots. It keeps A⁻¹, A⁻¹B and C, and passes D − C A⁻¹B up. */
interface Front {
  children: Child[];
  pivots: List;
  border: List;
  borderUnknowns: number[];
  inverse: number;
  response: number;
  coupling: number;
}

function leavesOf(tree: Dissection): Leaf[] {
  return Array.isArray(tree) ? tree.flatMap(leavesOf) : [tree];
}

export class FrontalSolver {
  private readonly kernels: Kernels;
  /** Children before parents. */
  private readonly fronts: Front[] = [];
  /** The size, and once planned the address, of the one update matrix alive at each depth. */
  private readonly updateBytes: number[] = [0];
  private readonly updates: number[];
  /** For each unknown, how many of the pieces not yet merged touch it. */
  private readonly holders: Int32Array;
  private readonly position: Int32Array;

  constructor(tree: Dissection[], unknowns: number, kernels: Kernels) {
    this.kernels = kernels;
    this.holders = new Int32Array(unknowns);
    this.position = new Int32Array(unknowns).fill(-1);
    for (const leaf of leavesOf(tree)) for (const unknown of leaf.columns) if (unknown >= 0) this.holders[unknown]++;
    this.plan(tree, 0);
    this.updates = this.updateBytes.map(allocate);
  }

  /** Returns the sign of the determinant. */
  factor(writeLeaf: LeafWriter): number {
    return this.factorFront(this.fronts[this.fronts.length - 1], 0, writeLeaf);
  }

  /** Overwrites the right-hand side, f64 at the address, with the solution. */
  solve(vector: number): void {
    const { kernels, fronts } = this;
    for (const { inverse, coupling, pivots, border } of fronts) {
      kernels.applyBlock(inverse, pivots[0], pivots[1], pivots[0], pivots[1], vector, vector, 0, 1);
      kernels.applyBlock(coupling, border[0], border[1], pivots[0], pivots[1], vector, vector, 1, -1);
    }
    for (let k = fronts.length - 1; k >= 0; k--) {
      const { response, pivots, border } = fronts[k];
      kernels.applyBlock(response, pivots[0], pivots[1], border[0], border[1], vector, vector, 1, -1);
    }
  }

  private stride(columns: number): number {
    return padded(columns) * this.kernels.entry;
  }

  private plan(subtrees: Dissection[], depth: number): Front {
    const { holders, position } = this;
    const pieces = subtrees.map((tree) => {
      if (!Array.isArray(tree)) return { node: tree, rows: tree.rows, columns: tree.columns };
      const node = this.plan(tree, depth + 1);
      return { node, rows: node.borderUnknowns, columns: node.borderUnknowns };
    });

    const present: number[] = [];
    for (const { columns } of pieces) {
      for (const unknown of columns) {
        if (unknown < 0) continue;
        if (position[unknown] < 0) position[unknown] = present.push(unknown);
        else holders[unknown]--;
      }
    }
    const pivots = present.filter((unknown) => holders[unknown] === 1);
    const border = present.filter((unknown) => holders[unknown] > 1);
    pivots.forEach((unknown, k) => (position[unknown] = k));
    border.forEach((unknown, k) => (position[unknown] = pivots.length + k));

    const children = pieces.map(({ node, rows, columns }): Child => {
      const size = columns.length;
      this.updateBytes[depth + 1] = Math.max(this.updateBytes[depth + 1] ?? 0, size * this.stride(size));
      const columnPlacement = this.place(columns, pivots.length);
      const rowPlacement = rows === columns ? columnPlacement : this.place(rows, pivots.length);
      return { node, size, rows: rowPlacement, columns: columnPlacement };
    });
    for (const unknown of present) position[unknown] = -1;

    const front: Front = {
      children,
      pivots: [pivots.length, allocateIndices(pivots)],
      border: [border.length, allocateIndices(border)],
      borderUnknowns: border,
      inverse: allocate(pivots.length * this.stride(pivots.length)),
      coupling: allocate(border.length * this.stride(pivots.length)),
      response: allocate(pivots.length * this.stride(border.length)),
    };
    this.fronts.push(front);
    return front;
  }

  private place(unknowns: ArrayLike<number>, pivotCount: number): Placement {
    const pivots: number[] = [];
    const border: number[] = [];
    for (let k = 0; k < unknowns.length; k++) {
      if (unknowns[k] < 0) continue;
      const position = this.position[unknowns[k]];
      if (position < pivotCount) pivots.push(k, position);
      else border.push(k, position - pivotCount);
    }
    return {
      pivots: [pivots.length / 2, allocateIndices(pivots)],
      border: [border.length / 2, allocateIndices(border)],
    };
  }

  private factorFront(front: Front, depth: number, writeLeaf: LeafWriter): number {
    const { kernels } = this;
    const { inverse, response, coupling } = front;
    const [pivots, border] = [front.pivots[0], front.border[0]];
    const [narrow, wide] = [this.stride(pivots), this.stride(border)];
    const [update, below] = [this.updates[depth], this.updates[depth + 1]];
    kernels.zero(inverse, pivots * narrow);
    kernels.zero(response, pivots * wide);
    kernels.zero(coupling, border * narrow);
    kernels.zero(update, border * wide);
    let sign = 1;
    for (const { node, size, rows, columns } of front.children) {
      if ('id' in node) writeLeaf(node.id, below);
      else sign *= this.factorFront(node, depth + 1, writeLeaf);
      const stride = this.stride(size);
      kernels.scatterAdd(below, stride, inverse, narrow, ...rows.pivots, ...columns.pivots);
      kernels.scatterAdd(below, stride, response, wide, ...rows.pivots, ...columns.border);
      kernels.scatterAdd(below, stride, coupling, narrow, ...rows.border, ...columns.pivots);
      kernels.scatterAdd(below, stride, update, wide, ...rows.border, ...columns.border);
    }
    sign *= kernels.invert(pivots, inverse, narrow, border, response, wide);
    kernels.gemm(border, padded(border), pivots, -1, coupling, narrow, response, wide, update, wide);
    return sign;
  }
}
