/** What the library holds, as the service hands it out. Every record survives JSON unchanged. */
import type { Prandtl } from '../notation/prandtl.ts';
import type { Method, RunRequest, Walls } from '../requests/schemas.ts';

export interface Point {
  ra: number;
  pr: Prandtl;
  alpha: number;
}

/** `interrupted` is a queued or running run whose owner has gone. */
export type RunState = 'queued' | 'running' | 'paused' | 'interrupted' | 'done' | 'failed' | 'cancelled';

/** Whether a live process owns the run. */
export const isActive = ({ state }: { state: RunState }): boolean => state === 'queued' || state === 'running';

export interface Run {
  id: number;
  /** The user's name for it, or else a description of the request. */
  name: string;
  request: RunRequest;
  state: RunState;
  /** Why it failed. */
  error: string | null;
  /** Lower goes first in the queue. */
  position: number;
  /** A point is one (Ra, Pr, α), or one (Ra, Pr) however many maxima it has. An evolution's are hundredths. */
  points: number;
  pointsDone: number;
  solutions: number;
  /** ISO 8601, in UTC. */
  createdAt: string;
  finishedAt: string | null;
}

export interface LogLine {
  run: number;
  time: string;
  /** A `note` bears on the results, such as why a branch ends early; a `warning` tells of a restarted solver. */
  level: 'note' | 'warning' | 'error';
  text: string;
}

export interface Branch {
  id: number;
  run: number;
  name: string;
  note: string;
  /** The parameter that varies along it. */
  along: 'ra' | 'pr' | 'alpha';
  /** The number of its track, for a branch of maxima. */
  maximum?: number;
  solutions: number;
}

export interface Solution extends Point {
  id: number;
  nu: number;
  /** Estimated relative error of `nu`. */
  nuError: number;
  pe: number;
  re: number;
  method: Method;
  walls: Walls;
  /** For a maximum of Nu over α: the number of its track, and whether no other maximum is higher. */
  maximum?: number;
  optimal?: boolean;
  nuWall: number;
  nuViscous: number;
  nuThermal: number;
  dNuDAlpha: number;
  dNuDRa: number;
  boundaryLayer: number;
  unknowns: number;
  /** Folds rounded on the way from onset. */
  folds: number;
  /** The solution it was continued from, or was offered as a start. */
  parent: number | null;
  /** Of the program that computed it. */
  version: string;
  /** From the flow map. */
  gridChecks?: GridChecks;
  /** Once it has a spectrum. */
  stability?: StabilitySummary;
}

/** The paper's checks of a flow-map grid. */
export interface GridChecks {
  nx: number;
  ny: number;
  stencil: number;
  /** Grid points within 1/Nu of a plate. */
  boundaryLayerPoints: number;
  /** The highest Fourier mode's energy over the greatest. */
  spectralTail: number;
  /** The relative change in Nu when the grid is doubled. */
  doublingChange: number;
}

/** What a mode does to the roll's half-turn symmetry. Every mode keeps the mirrors. */
export type Symmetry = 'keeps' | 'breaks';

export interface StabilitySummary {
  /** Of the leading eigenvalue. */
  growthRate: number;
  frequency: number;
  /** How many of the eigenvalues found grow; a complex pair counts once. 0 means stable. */
  unstable: number;
}

export interface SolutionDetail extends Solution {
  /** The horizontal mean of T, with y ascending from −1 to 1. */
  profile: { y: number[]; temperature: number[] };
}

export type EventType = 'fold' | 'hopf' | 'branch-point' | 'maximum-appears' | 'maximum-vanishes' | 'crossover';

export interface BranchEvent extends Point {
  id: number;
  type: EventType;
  nu: number;
  walls: Walls;
  /** The track that appears, vanishes or takes the lead. */
  maximum?: number;
  /** For a Hopf or branch point: of the eigenvalue that crosses. */
  frequency?: number;
  symmetry?: Symmetry;
}

/** A solution at the same parameters from the other engine. */
export interface Counterpart {
  solution: Solution;
  /** Each is the counterpart's value over the original's, minus 1. */
  differences: { nu: number; nuWall: number; pe: number };
}

export interface Results {
  solutions: Solution[];
  events: BranchEvent[];
}
