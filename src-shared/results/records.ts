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
  /** For a branch that a switch or a diagram found at a bifurcation. */
  origin?: BranchOrigin;
  solutions: number;
}

/** The bifurcation at which a branch is born. One from a Hopf point holds orbits, and no solutions. */
export interface BranchOrigin extends Point {
  type: 'hopf' | 'branch-point';
  nu: number;
  /** What the new branch keeps; an orbit, at every instant. */
  symmetry: StateSymmetry;
  /** `supercritical` if it leaves on the side where the mode grows. A junction has none. */
  criticality?: 'supercritical' | 'subcritical';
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
  /** For a maximum of Nu over α: the number of its track, and whether no other is higher, if that is known. */
  maximum?: number;
  optimal?: boolean;
  nuWall: number;
  nuViscous: number;
  nuThermal: number;
  dNuDAlpha: number;
  dNuDRa: number;
  boundaryLayer: number;
  unknowns: number;
  /** Folds that its branch had rounded. Outside any run or branch, the fewest of all that passed through it. */
  folds: number;
  symmetry: StateSymmetry;
  /** The root mean square of the horizontal mean of u, and the speed of a travelling wave. Both are times H/κ, like Pe. */
  meanFlow: number;
  drift: number;
  lineage: Lineage;
  /** The solution it was continued from. */
  parent: number | null;
  /** Of the program that computed it. */
  version: string;
  /** From the flow map. */
  gridChecks?: GridChecks;
  /** Once it has a spectrum. */
  stability?: StabilitySummary;
}

/**
 * A roll has mirrors between the rolls, and a half-turn about each roll's centre. A mixed mode keeps the first, and a
 * tilted roll the second. A travelling wave keeps none, or the glide: a shift by half a period with y → −y.
 */
export type StateSymmetry = 'mirror+half-turn' | 'mirror' | 'half-turn' | 'glide' | 'none';

export interface Lineage {
  /**
   * Where the way that first found it began: at onset, at a `saved` standard state, at a solution that the user chose,
   * at imported fields, or at the `bifurcation` of a switch or a diagram. Libraries before format 5 did not record it.
   */
  origin: 'onset' | 'saved' | 'chosen' | 'import' | 'bifurcation' | 'unknown';
  /** Whether it is known to be the state that a solve at its parameters gives in an empty library. */
  standard: boolean;
  /** What the way to it met, such as a fold. */
  notes: string[];
}

/** What a solution is to one run or branch. Another may come to the same state by another way. */
export type Role = Pick<Solution, 'folds' | 'maximum' | 'optimal'>;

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

/** What a mode does to one of the roll's symmetries. */
export type Symmetry = 'keeps' | 'breaks';

/** `undecided`: a growth rate is within its error of zero, or a mode that did not converge may grow. */
export type Verdict = 'stable' | 'unstable' | 'undecided';

export interface StabilitySummary {
  /** Of the leading eigenvalue. */
  growthRate: number;
  frequency: number;
  /** How many of the eigenvalues found grow by more than their error; a complex pair counts once. */
  unstable: number;
  verdict: Verdict;
  /** Left out where they keep the mirror. */
  perturbations?: 'planar';
}

export interface SolutionDetail extends Solution {
  /** The horizontal mean of T, with y ascending from −1 to 1. */
  profile: { y: number[]; temperature: number[] };
  /** The most accurate solution of each other state that the library holds at these parameters. */
  otherStates: Pick<Solution, 'id' | 'nu'>[];
}

export const EVENT_TYPES = [
  'fold',
  'crossover',
  'maximum-appears',
  'maximum-vanishes',
  'hopf',
  'branch-point',
  'period-doubling',
  'torus',
] as const;
export type EventType = (typeof EVENT_TYPES)[number];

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
  mirror?: Symmetry;
  /** Of the state there, unless it has both of a roll's. */
  stateSymmetry?: StateSymmetry;
  /** At a junction with a branch that repeats within the cell: how many times it does. */
  repeats?: number;
  /** If it is an event of a periodic orbit. `nu` is then the mean. */
  period?: number;
  /** Whether the library has the state there, which events found before format 5 lack. */
  hasState: boolean;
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
