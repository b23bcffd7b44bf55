/** What the two engines share: they follow single rolls, which branch from conduction at onset. */
import { familyOf } from '../analysis/families.ts';
import { supercriticality } from '../analysis/onset.ts';
import type { MovedLayers, Point, Problem, System } from '../continuation/problem.ts';
import type { Vector } from '../linalg/vector.ts';
import type { Parameters, Walls } from '../parameters.ts';
import type { StateSymmetry } from '../symmetry.ts';
import type { Diagnostics, GridChecks, MeanProfile, Monitor, Progress } from '../task.ts';
import type { Budget } from './budget.ts';

/** The horizontal form of a flow. */
export interface Shape {
  /** The sign of the roll's fundamental harmonic, which changes if the flow passes through conduction. */
  sense: number;
  /** The fundamental's share of the stream function: near 1 for one roll, 0 for three. */
  purity: number;
}

export interface RollProblem extends Problem {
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

/** A mesh made for this error is enough to stay on a branch, and to tell maxima of Nu apart. */
export const COARSE_RESOLUTION = 1e-5;
/** A result's Newton error is this far below the tolerance, as its mesh's true error often is a hundredth of it. */
export const NEWTON_MARGIN = 300;

/** One roll's stream function is mostly its fundamental; a state with three rolls has none of it. */
const MIN_PURITY = 0.2;
/** A state has size 1 and conduction is about that far from it, so a correction of half that is on its way there. */
const MISS_TO_CONDUCTION = 0.5;
/** Keeps a weight finite on the neutral curve. No Ra can be typed closer to it than this. */
const LEAST_SUPERCRITICALITY = 1e-9;

export abstract class RollEngine<Grid> implements System<Grid> {
  readonly walls: Walls;
  protected readonly monitor: Monitor;
  private budget: Budget | undefined;

  constructor(walls: Walls, monitor: Monitor) {
    this.walls = walls;
    this.monitor = monitor;
  }

  abstract on(grid: Grid): RollProblem;
  abstract forget(): void;
  abstract adapt(point: Point<Grid>, slack: number): Grid;
  moveLayers?(point: Point<Grid>, change: Vector): MovedLayers<Grid> | null;
  abstract transfer(vector: Vector, from: Grid, to: Grid): Vector;
  /** Of the states on a grid, if the engine has others than rolls. */
  symmetryOn?(grid: Grid): StateSymmetry;
  /** Conduction, and roughly its neutral mode, scaled so that adding it gives Nu ≈ 2. */
  abstract conduction(parameters: Parameters, resolution: number): { point: Point<Grid>; mode: Vector };
  /** Refines a solution until its estimated error is within the tolerance. */
  abstract verify(point: Point<Grid>, tolerance: number): Verified<Grid>;
  abstract measure(point: Point<Grid>): Measurements;
  abstract encode(point: Point<Grid>): Uint8Array;
  /** A change of the point's state, such as an eigenvector. */
  abstract encodeChange(point: Point<Grid>, change: Vector): Uint8Array;
  /** A guess, on a grid of this engine, from saved fields. */
  abstract decode(fields: Uint8Array, parameters: Parameters, resolution: number): Point<Grid>;

  report(progress: Progress): void {
    const { budget } = this;
    budget?.spend(progress);
    this.monitor(budget?.activity ? { ...progress, activity: budget.activity } : progress);
  }

  within<T>(budget: Budget, work: () => T): T {
    this.budget = budget;
    try {
      return work();
    } finally {
      this.budget = undefined;
    }
  }

  /** Near onset the amplitude goes as the root of the supercriticality. */
  parameterScale(parameters: Parameters): number {
    return Math.min(1, Math.max(LEAST_SUPERCRITICALITY, supercriticality(parameters, this.walls)));
  }

  /** Tall, narrow cells have many nearly neutral waves that flip the sign and carry no heat. */
  trustsDeterminant({ ra, alpha }: Parameters): boolean {
    return familyOf(ra, alpha, this.walls) === 'wide';
  }

  objection({ grid, state }: Point<Grid>, miss: number): string | null {
    const { sense, purity } = this.on(grid).shape(state);
    if (purity < MIN_PURITY) return 'the roll gives way to another branch, with more rolls in the cell';
    return sense > 0 && miss <= MISS_TO_CONDUCTION ? null : 'the roll falls to conduction';
  }

  nusselt({ grid, state, parameters }: Point<Grid>): number {
    return this.on(grid).nusselt(state, parameters);
  }

  /** Conduction is a solution too. A roll has Nu − 1 near its supercriticality, and conduction only round-off. */
  isOneRoll(point: Point<Grid>): boolean {
    return !this.objection(point, 0) && this.nusselt(point) - 1 > 1e-6 * this.parameterScale(point.parameters);
  }

  /** A grid's error moves onset by about its resolution, which must stay well short of the point. */
  resolutionNearOnset(parameters: Parameters, wanted: number): number {
    return Math.min(wanted, 1e-3 * Math.max(LEAST_SUPERCRITICALITY, supercriticality(parameters, this.walls)));
  }
}
