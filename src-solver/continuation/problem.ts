/** All that continuation knows of what it follows. */
import type { Vector } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import type { Progress } from '../task.ts';

/** A state on a grid. It is plain data, so that a checkpoint can hold it. */
export interface Point<Grid> {
  grid: Grid;
  /** The relative error that the grid is adapted for. */
  resolution: number;
  parameters: Parameters;
  state: Vector;
}

/** R(state, parameters) = 0 on one grid. Methods that return a vector return a new one. */
export interface Problem {
  readonly unknowns: number;
  /** Whether Newton's method should shorten a long correction that does not help, rather than give up. */
  readonly needsLineSearch?: boolean;
  /** Fixes the Jacobian J for the methods below, and whatever R needs to be smooth near the state. */
  linearise(state: Vector, parameters: Parameters): void;
  residual(state: Vector, parameters: Parameters): Vector;
  jacobianTimes(change: Vector): Vector;
  /** Called before each linear solve, within which the preconditioner must stay the same. */
  beginSolve?(): void;
  /** Overwrites its argument with roughly J⁻¹ times it. */
  precondition(vector: Vector): Vector;
  /** Returns false if the preconditioner is already as good as it gets. */
  improvePreconditioner(): boolean;
  /** The same on every grid that resolves the state; 0 if the method cannot tell. */
  determinantSign(): number;
  /** How many Krylov iterations to spend before a better preconditioner is the cheaper way. */
  maxKrylovIterations(tolerance: number): number;
  /** The preconditioned residual that leaves about this relative error, if the two differ. */
  residualFor?(error: number): number;
  /** The weights of a norm in which `state` has size 1. */
  weights(state: Vector): Vector;
}

/** A guess on a grid of its own, and what takes a change of the old state along with it. */
export interface MovedLayers<Grid> {
  grid: Grid;
  state: Vector;
  carry: (vector: Vector) => Vector;
}

export interface FoldPrecision {
  /** In arclength. λ is quadratic in it at a fold, and so far more accurate. */
  tolerance: number;
  /** A marginal grid can fake a fold, so one is believed only on a grid made for this much less error. */
  refinement: number;
}

/** A problem on any grid, with what only its physics can say about following it. */
export interface System<Grid> {
  /** Valid until the next call with another grid: only one grid's factors are kept. */
  on(grid: Grid): Problem;
  /** Drops all factors, so that what follows a checkpoint depends on the checkpoint alone. */
  forget(): void;
  report(progress: Progress): void;
  /** A grid that suits the point's resolution; its own, unless that misses by more than the factor `slack`. */
  adapt(point: Point<Grid>, slack: number): Grid;
  /** The state plus a first-order change, if most of that is thin layers moving, which a polynomial predicts badly. */
  moveLayers?(point: Point<Grid>, change: Vector): MovedLayers<Grid> | null;
  /** Carries a state, or a change of state, to another grid. */
  transfer(vector: Vector, from: Grid, to: Grid): Vector;
  /** The change in the parameters over which a solution changes by its own size: 1, or less near a singularity. */
  parameterScale(parameters: Parameters): number;
  /** Whether a change in the determinant's sign means another branch here. */
  trustsDeterminant(parameters: Parameters): boolean;
  /**
   * The acceptance test: why a solution, found this far from its prediction, is not one to follow. Null if it is.
   * `from` is where the step began.
   */
  objection(point: Point<Grid>, miss: number, from?: Point<Grid>): string | null;
  /** If a fold cannot be located as closely as usual. */
  readonly folds?: FoldPrecision;
}
