import { supercriticality } from '../analysis/onset.ts';
import type { Position } from '../continuation/differences.ts';
import { resetHeap } from '../linalg/heap.ts';
import { type Precision, kernelsFor } from '../linalg/kernels.ts';
import { type Vector, addScaled, norm } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import type { RollProblem, Shape } from '../rolls/engine.ts';
import { Derivatives, type Wanted } from './derivatives.ts';
import { shapeOf, volumeNusselt } from './diagnostics.ts';
import {
  type Linearisation,
  coefficientsOf,
  linearisationOf,
  writeJacobianProduct,
  writeResidual,
} from './equations.ts';
import { Factorisation } from './factorisation.ts';
import { requireMemory } from './memory.ts';
import { type ElementGrid, Mesh, PSI, TEMPERATURE } from './mesh.ts';
import { relativeWeights } from './scaling.ts';

/** Counts of the expensive operations since the process began, for benchmarks. */
export const workDone = { factorisations: 0, doublePrecision: 0, solves: 0 };

/**
 * Below this supercriticality the Jacobian's smallest eigenvalues are lost in old or single-precision factors,
 * and GMRES would report success without having seen them.
 */
const NEAR_ONSET = 0.003;
/** Up to this, single precision can get the determinant's sign wrong. It has been seen to at a fifth of it. */
const WEAK_ROLL = 0.1;

/** In the greater of the Péclet and Reynolds numbers, roughly. Empirical. */
const SINGLE_BELOW = 5e3;
const DOUBLE_ABOVE = 4e4;

const VERTICAL_VELOCITY: Wanted = { x: [PSI] };

/** The equations on one mesh. It takes over the heap, which invalidates any earlier instance. */
export class ElementProblem implements RollProblem {
  readonly mesh: Mesh;
  readonly unknowns: number;
  private derivatives!: Derivatives;
  private position!: Position;
  private about!: Linearisation;
  private factors?: Factorisation;

  constructor(grid: ElementGrid) {
    this.mesh = new Mesh(grid);
    this.unknowns = this.mesh.unknowns;
    this.claimHeap();
  }

  /** Valid until the next call of any method. */
  differentiate(state: Vector): Derivatives {
    return this.derivatives.load(state);
  }

  residual(state: Vector, parameters: Parameters): Vector {
    const out = new Float64Array(this.mesh.size);
    return writeResidual(this.mesh, this.derivatives.loadAboutConduction(state), coefficientsOf(parameters), out);
  }

  linearise(state: Vector, parameters: Parameters): void {
    this.position = { state, parameters };
    this.about = linearisationOf(this.mesh, this.differentiate(state), parameters);
    if (supercriticality(parameters, this.mesh.grid.walls) < NEAR_ONSET) this.factor('f64');
  }

  jacobianTimes(change: Vector): Vector {
    const { mesh } = this;
    return writeJacobianProduct(mesh, this.about, this.differentiate(change), new Float64Array(mesh.size));
  }

  precondition(vector: Vector): Vector {
    workDone.solves++;
    return (this.factors ?? this.refactor()).solve(vector);
  }

  /** First factors the present Jacobian, then does so in double precision. */
  improvePreconditioner(): boolean {
    if (this.factors?.about !== this.about) this.refactor();
    else if (this.factors.kernels.precision === 'f32') this.factor('f64');
    else return false;
    return true;
  }

  determinantSign(): number {
    const isWeak = supercriticality(this.position.parameters, this.mesh.grid.walls) < WEAK_ROLL;
    const { factors } = this;
    if (factors?.about === this.about && !(isWeak && factors.kernels.precision === 'f32'))
      return factors.determinantSign;
    return (isWeak ? this.factor('f64') : this.refactor()).determinantSign;
  }

  /** A factorisation costs about fifteen iterations, after which a digit costs one at most. */
  maxKrylovIterations(tolerance: number): number {
    const digits = -Math.log10(tolerance);
    const isFresh = !this.factors || this.factors.about === this.about;
    return Math.ceil(isFresh ? 8 + 3 * digits : 3 + 2.5 * digits);
  }

  weights(state: Vector): Vector {
    return relativeWeights(this.mesh, state);
  }

  nusselt(state: Vector, parameters: Parameters): number {
    this.derivatives.values.set(state);
    this.derivatives.take(VERTICAL_VELOCITY);
    return volumeNusselt(this.mesh, this.derivatives, coefficientsOf(parameters));
  }

  shape(state: Vector): Shape {
    return shapeOf(this.mesh, state);
  }

  private claimHeap(): void {
    resetHeap();
    this.derivatives = new Derivatives(this.mesh);
  }

  /**
   * A fast roll is a flywheel, which diffusion alone holds to its speed. Single-precision factors get that mode
   * wrong, and then hide its error from GMRES, so they are tried on the roll itself before they are trusted.
   */
  private refactor(): Factorisation {
    const { kappa, inertia, a, sizes } = this.about;
    const speed = (2 * Math.PI * a * sizes[PSI] * Math.max(1, inertia)) / kappa;
    if (this.factors?.kernels.precision === 'f64' || speed > DOUBLE_ABOVE) return this.factor('f64');
    const factors = this.factor('f32');
    if (speed < SINGLE_BELOW) return factors;
    const flow = this.position.state.slice();
    this.mesh.field(flow, TEMPERATURE).fill(0);
    const error = addScaled(factors.solve(this.jacobianTimes(flow)), -1, flow);
    return norm(error, this.weights(this.position.state)) < 0.3 ? factors : this.factor('f64');
  }

  private factor(precision: Precision): Factorisation {
    if (this.factors?.kernels.precision !== precision) {
      requireMemory(this.mesh, kernelsFor(precision).entry, this.position.parameters);
      if (this.factors) this.claimHeap();
      this.factors = new Factorisation(this.mesh, this.derivatives, kernelsFor(precision));
    }
    workDone.factorisations++;
    if (precision === 'f64') workDone.doublePrecision++;
    this.factors.factor(this.about);
    return this.factors;
  }
}
