/** What a solver is asked to do and what it hands back. All of it is plain, cloneable data. */
import type { Parameters, Walls } from './parameters.ts';

export type Method = 'direct';
export type TrackChoice = 'first' | 'second' | 'all';

interface TaskSettings {
  method: Method;
  walls: Walls;
  /** The largest relative error in Nu that a result may have. */
  tolerance: number;
}

/** Follows one branch through `stops`, which differ in one parameter, monotonically. A solve has one stop. */
export interface BranchTask extends TaskSettings {
  kind: 'branch';
  stops: Parameters[];
}

/** Finds maxima of Nu over α at each of `rayleighs`, which ascend. An optimisation has one. */
export interface MaximaTask extends TaskSettings {
  kind: 'maxima';
  pr: number;
  rayleighs: number[];
  track: TrackChoice;
  /** A lower Ra to track from, so that the events after it are found. It gives no solutions. */
  since?: number;
}

export type Task = BranchTask | MaximaTask;

/** A saved solution to start from. */
export interface Seed {
  parameters: Parameters;
  fields: Uint8Array;
  folds: number;
  /** The user named this one, so the solver may not start from onset instead. */
  chosen: boolean;
}

export interface TaskStart {
  seed?: Seed;
  /** From the last stored batch. A task that resumes from it repeats nothing and ignores `seed`. */
  checkpoint?: Uint8Array;
}

export interface Diagnostics {
  /** 1 + ⟨vT⟩/κ, the most accurate of the four. */
  nu: number;
  /** Estimated relative error of `nu`. */
  nuError: number;
  nuWall: number;
  nuViscous: number;
  nuThermal: number;
  pe: number;
  /** Pe/Pr, so 0 at Pr = ∞. */
  re: number;
  dNuDAlpha: number;
  dNuDRa: number;
  /** Thermal boundary-layer thickness by the wall slope, in half-heights: 1/Nu. */
  boundaryLayer: number;
  unknowns: number;
}

export interface MeanProfile {
  /** Ascending from −1 to 1. */
  y: number[];
  temperature: number[];
}

export interface SolvedRoll extends Parameters, Diagnostics {
  /** Index into the task's `stops` or `rayleighs`. A stop may get several solutions, or none. */
  stop: number;
  /** Folds rounded on the way here. Only solutions with none answer requests or seed them unasked. */
  folds: number;
  /** For a maximum of Nu over α: the number of its track, and whether no other maximum is higher. */
  maximum?: number;
  optimal?: boolean;
  profile: MeanProfile;
  /** The mesh and ψ, ω, T, as `encodeFields` in fields.ts writes them. */
  fields: Uint8Array;
}

export type EventType = 'fold' | 'hopf' | 'branch-point' | 'maximum-appears' | 'maximum-vanishes' | 'crossover';

export interface BranchEvent extends Parameters {
  type: EventType;
  nu: number;
  /** The track that appears, vanishes or takes the lead. */
  maximum?: number;
}

/** One step of a task. It is stored in one transaction or not at all. */
export interface Batch {
  solutions: SolvedRoll[];
  events: BranchEvent[];
  /** Sentences for the user, such as why a branch ends before its last stop. */
  notes: string[];
  /** How many of the task's stops are settled, with or without a solution. */
  stopsDone: number;
  /** Null in the last batch. */
  checkpoint: Uint8Array | null;
}

/** Reported at every Newton iteration. */
export interface Progress extends Parameters {
  iteration: number;
  /** Relative size of the Newton correction. */
  residual: number;
  unknowns: number;
}

export type Monitor = (progress: Progress) => void;

/** A computation that cannot go on. The message says where and why, in words for the user. */
export class SolveError extends Error {
  override name = 'SolveError';
}
