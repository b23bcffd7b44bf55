/** Plans a multifrontal elimination: which unknowns each front eliminates, and where its children's entries go. */
import { allocateFactors, allocateIndices } from './heap.ts';
import { padded } from './kernels.ts';

/** The unknown that each row and each column of a leaf's matrix belongs to, or −1 for none. */
export interface Leaf {
  id: number;
  rows: Int32Array;
  columns: Int32Array;
}

export type Dissection = Leaf | Dissection[];

export type List = [count: number, address: number];

/** Where a child's rows or columns go: among the front's pivots, or its border. */
interface Placement {
  pivots: List;
  border: List;
}

export interface Child {
  node: Front | Leaf;
  size: number;
  rows: Placement;
  columns: Placement;
}

/** The matrix [A B; C D], with A on the pivots. It keeps A⁻¹, A⁻¹B and C, and passes D − C A⁻¹B up. */
export interface Front {
  children: Child[];
  pivots: List;
  border: List;
  borderUnknowns: number[];
  /** The three lie one after another, and have this many entries in all. */
  inverse: number;
  coupling: number;
  response: number;
  entries: number;
}

function leavesOf(tree: Dissection): Leaf[] {
  return Array.isArray(tree) ? tree.flatMap(leavesOf) : [tree];
}

/** An unknown is eliminated in the first front that holds every leaf touching it. `entry` is a number's size. */
export function planFronts(tree: Dissection[], unknowns: number, entry: number): Front {
  /** For each unknown, how many of the pieces not yet merged touch it. */
  const holders = new Int32Array(unknowns);
  const position = new Int32Array(unknowns).fill(-1);
  for (const leaf of leavesOf(tree)) for (const unknown of leaf.columns) if (unknown >= 0) holders[unknown]++;

  function place(list: ArrayLike<number>, pivotCount: number): Placement {
    const pivots: number[] = [];
    const border: number[] = [];
    for (let k = 0; k < list.length; k++) {
      if (list[k] < 0) continue;
      if (position[list[k]] < pivotCount) pivots.push(k, position[list[k]]);
      else border.push(k, position[list[k]] - pivotCount);
    }
    return {
      pivots: [pivots.length / 2, allocateIndices(pivots)],
      border: [border.length / 2, allocateIndices(border)],
    };
  }

  function plan(subtrees: Dissection[]): Front {
    const pieces = subtrees.map((subtree) => {
      if (!Array.isArray(subtree)) return { node: subtree, rows: subtree.rows, columns: subtree.columns };
      const node = plan(subtree);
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
      const placed = place(columns, pivots.length);
      return {
        node,
        size: columns.length,
        rows: rows === columns ? placed : place(rows, pivots.length),
        columns: placed,
      };
    });
    for (const unknown of present) position[unknown] = -1;
    const [square, below] = [pivots.length, border.length].map((rows) => rows * padded(pivots.length));
    const entries = square + below + pivots.length * padded(border.length);
    const inverse = allocateFactors(entry * entries);
    return {
      children,
      pivots: [pivots.length, allocateIndices(pivots)],
      border: [border.length, allocateIndices(border)],
      borderUnknowns: border,
      ...{ inverse, coupling: inverse + entry * square, response: inverse + entry * (square + below), entries },
    };
  }

  return plan(tree);
}

export const isFront = (node: Front | Leaf): node is Front => 'children' in node;

export const childFronts = (front: Front): Front[] => front.children.map(({ node }) => node).filter(isFront);

/** Children before parents. */
export const frontsOf = (root: Front): Front[] => [...childFronts(root).flatMap(frontsOf), root];
