/**
 * A multifrontal solver (Duff & Reid 1983) for a matrix that is a sum of dense leaf matrices. The fronts of the
 * top levels are factored level by level; each subtree below them is one program, which any thread may run.
 */
import { type Child, type Dissection, type Front, childFronts, frontsOf, isFront, planFronts } from './fronts.ts';
import { allocate, allocateDoubles, allocateIndices } from './heap.ts';
import { type Arithmetic, type Kernels, padded } from './kernels.ts';
import { overflows } from './overflow.ts';
import { Phase, Program } from './program.ts';
import type { Vector } from './vector.ts';

/** Records the calls that write a leaf's matrix, with padded rows, at the address. */
export type LeafWriter = (program: Program, id: number, address: number) => void;

export class FrontalSolver {
  /** The right-hand side, which `solve` overwrites with the solution. */
  readonly vector: Vector;
  private readonly kernels: Kernels;
  private readonly keptEntry: number;
  private readonly factoring: Phase[];
  private readonly subtreesUp: Phase;
  private readonly topAndDown: Phase[];
  /** Subtrees share their borders, so each adds to places of its own here, which are then summed. */
  private readonly shares: Vector;
  private readonly sharedUnknowns: number[];

  /** At most `topDepth` levels are kept out of the subtrees; with none, all the work is one program. */
  constructor(
    tree: Dissection[],
    unknowns: number,
    { making, keeping }: Arithmetic,
    writeLeaf: LeafWriter,
    topDepth: number,
  ) {
    this.kernels = making;
    this.keptEntry = keeping.entry;
    const top: Front[][] = [];
    let subtrees = [planFronts(tree, unknowns, keeping.entry)];
    while (top.length < topDepth && subtrees.every(({ children }) => children.every(({ node }) => isFront(node)))) {
      top.unshift(subtrees);
      subtrees = subtrees.flatMap(childFronts);
    }
    const phase = (fronts: Front[], record: (front: Front) => Program, kernels = keeping): Phase =>
      new Phase(kernels, fronts.map(record), true);

    const updates = new Map([subtrees, ...top].flat().map((front) => [front, allocate(this.bytes(front.border[0]))]));
    const updateOf = (node: Child['node']): number => Number(updates.get(node as Front));
    this.factoring = [
      phase(subtrees, (root) => this.recordSubtree(root, updateOf(root), writeLeaf), making),
      ...top.map((level) =>
        phase(
          level,
          (front) => this.recordFront(new Program(), front, updateOf(front), this.workFor([front]), updateOf),
          making,
        ),
      ),
    ];

    this.sharedUnknowns = subtrees.flatMap(({ borderUnknowns }) => borderUnknowns);
    const whole = allocateDoubles(unknowns + this.sharedUnknowns.length);
    [this.vector, this.shares] = [whole.subarray(0, unknowns), whole.subarray(unknowns)];
    let next = unknowns;
    this.subtreesUp = phase(subtrees, (root) =>
      this.recordUp(frontsOf(root), new Map(root.borderUnknowns.map((unknown) => [unknown, next++]))),
    );
    this.topAndDown = [
      new Phase(keeping, [this.recordUp(top.flat(), new Map()), this.recordDown(top.flat())], false),
      phase(subtrees, (root) => this.recordDown(frontsOf(root))),
    ];
  }

  /** Returns the sign of the determinant. */
  factor(): number {
    return this.factoring.reduce((sign, phase) => sign * phase.run(), 1);
  }

  solve(): void {
    const { vector, shares, sharedUnknowns } = this;
    shares.fill(0);
    this.subtreesUp.run();
    for (let k = 0; k < shares.length; k++) vector[sharedUnknowns[k]] += shares[k];
    for (const phase of this.topAndDown) phase.run();
  }

  private stride(columns: number): number {
    return padded(columns) * this.kernels.entry;
  }

  private bytes(size: number): number {
    return size * this.stride(size);
  }

  private isMadeInPlace({ inverse }: Front): boolean {
    return this.keptEntry === this.kernels.entry && !overflows(inverse);
  }

  /** Room to make any one of these fronts in. */
  private workFor(fronts: Front[]): number {
    const sizes = fronts.map((front) => (this.isMadeInPlace(front) ? 0 : front.entries));
    return allocate(this.kernels.entry * Math.max(...sizes));
  }

  /** A child is added to its parent as soon as it is made, so one update matrix for each depth is enough. */
  private recordSubtree(root: Front, update: number, writeLeaf: LeafWriter): Program {
    const [updates, works] = [[update], [] as number[]];
    for (let level = [root]; level.length > 0; level = level.flatMap(childFronts)) {
      works.push(this.workFor(level));
      updates.push(
        allocate(this.bytes(Math.max(...level.flatMap(({ children }) => children.map(({ size }) => size))))),
      );
    }
    const program = new Program();
    const make = (node: Child['node'], depth: number): number => {
      if (isFront(node))
        this.recordFront(program, node, updates[depth], works[depth], (child) => make(child, depth + 1));
      else writeLeaf(program, node.id, updates[depth]);
      return updates[depth];
    };
    make(root, 0);
    return program;
  }

  /** `provide` gives the address of a child's update matrix, after recording whatever makes it. */
  private recordFront(
    program: Program,
    front: Front,
    update: number,
    work: number,
    provide: (node: Child['node']) => number,
  ): Program {
    const [isInPlace, { entry }] = [this.isMadeInPlace(front), this.kernels];
    const at = (kept: number): number => (isInPlace ? kept : work + (entry / this.keptEntry) * (kept - front.inverse));
    const [inverse, response, coupling] = [front.inverse, front.response, front.coupling].map(at);
    const [pivots, border] = [front.pivots[0], front.border[0]];
    const [narrow, wide] = [this.stride(pivots), this.stride(border)];
    program.call('zero', inverse, pivots * narrow).call('zero', response, pivots * wide);
    program.call('zero', coupling, border * narrow).call('zero', update, border * wide);
    for (const { node, size, rows, columns } of front.children) {
      const child = [provide(node), this.stride(size)] as const;
      program.call('scatterAdd', ...child, inverse, narrow, ...rows.pivots, ...columns.pivots);
      program.call('scatterAdd', ...child, response, wide, ...rows.pivots, ...columns.border);
      program.call('scatterAdd', ...child, coupling, narrow, ...rows.border, ...columns.pivots);
      program.call('scatterAdd', ...child, update, wide, ...rows.border, ...columns.border);
    }
    program.call('invert', pivots, inverse, narrow, border, response, wide);
    program.call('gemm', border, padded(border), pivots, -1, coupling, narrow, response, wide, update, wide);
    return isInPlace ? program : program.call('keep', front.inverse, work, front.entries, entry, this.keptEntry);
  }

  private recordUp(fronts: Front[], ownPlaces: Map<number, number>): Program {
    const at = this.vector.byteOffset;
    const program = new Program();
    for (const { inverse, coupling, pivots, border, borderUnknowns } of fronts) {
      const places = ownPlaces.size > 0 ? allocateIndices(borderUnknowns.map((k) => ownPlaces.get(k) ?? k)) : border[1];
      program.call('applyBlock', inverse, ...pivots, ...pivots, at, at, 0, 1);
      program.call('applyBlock', coupling, border[0], places, ...pivots, at, at, 1, -1);
    }
    return program;
  }

  private recordDown(fronts: Front[]): Program {
    const at = this.vector.byteOffset;
    const program = new Program();
    for (const { response, pivots, border } of fronts.toReversed()) {
      program.call('applyBlock', response, ...pivots, ...border, at, at, 1, -1);
    }
    return program;
  }
}
