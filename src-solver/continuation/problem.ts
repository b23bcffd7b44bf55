/** All that continuation knows of a discretisation. */
import type { Vector } from '../linalg/vector.ts';
import type { Parameters, Walls } from '../parameters.ts';
import type { Diagnostics, GridChecks, MeanProfile, Progress } from '../task.ts';

/** A state on a grid. It is plain data, so that a checkpoint can hold it. */
export interface Point<Grid> {
  grid: Grid;
  /** The relative error in Nu that the grid is adapted for. */
  resolution: number;
  parameters: Parameters;
  state: Vector;
}

/** The horizontal form of a flow. */
export interface Shape {
  /** The sign of the roll's fundamental harmonic, which changes if the flow passes through conduction. */
  sense: number;
  /** The fundamental's share of the stream function: near 1 for one roll, 0 for three. */
  purity: number;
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
  /** Overwrites its argument with roughly J⁻¹ times it. */
  precondition(vector: Vector): Vector;
  /** Returns false if the preconditioner is already as good as it gets. */
  improvePreconditioner(): boolean;
  /** The same on every grid that resolves the state; 0 if the method cannot tell. */
  determinantSign(): number;
  /** How many Krylov iterations to spend before a better preconditioner is the cheaper way. */
  patience(tolerance: number): number;
  /** The preconditioned residual that leaves about this relative error, if the two differ. */
  residualFor?(error: number): number;
  /** The weights of a norm in which `state` has size 1. */
  weights(state: Vector): Vector;
  nusselt(state: Vector, parameters: Parameters): number;
  shape(state: Vector): Shape;
}

export type Measurements = Omit<Diagnostics, 'nuError' | 'dNuDAlpha' | 'dNuDRa'> & { profile: MeanProfile };

/** A solution whose error is known. */
export interface Verified<Grid> {
  point: Point<Grid>;
  nuError: number;
  /** The resolution that the next point should be given. */
  resolution: number;
  gridChecks?: GridChecks;
}

/** A way to discretise the equations and to choose grids. */
export interface Engine<Grid> {
  readonly walls: Walls;
  /** Valid until the next call with another grid: only one grid's factors are kept. */
  on(grid: Grid): Problem;
  /** Drops all factors, so that what follows a checkpoint depends on the checkpoint alone. */
  forget(): void;
  report(progress: Progress): void;
  /** Conduction, and roughly its neutral mode, scaled so that adding it gives Nu ≈ 2. */
  conduction(parameters: Parameters, resolution: number): { point: Point<Grid>; mode: Vector };
  /** A grid that suits the point's resolution; its own, unless that misses by more than the factor `slack`. */
  adapt(point: Point<Grid>, slack: number): Grid;
  /** Carries a state, or a change of state, to another grid. */
  transfer(vector: Vector, from: Grid, to: Grid): Vector;
  /** Refines a solution until its estimated error is within the tolerance. */
  verify(point: Point<Grid>, tolerance: number): Verified<Grid>;
  measure(point: Point<Grid>): Measurements;
  encode(point: Point<Grid>): Uint8Array;
  /** A guess, on a grid of this engine, from saved fields. */
  decode(fields: Uint8Array, parameters: Parameters, resolution: number): Point<Grid>;
}
