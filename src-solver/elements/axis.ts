import { type Basis, basisOf, lagrangeValues } from './basis.ts';

/** How to interpolate at one position: the weights of the p + 1 nodes from `first` on. */
export interface Stencil {
  first: number;
  weights: number[];
}

/** One direction of a tensor-product mesh: elements of one degree that share their end nodes. */
export class Axis {
  readonly edges: number[];
  readonly basis: Basis;
  readonly elements: number;
  readonly size: number;
  readonly nodes: Float64Array;
  /** Quadrature weights. */
  readonly weights: Float64Array;

  constructor(edges: number[], degree: number) {
    this.edges = edges;
    this.basis = basisOf(degree);
    this.elements = edges.length - 1;
    this.size = this.elements * degree + 1;
    this.nodes = new Float64Array(this.size);
    this.weights = new Float64Array(this.size);
    for (let element = 0; element < this.elements; element++) {
      const half = this.halfLength(element);
      for (let k = 0; k <= degree; k++) {
        this.nodes[element * degree + k] = edges[element] + half * (this.basis.nodes[k] + 1);
        this.weights[element * degree + k] += half * this.basis.weights[k];
      }
    }
    this.nodes[this.size - 1] = edges[this.elements];
  }

  halfLength(element: number): number {
    return (this.edges[element + 1] - this.edges[element]) / 2;
  }

  /** The part of its node k's weight that an element holds: 1, except where two elements meet. */
  share(element: number, k: number): number {
    return (this.halfLength(element) * this.basis.weights[k]) / this.weights[element * this.basis.degree + k];
  }

  stencilAt(position: number): Stencil {
    let element = 0;
    while (element < this.elements - 1 && position > this.edges[element + 1]) element++;
    const local = (position - this.edges[element]) / this.halfLength(element) - 1;
    return { first: element * this.basis.degree, weights: lagrangeValues(this.basis, local) };
  }
}
