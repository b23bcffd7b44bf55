import { supercriticality } from '../analysis/onset.ts';
import type { Position } from '../continuation/differences.ts';
import { resetHeap } from '../linalg/heap.ts';
import { arithmeticOf } from '../linalg/kernels.ts';
import { type Vector, addScaled, norm } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import type { RollProblem, Shape } from '../rolls/engine.ts';
import { drifts } from '../symmetry.ts';
import { type Constraints, constraintsOf } from './constraints.ts';
import { Derivatives, type Wanted } from './derivatives.ts';
import { shapeOf, volumeNusselt } from './diagnostics.ts';
import { Drift } from './drift.ts';
import {
  type Linearisation,
  coefficientsOf,
  linearisationOf,
  writeJacobianProduct,
  writeResidual,
} from './equations.ts';
import { Factorisation } from './factorisation.ts';
import { type ElementGrid, symmetryOf } from './grid.ts';
import { withinMemory } from './memory.ts';
import { type Mesh, PSI, TEMPERATURE, meshOf } from './mesh.ts';
import { asymmetriesOf } from './parts.ts';
import { relativeWeights } from './scaling.ts';

/** Counts of the expensive operations since the process began, for benchmarks. */
export const workDone = { factorisations: 0, doublePrecision: 0, solves: 0 };

/**
 * Below this supercriticality the Jacobian's smallest eigenvalues are lost in old or single-precision factors,
 * and GMRES would report success without having seen them.
 */
const NEAR_ONSET = 0.003;
/** The same holds near the point where a state breaks a symmetry. Its asymmetry goes as the root of the distance. */
const NEARLY_SYMMETRIC = 0.1;

/** In the greater of the Péclet and Reynolds numbers, roughly. Empirical. */
const SINGLE_BELOW = 5e3;
const DOUBLE_ABOVE = 4e4;

/** In nodes. Below this, laying factors out costs more than their precision does. */
const SMALL_MESH = 1000;

/** How factors are made and kept, by rising cost. Solves wait on memory, so rounded ones are twice as fast. */
const PRECISIONS = { single: ['f32', 'f32'], rounded: ['f64', 'f32'], double: ['f64', 'f64'] } as const;
type Precision = keyof typeof PRECISIONS;

const VERTICAL_VELOCITY: Wanted = { x: [PSI] };

/** The equations on one mesh. It takes over the heap, which invalidates any earlier instance. */
export class ElementProblem implements RollProblem {
  readonly mesh: Mesh;
  readonly constraints: Constraints;
  readonly unknowns: number;
  hasGivenSign = false;
  private readonly expectsSign: boolean;
  private readonly drift?: Drift;
  private driftSign = 1;
  private derivatives!: Derivatives;
  private position!: Position;
  private about!: Linearisation;
  private factors?: Factorisation;
  private precision?: Precision;

  /** `expectsSign` spares a single-precision factorisation that the determinant would only replace. */
  constructor(grid: ElementGrid, expectsSign = false) {
    this.expectsSign = expectsSign;
    this.mesh = meshOf(grid);
    this.constraints = constraintsOf(this.mesh);
    this.unknowns = this.constraints.unknowns;
    if (drifts(symmetryOf(grid))) this.drift = new Drift(this.constraints);
    this.claimHeap();
  }

  /** Valid until the next call of any method. */
  differentiate(state: Vector): Derivatives {
    return this.derivatives.load(state);
  }

  residual(state: Vector, parameters: Parameters): Vector {
    const out = new Float64Array(this.mesh.size);
    writeResidual(this.constraints, this.derivatives.loadAboutConduction(state), coefficientsOf(parameters), out);
    return this.drift?.addEquations(out, state) ?? out;
  }

  linearise(state: Vector, parameters: Parameters): void {
    this.position = { state, parameters };
    this.about = linearisationOf(this.mesh, this.differentiate(state), parameters);
    const isNearlySymmetric = asymmetriesOf(this.mesh, state).some(({ size }) => size < NEARLY_SYMMETRIC);
    if (isNearlySymmetric || supercriticality(parameters, this.mesh.grid.walls) < NEAR_ONSET) this.factor('double');
  }

  jacobianTimes(change: Vector): Vector {
    const product = this.steadyJacobianTimes(change);
    return this.drift?.addEquations(product, change) ?? product;
  }

  precondition(vector: Vector): Vector {
    workDone.solves++;
    const factors = this.factors ?? this.refactor();
    return this.drift?.solve(vector, (equations) => factors.solve(equations)) ?? factors.solve(vector);
  }

  /** First factors the present Jacobian, then does so more precisely. */
  improvePreconditioner(): boolean {
    if (this.factors?.about !== this.about) this.refactor();
    else if (this.precision !== 'double') this.factor(this.precision === 'single' ? 'rounded' : 'double');
    else return false;
    return true;
  }

  /** Single precision gets it wrong near onset, and on meshes with slender elements. */
  determinantSign(): number {
    this.hasGivenSign = true;
    const { factors, precision = this.needsDouble ? 'double' : 'rounded' } = this;
    if (precision === 'single') return this.factor('rounded').determinantSign;
    return (factors?.about === this.about ? factors : this.factor(precision)).determinantSign * this.driftSign;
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

  /** Without its phase fixed, a travelling wave's Jacobian is singular but for the mesh's error. */
  private get needsDouble(): boolean {
    return this.mesh.nodes < SMALL_MESH || this.drift !== undefined;
  }

  private steadyJacobianTimes(change: Vector): Vector {
    const { mesh, constraints } = this;
    return writeJacobianProduct(constraints, this.about, this.differentiate(change), new Float64Array(mesh.size));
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
    if (this.precision === 'double' || this.needsDouble) return this.factor('double');
    if (this.precision === 'rounded' || this.expectsSign || speed > DOUBLE_ABOVE) return this.factor('rounded');
    const factors = this.factor('single');
    if (speed < SINGLE_BELOW) return factors;
    const flow = this.position.state.slice();
    this.mesh.field(flow, TEMPERATURE).fill(0);
    const error = addScaled(factors.solve(this.jacobianTimes(flow)), -1, flow);
    return norm(error, this.weights(this.position.state)) < 0.3 ? factors : this.factor('rounded');
  }

  private factor(precision: Precision): Factorisation {
    if (!this.factors || this.precision !== precision) {
      const [making, keeping] = PRECISIONS[precision];
      this.precision = precision;
      if (this.factors) this.claimHeap();
      this.factors = withinMemory(
        this.constraints,
        this.position.parameters,
        () => new Factorisation(this.constraints, this.derivatives, arithmeticOf(making, keeping)),
      );
    }
    workDone.factorisations++;
    if (precision !== 'single') workDone.doublePrecision++;
    const { factors, drift } = this;
    factors.factor(this.about);
    if (drift) this.driftSign = drift.prepare(this.steadyJacobianTimes.bind(this), factors.solve.bind(factors));
    return factors;
  }
}
