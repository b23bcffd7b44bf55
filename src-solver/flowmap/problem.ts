/** The paper's §3.2 and §3.3: steady rolls as zeros of G_T(X) = (X_T − X)/T, with no Jacobian of G_T ever formed. */
import { supercriticality } from '../analysis/onset.ts';
import { distance } from '../continuation/coordinates.ts';
import { HeapCache } from '../linalg/heap-cache.ts';
import { type Vector, addScaled, combine, dot, norm, scaleInPlace } from '../linalg/vector.ts';
import { requireBytes } from '../memory.ts';
import type { Parameters } from '../parameters.ts';
import type { RollProblem, Shape } from '../rolls/engine.ts';
import type { BaseFlow } from './linearisation.ts';
import { Preconditioner, preconditionerBytes } from './preconditioner.ts';
import { type FlowGrid, PHI, Space, THETA } from './space.ts';
import { Stepper } from './stepper.ts';

export interface FlowMapGrid extends FlowGrid {
  /** T. Without one the map takes just a few steps, which has the same fixed points and is far cheaper. */
  time?: number;
}

/** Any number of steps gives the same fixed points, and the preconditioner does the rest. */
const FEW_STEPS = 2;
/** The preconditioner serves until the state or the parameters have moved this far. Empirical. */
const STALE = 0.01;
/** Renewing this preconditioner seldom helps, so GMRES is given far more room than it usually needs. */
const MAX_KRYLOV_VECTORS = 400;

const preconditioners = new HeapCache<Preconditioner>();

interface Linearisation extends BaseFlow {
  /** Fixed until the next linearisation, so that G_T is smooth within a Newton iteration. */
  time: number;
  steps: number;
  weights: Vector;
  /** G_T there, once known. */
  residual?: Vector;
}

export class FlowMapProblem implements RollProblem {
  readonly grid: FlowMapGrid;
  readonly space: Space;
  readonly stepper: Stepper;
  readonly unknowns: number;
  readonly needsLineSearch = true;
  private readonly heartbeat: () => void;
  private about!: Linearisation;
  private factoredAbout?: Linearisation;

  constructor(grid: FlowMapGrid, heartbeat: (at: Parameters) => void) {
    this.grid = grid;
    this.space = new Space(grid);
    this.heartbeat = (): void => heartbeat(this.about.parameters);
    this.stepper = new Stepper(this.space, this.heartbeat);
    this.unknowns = this.space.size;
  }

  linearise(state: Vector, parameters: Parameters): void {
    const { stepper, factoredAbout: old } = this;
    const step = stepper.stableStep(state, parameters);
    const time = this.grid.time ?? FEW_STEPS * step;
    const steps = Math.max(FEW_STEPS, Math.ceil(time / step));
    const [velocity, weights] = [stepper.velocity(state, parameters), this.weights(state)];
    this.about = { state: state.slice(), velocity, parameters, time, steps, weights };
    const moved = old && norm(combine(state, [-1, old.state]), weights) + distance(old.parameters, parameters);
    if (moved === undefined || moved > STALE) this.factoredAbout = this.about;
  }

  residual(state: Vector, parameters: Parameters): Vector {
    const { about } = this;
    const isBase = parameters === about.parameters && state.every((value, at) => value === about.state[at]);
    return isBase ? this.baseResidual().slice() : this.flowMap(state, parameters);
  }

  /** A forward difference with the paper's ε, in the norm in which the state has size 1. */
  jacobianTimes(change: Vector): Vector {
    const { state, parameters, weights } = this.about;
    const [size, overlap] = [norm(change, weights), dot(state, change, weights)];
    if (size === 0) return new Float64Array(change.length);
    const epsilon =
      ((overlap < 0 ? -1 : 1) * Math.sqrt(Number.EPSILON) * Math.max(Math.abs(overlap), size)) / size ** 2;
    const moved = this.flowMap(combine(state, [epsilon, change]), parameters);
    return scaleInPlace(addScaled(moved, -1, this.baseResidual()), 1 / epsilon);
  }

  /** If X_t = AX near the state, J = (exp AT − 1)/T, whose inverse is A⁻¹ for slow modes and −T for damped ones. */
  precondition(vector: Vector): Vector {
    const base = (this.factoredAbout ??= this.about);
    requireBytes(preconditionerBytes(this.grid), `a grid of ${this.grid.nx}×${this.grid.ny} points`, base.parameters);
    const inverse = preconditioners.of(
      base,
      (kernelHeap) => new Preconditioner(this.space, base, kernelHeap, this.heartbeat),
    );
    vector.set(this.space.part(addScaled(inverse.solve(vector), -this.about.time, vector), 1));
    return vector;
  }

  improvePreconditioner(): boolean {
    if (this.factoredAbout === this.about) return false;
    this.factoredAbout = this.about;
    return true;
  }

  determinantSign(): number {
    return 0;
  }

  maxKrylovIterations(): number {
    return MAX_KRYLOV_VECTORS;
  }

  /** The preconditioner puts onset about a hundredth off, and so hides that much of the error in a weak roll. */
  residualFor(error: number): number {
    const weakness = Math.min(1, 100 * Math.abs(supercriticality(this.about.parameters, this.grid.walls)));
    return Math.max(1e-8, 0.2 * weakness * error);
  }

  /** φ is measured against its own size, and θ against that of T. */
  weights(state: Vector): Vector {
    const { space } = this;
    const weights = new Float64Array(space.size);
    const squares = space.field(state, PHI).reduce((sum, phi) => sum + phi * phi, 1e-24);
    space.field(weights, PHI).fill(0.5 / squares);
    space.field(weights, THETA).fill(0.5 / space.grid.ny);
    return weights;
  }

  nusselt(state: Vector): number {
    return this.space.nusselt(state);
  }

  /** The harmonics of ψ, averaged over y, of which the half-turn leaves only the odd ones. */
  shape(state: Vector): Shape {
    const { modes, vertical } = this.space;
    const v = this.stepper.velocity(state, this.about.parameters);
    const harmonics = [1, 3, 5]
      .filter((n) => n < modes)
      .map((n) => vertical.weights.reduce((sum, weight, j) => sum + (weight * v[j * modes + n]) / n, 0));
    return { sense: Math.sign(harmonics[0]), purity: Math.abs(harmonics[0]) / Math.hypot(...harmonics) };
  }

  private baseResidual(): Vector {
    return (this.about.residual ??= this.flowMap(this.about.state, this.about.parameters));
  }

  private flowMap(state: Vector, parameters: Parameters): Vector {
    const { time, steps } = this.about;
    const change = addScaled(this.stepper.march(state, parameters, time, steps), -1, state);
    return scaleInPlace(this.space.part(change, 1), 1 / time);
  }
}
