/** The elements' interiors, eliminated by the kernel in linalg/assembly/condense.ts, which defines the blocks. */
import { allocate, allocateDoubles, allocateFactors, allocateIndices, memory } from '../linalg/heap.ts';
import type { Arithmetic, Kernels } from '../linalg/kernels.ts';
import { overflows } from '../linalg/overflow.ts';
import { Phase, Program } from '../linalg/program.ts';
import type { Vector } from '../linalg/vector.ts';
import { DESCRIPTION_BYTES } from './derivatives.ts';
import type { Linearisation } from './equations.ts';
import { type Leaves, boundaryOf } from './leaves.ts';
import { type Element, FIELDS, type Mesh, PSI, TEMPERATURE } from './mesh.ts';

/** A stored matrix: where it lies among its element's factors, in entries, and what it acts on. */
interface Block {
  offset: number;
  columns: number;
  /** Indices into a state, from the element's first node. */
  columnList: number;
  rowList: number;
}

export type BlockName = 'heatInverse' | 'flowInverse' | 'heatFromFlow' | 'flowFromEdges' | 'heatFromEdges';

/** What elements of the same degrees share. */
interface Layout {
  inside: number[];
  slots: number;
  blocks: Record<BlockName, Block>;
  entries: number;
}

function layoutOf(element: Element, nodes: number): Layout {
  const inside: number[] = [];
  for (let j = 1; j < element.degreeY; j++)
    for (let i = 1; i < element.degreeX; i++) inside.push(j * (element.degreeX + 1) + i);
  const { edges } = boundaryOf(element);
  const listOf = (fields: number[], offsets: number[]): [count: number, address: number] => [
    fields.length * offsets.length,
    allocateIndices(fields.flatMap((field) => offsets.map((offset) => field * nodes + offset))),
  ];
  const [flow, heat, onEdges] = [listOf([PSI], inside), listOf([TEMPERATURE], inside), listOf(FIELDS, edges)];
  let entries = 0;
  const block = ([rows, rowList]: number[], [columns, columnList]: number[]): Block => {
    entries += rows * columns;
    return { offset: entries - rows * columns, columns, columnList, rowList };
  };
  const blocks = {
    heatInverse: block(heat, heat),
    flowInverse: block(flow, flow),
    heatFromFlow: block(heat, flow),
    flowFromEdges: block(flow, onEdges),
    heatFromEdges: block(heat, onEdges),
  };
  return { inside, slots: FIELDS.length * (edges.length + 4), blocks, entries };
}

export class Condensation {
  /** 1 at the nodes inside elements, 0 on their boundaries. */
  readonly isInside: Vector;
  private readonly mesh: Mesh;
  private readonly leaves: Leaves;
  private readonly kernels: Kernels;
  private readonly keeping: Kernels;
  private readonly descriptions: number;
  /** These three have an entry for each element. */
  private readonly layouts: Layout[];
  private readonly factors: number[];
  private readonly rowFactors: (Float32Array | Float64Array)[];
  /** `Flow` in the kernel, and the derivatives that it points to. */
  private readonly flow: Vector;
  private readonly gradient: Vector[];
  /** In entries. */
  private readonly workSizes = { responses: 0, schur: 0, rows: 0, factors: 0 };
  private readonly workAreas = new Map<Program, number[]>();

  /** `descriptions` are those of the mesh's `Derivatives`. */
  constructor(mesh: Mesh, leaves: Leaves, descriptions: number, { making, keeping }: Arithmetic) {
    [this.mesh, this.leaves, this.descriptions, this.kernels, this.keeping] = [
      mesh,
      leaves,
      descriptions,
      making,
      keeping,
    ];
    const byDegrees = new Map<number, Layout>();
    this.isInside = new Float64Array(mesh.nodes);
    this.layouts = mesh.elements.map((element, id) => {
      const key = 100 * element.degreeX + element.degreeY;
      const layout = byDegrees.get(key) ?? layoutOf(element, mesh.nodes);
      byDegrees.set(key, layout);
      const { inside, slots } = layout;
      for (const node of inside) this.isInside[element.first + node] = 1;
      const sizes = this.workSizes;
      sizes.responses = Math.max(sizes.responses, 16 + 3 * inside.length * (inside.length + slots));
      sizes.factors = Math.max(sizes.factors, layout.entries);
      sizes.schur = Math.max(sizes.schur, slots * slots);
      sizes.rows = Math.max(sizes.rows, slots * leaves.all[id].rows.length);
      return layout;
    });
    this.factors = this.layouts.map(({ entries }) => allocateFactors(entries * keeping.entry));
    this.rowFactors = leaves.all.map(({ rows }) => this.reals(rows.length));
    this.gradient = [allocateDoubles(mesh.size), allocateDoubles(mesh.size)];
    this.flow = allocateDoubles(6);
    new Uint32Array(memory.buffer, this.flow.byteOffset + 32, 3).set([
      ...this.gradient.map(({ byteOffset }) => byteOffset),
      8 * mesh.nodes,
    ]);
  }

