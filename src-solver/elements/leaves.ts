/** Each element's boundary in terms of the unknowns. */
import type { Leaf } from '../linalg/fronts.ts';
import type { Constraints } from './constraints.ts';
import { type Element, FIELDS } from './mesh.ts';

/** One entry of the map from a leaf's unknowns to the element's boundary values. */
export type AddTerm = (slot: number, unknown: number, weight: number, share: number) => void;

/** From the element's first node, in the order of `boundarySlot` in linalg/assembly/cross.ts. */
export function boundaryOf({ degreeX, degreeY }: Element): { edges: number[]; corners: number[] } {
  const [row, edges] = [degreeX + 1, [] as number[]];
  for (const j of [0, degreeY]) for (let i = 1; i < degreeX; i++) edges.push(j * row + i);
  for (const i of [0, degreeX]) for (let j = 1; j < degreeY; j++) edges.push(j * row + i);
  return { edges, corners: [0, degreeX, degreeY * row, degreeY * row + degreeX] };
}

export class Leaves {
  readonly all: Leaf[];
  /** For each element, how many terms its map has. */
  readonly termCounts: number[] = [];
  private readonly constraints: Constraints;
  /** For each element, the free nodes that its boundary depends on. */
  private readonly sources: number[][] = [];
  private readonly positions: Int32Array;

  constructor(constraints: Constraints) {
    this.constraints = constraints;
    const positions = (this.positions = new Int32Array(constraints.mesh.nodes).fill(-1));
    this.all = constraints.mesh.elements.map((element, id) => {
      const sources: number[] = [];
      let count = 0;
      this.visit(element, (_, source) => {
        count++;
        if (positions[source] < 0) positions[source] = sources.push(source);
      });
      const [rows, columns] = [0, 1].map(() => new Int32Array(FIELDS.length * sources.length));
      sources.forEach((node, k) => {
        positions[node] = -1;
        for (const field of FIELDS) {
          rows[field * sources.length + k] = constraints.equationAt(field, node);
          columns[field * sources.length + k] = constraints.unknownAt(field, node);
        }
      });
      this.sources.push(sources);
      this.termCounts.push(FIELDS.length * count);
      return { id, rows, columns };
    });
  }

  termsOf(id: number, add: AddTerm): void {
    const { constraints, positions } = this;
    const { elements } = constraints.mesh;
    const [element, sources] = [elements[id], this.sources[id]];
    const edges = 2 * (element.degreeX + element.degreeY - 2);
    sources.forEach((node, k) => (positions[node] = k));
    this.visit(element, (place, source, term) => {
      for (let field = 0; field < FIELDS.length; field++) {
        const slot = place < edges ? field * edges + place : 2 * edges + 4 * field + place;
        const unknown = field * sources.length + positions[source];
        if (term < 0) add(slot, unknown, 1, 1);
        else add(slot, unknown, constraints.weights[field][term], constraints.shares[field][term]);
      }
    });
  }

  /** `place` counts the boundary nodes. `term` is that of the joints, or −1 for a node that is free itself. */
  private visit(element: Element, take: (place: number, source: number, term: number) => void): void {
    const { places, starts, sources } = this.constraints.joints;
    const { edges, corners } = boundaryOf(element);
    edges.concat(corners).forEach((offset, place) => {
      const node = element.first + offset;
      const k = places[node];
      if (k < 0) take(place, node, -1);
      else for (let term = starts[k]; term < starts[k + 1]; term++) take(place, sources[term], term);
    });
  }
}
