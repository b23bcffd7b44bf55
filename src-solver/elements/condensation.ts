/** The elements' interiors, eliminated by the kernel in linalg/assembly/condense.ts, which defines the blocks. */
import { allocate, allocateDoubles, allocateIndices, memory } from '../linalg/heap.ts';
import { type Kernels, padded } from '../linalg/kernels.ts';
import { Phase, Program } from '../linalg/program.ts';
import type { Vector } from '../linalg/vector.ts';
import { type Slot, boundarySlots } from './dissection.ts';
import type { Linearisation } from './equations.ts';
import { FIELDS, type Mesh, PSI, TEMPERATURE } from './mesh.ts';

/** A stored matrix of every element: where it lies among the element's factors, and what it acts on. */
export interface Block {
  offset: number;
  columns: number;
  /** Indices into a state, from the element's first node. */
  columnList: number;
  rowList: number;
}

type BlockName = 'heatInverse' | 'flowInverse' | 'heatFromFlow' | 'flowFromEdges' | 'heatFromEdges';

export class Condensation {
  readonly blocks: Record<BlockName, Block>;
  /** 1 at the nodes inside elements, 0 on their boundaries. */
  readonly isInside: Vector;
  private readonly mesh: Mesh;
  private readonly kernels: Kernels;
  private readonly slots: Slot[];
  private readonly inside: number;
  private readonly firstNodes: number[] = [];
  private readonly elementBytes: number;
  private readonly factors: number;
  private readonly matrices: Vector;
  /** These two have a stretch for each element. */
  private readonly descriptions: Vector;
  private readonly slotFactors: Float32Array | Float64Array;
  private readonly descriptionLength: number;
  private readonly workBytes: number;
  private readonly workAreas = new Map<Program, number>();

  constructor(mesh: Mesh, kernels: Kernels) {
    const { degree, derivative, stiffness } = mesh.x.basis;
    this.mesh = mesh;
    this.kernels = kernels;
    this.slots = boundarySlots(degree);
    this.inside = (degree - 1) ** 2;

    const inner = Array.from({ length: degree - 1 }, (_, k) => k + 1);
    const insideOf = (field: number): number[] => inner.flatMap((j) => inner.map((i) => mesh.index(field, j, i)));
    const [flow, heat] = [insideOf(PSI), insideOf(TEMPERATURE)];
    const edges = this.slots.slice(0, 12 * (degree - 1)).map(({ field, j, i }) => mesh.index(field, j, i));
    let bytes = 0;
    const block = (rows: number[], columns: number[]): Block => {
      const offset = bytes;
      bytes += rows.length * padded(columns.length) * kernels.entry;
      return { offset, columns: columns.length, columnList: allocateIndices(columns), rowList: allocateIndices(rows) };
    };
    this.blocks = {
      heatInverse: block(heat, heat),
      flowInverse: block(flow, flow),
      heatFromFlow: block(heat, flow),
      flowFromEdges: block(flow, edges),
      heatFromEdges: block(heat, edges),
    };
    this.elementBytes = bytes;
    this.factors = allocate(mesh.x.elements * mesh.y.elements * bytes);

    this.isInside = new Float64Array(mesh.nodes);
    for (let row = 0; row < mesh.y.elements; row++) {
      for (let column = 0; column < mesh.x.elements; column++) {
        const first = mesh.index(PSI, row * degree, column * degree);
        this.firstNodes.push(first);
        for (const node of flow) this.isInside[first + node] = 1;
      }
    }

    this.matrices = allocateDoubles(2 * (degree + 1) ** 2);
    this.matrices.set([...derivative, ...stiffness].flat());
    this.descriptionLength = 5 + 6 * (degree + 1) ** 2;
    this.descriptions = allocateDoubles(this.firstNodes.length * this.descriptionLength);
    this.workBytes = 3 * this.inside * (padded(this.inside) + edges.length) * kernels.entry;
    const count = 2 * this.slots.length * this.firstNodes.length;
    const address = allocate(count * kernels.entry);
    this.slotFactors = new (kernels.precision === 'f32' ? Float32Array : Float64Array)(memory.buffer, address, count);
  }

  /** Records the calls that factor an element and write its Schur complement, from what `prepare` lays out. */
  record(program: Program, element: number, schur: number): void {
    const work = this.workAreas.get(program) ?? allocate(this.workBytes);
    this.workAreas.set(program, work);
    const description = this.descriptions.byteOffset + 8 * element * this.descriptionLength;
    const factors = this.factors + element * this.elementBytes;
    program.call('condense', this.mesh.grid.degree, this.matrices.byteOffset, description, work, factors, schur);
    const bytes = this.slots.length * this.kernels.entry;
    const rowFactors = this.slotFactors.byteOffset + 2 * element * bytes;
    program.call('scale', schur, this.slots.length, rowFactors, rowFactors + bytes);
  }

  /** Each row of a Schur complement is scaled like its assembled equation. */
  prepare(about: Linearisation, rowScales: Vector): void {
    const { mesh, slots, slotFactors } = this;
    const { degree } = mesh.grid;
    this.firstNodes.forEach((_, element) => {
      const [row, column] = [Math.floor(element / mesh.x.elements), element % mesh.x.elements];
      this.describe(element, about, mesh.x.halfLength(column) / about.a, mesh.y.halfLength(row));
      slots.forEach(({ field, j, i }, k) => {
        const [nodeJ, nodeI] = [row * degree + j, column * degree + i];
        const sign = mesh.isImage(nodeJ, nodeI) ? mesh.halfTurn[field] : 1;
        const equation = mesh.equationAt(field, nodeJ, nodeI);
        const share = mesh.x.share(column, i) * mesh.y.share(row, j);
        slotFactors[2 * element * slots.length + k] = equation < 0 ? 0 : sign * share * rowScales[equation];
        slotFactors[(2 * element + 1) * slots.length + k] = sign;
      });
    });
  }

  /** In every element and in turn, adds each block times its part of `from` to its part of `to`. All lie in the heap. */
  products(...terms: [Block, from: Vector, to: Vector][]): Phase {
    const programs = Array.from({ length: this.mesh.y.elements }, () => new Program());
    this.firstNodes.forEach((node, element) => {
      for (const [{ offset, rowList, columns, columnList }, from, to] of terms) {
        const matrix = this.factors + element * this.elementBytes + offset;
        const vectors = [from.byteOffset + 8 * node, to.byteOffset + 8 * node] as const;
        const program = programs[Math.floor(element / this.mesh.x.elements)];
        program.call('applyBlock', matrix, this.inside, rowList, columns, columnList, ...vectors, 1, 1);
      }
    });
    return new Phase(this.kernels, programs, this.mesh.isLarge);
  }

  private describe(element: number, about: Linearisation, halfWidth: number, halfHeight: number): void {
    const { mesh } = this;
    const description = this.descriptions.subarray(element * this.descriptionLength);
    const { degree } = mesh.grid;
    const first = this.firstNodes[element];
    description[0] = halfWidth;
    description[1] = halfHeight;
    description[2] = about.kappa;
    description[3] = about.inertia;
    description[4] = about.shift;
    let next = 5;
    for (let j = 0; j <= degree; j++) {
      for (let i = 0; i <= degree; i++) {
        for (let field = 0; field < FIELDS.length; field++) {
          const index = first + mesh.index(field, j, i);
          description[next++] = about.a * about.x[index];
          description[next++] = about.y[index];
        }
      }
    }
  }
}