  /** Records the calls that factor an element and write its leaf's matrix, from what `prepare` lays out. */
  record(program: Program, id: number, leaf: number): void {
    const areas =
      this.workAreas.get(program) ?? Object.values(this.workSizes).map((size) => allocate(size * this.kernels.entry));
    this.workAreas.set(program, areas);
    const [responses, schur, rows, work] = areas;
    const kept = this.factors[id];
    const factors = this.keeping === this.kernels && !overflows(kept) ? kept : work;
    const { byteOffset: rowFactors, length: size } = this.rowFactors[id];
    program.call(
      'condense',
      this.descriptions + id * DESCRIPTION_BYTES,
      this.flow.byteOffset,
      responses,
      factors,
      schur,
    );
    if (factors === work)
      program.call('keep', kept, work, this.layouts[id].entries, this.kernels.entry, this.keeping.entry);
    program.call(
      'constrain',
      schur,
      this.layouts[id].slots,
      this.terms(id),
      this.leaves.termCounts[id],
      rowFactors,
      rows,
      leaf,
      size,
    );
  }

  /** Each row of a leaf is scaled like its assembled equation. */
  prepare({ a, kappa, inertia, shift, x, y }: Linearisation, rowScales: Vector): void {
    this.flow.set([a, kappa, inertia, shift]);
    this.gradient[0].set(x);
    this.gradient[1].set(y);
    this.leaves.all.forEach(({ rows }, id) => {
      const factors = this.rowFactors[id];
      for (let k = 0; k < rows.length; k++) factors[k] = rows[k] < 0 ? 0 : rowScales[rows[k]];
    });
  }

  /** In every element and in turn, adds each block times its part of `from` to its part of `to`. All lie in the heap. */
  products(...terms: [BlockName, from: Vector, to: Vector][]): Phase {
    let id = -1;
    const programs = this.mesh.chunks.map((elements) => {
      const program = new Program();
      for (const { first } of elements) {
        const { blocks, inside } = this.layouts[++id];
        for (const [name, from, to] of terms) {
          const { offset, rowList, columns, columnList } = blocks[name];
          const matrix = this.factors[id] + offset * this.keeping.entry;
          program.call(
            'applyBlock',
            matrix,
            inside.length,
            rowList,
            columns,
            columnList,
            from.byteOffset + 8 * first,
            to.byteOffset + 8 * first,
            1,
            1,
          );
        }
      }
      return program;
    });
    return new Phase(this.keeping, programs, this.mesh.isLarge);
  }

  private reals(count: number): Float32Array | Float64Array {
    const address = allocate(count * this.kernels.entry);
    return new (this.kernels.precision === 'f32' ? Float32Array : Float64Array)(memory.buffer, address, count);
  }

  /** Lays out each `Term` of linalg/assembly/constrain.ts, and returns the address of the first. */
  private terms(id: number): number {
    const { entry } = this.kernels;
    const [realsInTerm, wordsInTerm] = [2 + 8 / entry, 2 + entry / 2];
    const reals = this.reals(realsInTerm * this.leaves.termCounts[id]);
    const words = new Uint32Array(memory.buffer, reals.byteOffset, reals.byteLength / 4);
    let count = 0;
    this.leaves.termsOf(id, (slot, unknown, weight, share) => {
      words[wordsInTerm * count] = slot * entry;
      words[wordsInTerm * count + 1] = unknown * entry;
      count++;
      reals[realsInTerm * count - 2] = weight;
      reals[realsInTerm * count - 1] = share;
    });
    return reals.byteOffset;
  }
}
