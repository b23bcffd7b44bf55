/** Derivatives of whole fields, within each element. */
import { allocate, allocateDoubles, memory } from '../linalg/heap.ts';
import { kernelsFor } from '../linalg/kernels.ts';
import { Phase, Program } from '../linalg/program.ts';
import type { Vector } from '../linalg/vector.ts';
import type { Basis } from './basis.ts';
import { FIELDS, type Mesh, TEMPERATURE } from './mesh.ts';

type Operator = 'x' | 'y' | 'xx' | 'yy';
/** The fields that each operator is to be applied to. */
export type Wanted = Partial<Record<Operator, number[]>>;

const EVERYTHING: Wanted = { x: FIELDS, y: FIELDS, xx: FIELDS, yy: FIELDS };

const OPERATORS = ['x', 'y', 'xx', 'yy'] as const;

/** The size of `Element` in linalg/assembly/element.ts. */
export const DESCRIPTION_BYTES = 40;

/** Lays the elements out for the kernels, and returns the address of the first. */
function describe({ elements }: Mesh): number {
  const addresses = new Map<Basis, number>();
  const matricesOf = (basis: Basis): number => {
    if (!addresses.has(basis)) {
      const plain = [basis.derivative, basis.stiffness];
      const entries = [...plain, ...plain.map((matrix) => matrix.map((_, i) => matrix.map((row) => row[i])))].flat(2);
      const block = allocateDoubles(entries.length);
      block.set(entries);
      addresses.set(basis, block.byteOffset);
    }
    return Number(addresses.get(basis));
  };
  const address = allocate(elements.length * DESCRIPTION_BYTES);
  const words = new Uint32Array(memory.buffer, address, (elements.length * DESCRIPTION_BYTES) / 4);
  const doubles = new Float64Array(memory.buffer, address, words.length / 2);
  elements.forEach(({ left, right, bottom, top, first, x, y }, k) => {
    words.set([x.degree, y.degree, 8 * first, matricesOf(x), matricesOf(y)], 10 * k);
    doubles.set([2 / (right - left), 2 / (top - bottom)], 5 * k + 3);
  });
  return address;
}

/**
 * Holds three fields, `values`, and their derivatives in X and y. `xx` and `yy` are the weak −∂², which on an element's
 * edge holds the flux through it too.
 */
export class Derivatives {
  readonly values: Vector;
  readonly x: Vector;
  readonly y: Vector;
  readonly xx: Vector;
  readonly yy: Vector;
  readonly descriptions: number;
  private readonly mesh: Mesh;
  private readonly phases = new Map<Wanted, Phase>();

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    [this.values, this.x, this.y, this.xx, this.yy] = Array.from({ length: 5 }, () => allocateDoubles(mesh.size));
    this.descriptions = describe(mesh);
  }

  /** Takes a state and all its derivatives. */
  load(state: Vector): this {
    this.values.set(state);
    this.take(EVERYTHING);
    return this;
  }

  /**
   * As `load`, but differentiates T + y, which spares a weak roll the round-off of conduction's derivatives.
   * It leaves T + y in `values`, and conduction's flux out of `yy`, where it would cancel between elements.
   */
  loadAboutConduction(state: Vector): this {
    const { mesh, values, y } = this;
    const first = TEMPERATURE * mesh.nodes;
    values.set(state);
    for (let node = 0; node < mesh.nodes; node++) values[first + node] += mesh.y[node];
    this.take(EVERYTHING);
    for (let node = first; node < first + mesh.nodes; node++) y[node] -= 1;
    return this;
  }

  /** The calls are recorded the first time, so `wanted` should be a constant. */
  take(wanted: Wanted): void {
    const phase = this.phases.get(wanted) ?? this.record(wanted);
    this.phases.set(wanted, phase);
    phase.run();
  }

  private record(wanted: Wanted): Phase {
    const { chunks, nodes, isLarge } = this.mesh;
    let description = this.descriptions;
    const programs = chunks.map(({ length }) => {
      const program = new Program();
      for (const field of FIELDS) {
        const [x, y, xx, yy] = OPERATORS.map((name) =>
          wanted[name]?.includes(field) ? this[name].byteOffset + 8 * field * nodes : 0,
        );
        program.call('differentiate', description, length, this.values.byteOffset + 8 * field * nodes, x, y, xx, yy);
      }
      description += length * DESCRIPTION_BYTES;
      return program;
    });
    return new Phase(kernelsFor('f64'), programs, isLarge);
  }
}
