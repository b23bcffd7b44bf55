/**
 * A periodic orbit as a zero of F(X) − X, where F is the return map, by Newton-Krylov (Sánchez et al. 2004). The period
 * and the drift have an equation each: corrections do not move the state along its orbit, nor along the layer.
 */
import { distance } from '../continuation/coordinates.ts';
import type { Problem } from '../continuation/problem.ts';
import { weighParts } from '../flowmap/symmetries.ts';
import { type Vector, addScaled, combine, dot, norm, scaleInPlace } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import { SYMMETRIC, areAlike } from '../symmetry.ts';
import type { OrbitPreconditioner } from './preconditioner.ts';
import type { ReturnMap } from './return-map.ts';
import { angleOf, extended, flowOf } from './state.ts';

const MAX_KRYLOV_VECTORS = 150;
/** Differences of the map are good to about this. */
const LEAST_RESIDUAL = 2e-6;

interface Linearisation {
  state: Vector;
  parameters: Parameters;
  weights: Vector;
  /** The neutral changes, each of length 1. */
  normals: Vector[];
  /** F there, once known. */
  image?: Vector;
}

export class OrbitProblem implements Problem {
  readonly map: ReturnMap;
  readonly unknowns: number;
  private readonly preconditionerFor: (weights: Vector) => OrbitPreconditioner;
  private preconditioner!: OrbitPreconditioner;
  private about!: Linearisation;

  constructor(map: ReturnMap, preconditionerFor: (weights: Vector) => OrbitPreconditioner) {
    this.map = map;
    this.unknowns = map.space.size;
    this.preconditionerFor = preconditionerFor;
  }

  linearise(state: Vector, parameters: Parameters): void {
    const { map } = this;
    const weights = this.weights(state);
    const changes = map.neutralChanges(state, parameters, weights).slice(0, map.grid.drifts ? 2 : 1);
    const normals = changes.map((change) => scaleInPlace(change.slice(), 1 / norm(change, flowOf(weights))));
    this.about = { state: state.slice(), parameters, weights, normals };
    this.preconditioner = this.preconditionerFor(weights);
    // Near an orbit these products are known: F keeps a neutral change, and a longer period adds the rate.
    const zeros = new Float64Array(normals[0].length);
    normals.forEach((normal, k) => this.observe(extended(normal), extended(zeros, [1 - k, k])));
    this.observe(extended(zeros, [1, 0]), extended(scaleInPlace(map.rate(state, parameters), map.legOf(state))));
    if (map.grid.drifts) this.observe(extended(zeros, [0, 1]), extended(scaleInPlace(changes[1], -1)));
  }

  residual(state: Vector, parameters: Parameters): Vector {
    const { about } = this;
    const isBase =
      state.every((value, at) => value === about.state[at]) && distance(parameters, about.parameters) === 0;
    const image = isBase ? this.baseImage() : this.map.of(state, parameters);
    return this.equations(image, state, combine(state, [-1, about.state]));
  }

  jacobianTimes(change: Vector): Vector {
    const { state, parameters, weights } = this.about;
    return this.productFrom(change, this.map.change(state, parameters, this.baseImage(), change, weights));
  }

  /** The Jacobian times a change, from what the return map makes of that. */
  productFrom(change: Vector, image: Vector): Vector {
    const product = this.equations(image, change, change);
    this.observe(change, product);
    return product;
  }

  /** Teaches the preconditioner what a change of state does to the equations. */
  observe(change: Vector, product: Vector): void {
    this.preconditioner.observe(this.map.grid, change, product);
  }

  beginSolve(): void {
    this.preconditioner.update();
  }

  precondition(vector: Vector): Vector {
    return this.preconditioner.apply(this.map.grid, vector);
  }

  improvePreconditioner(): boolean {
    return false;
  }

  determinantSign(): number {
    return 0;
  }

  maxKrylovIterations(): number {
    return MAX_KRYLOV_VECTORS;
  }

  residualFor(error: number): number {
    return Math.max(LEAST_RESIDUAL, error);
  }

  weights(state: Vector): Vector {
    return this.map.weights(state);
  }

  private baseImage(): Vector {
    return (this.about.image ??= this.map.of(this.about.state, this.about.parameters));
  }

  private equations(image: Vector, state: Vector, displacement: Vector): Vector {
    const { space, grid } = this.map;
    const { normals, weights } = this.about;
    const kept = weighParts(space, image, (parities) => Number(areAlike(grid.symmetry, parities, SYMMETRIC)));
    const [phase, place = -angleOf(state)] = normals.map((normal) => dot(displacement, normal, flowOf(weights)));
    return extended(addScaled(kept, -1, flowOf(state)), [phase, place]);
  }
}
