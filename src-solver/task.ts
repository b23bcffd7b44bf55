/** What a solver is asked to do and what it hands back. All of it is plain, cloneable data. */
import type { BalloonPart } from './balloon/results.ts';
import type { BranchOrigin, CurveSample, SolvedOrbit } from './bifurcations/results.ts';
import type { Parameters, Walls } from './parameters.ts';
import type { StateSymmetry } from './symmetry.ts';
import type { WaveSurvey, Wavevector } from './waves/results.ts';

export type Method = 'direct' | 'flowmap';
export type TrackChoice = 'first' | 'second' | 'all';

/** The paper's discretisation. What is left out, the solver chooses. */
export interface FlowMapSettings {
  /** Points over the whole period, and from plate to plate. A grid that is given is never changed. */
  grid?: { nx: number; ny: number };
  /** Points in the finite differences in y: odd, and 3 in the paper. */
  stencil?: number;
  /** The time T of G_T = (X_T − X)/T. */
  time?: number;
}

interface TaskSettings {
  method: Method;
  walls: Walls;
  /** The largest relative error in Nu that a result may have, unless the user fixes the grid. It sets the mesh of a spectrum too. */
  tolerance: number;
  flowMap?: FlowMapSettings;
  /** Gives each solution its spectrum, and locates Hopf and branch points between them. */
  stability?: boolean;
  /** Lets modes, and an evolution, break the roll's mirror symmetry. */
  perturbations?: 'planar';
  /** Ends the task at its first event of this kind. */
  stopAt?: 'fold' | 'hopf' | 'branch-point' | 'period-doubling' | 'torus' | 'any';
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

/** The leading eigenvalues and modes of the chosen seed. It has one stop. */
export interface StabilityTask extends TaskSettings {
  kind: 'stability';
  /** How many to find at least for each symmetry; a complex pair counts once. */
  count: number;
  /** Bloch and spanwise waves: of one wavevector, or the fastest of all. */
  waves?: Wavevector | 'all';
}

/** The band of stable rolls at each of `rayleighs`, which ascend. */
export interface BalloonTask extends TaskSettings {
  kind: 'balloon';
  pr: number;
  rayleighs: number[];
  /** Whether the values of Ra are only a ladder, which ends where the band closes and has more rungs there. */
  endsAtTop?: boolean;
}

/** Perturbs the chosen seed and steps it in time with the flow-map engine. Its stops are hundredths of its time. */
export interface EvolveTask extends TaskSettings {
  kind: 'evolve';
  /** When it ends, in free-fall units. */
  duration: number;
  /** When it begins, if it goes on from the end of an earlier task. */
  since?: number;
  /** `mode` counts from 1 in the order of `Spectrum.eigenvalues`; `seed` makes the noise repeatable. */
  perturbation: { kind: 'noise'; seed: number } | { kind: 'mode'; mode: number };
  /** The perturbation's largest temperature. */
  amplitude: number;
}

export const EVOLVE_STOPS = 100;

/** Follows the steady states or the orbits that are born at an event. `stops` ascend `along` one of its parameters. */
export interface SwitchTask extends TaskSettings {
  kind: 'switch';
  along: keyof Parameters;
  stops: Parameters[];
  /** From a Hopf point: the largest relative error in an orbit's mean Nu. */
  orbitTolerance?: number;
}

/** Follows an event as a curve. `stops` differ from it only `along` one parameter, all on one side, the nearest first. */
export interface FollowTask extends TaskSettings {
  kind: 'follow';
  along: keyof Parameters;
  /** The parameter that is solved for. */
  free: keyof Parameters;
  stops: Parameters[];
}

/** Follows the rolls through `stops`, which rise or fall `along` one parameter, and then each branch that bifurcates. */
export interface DiagramTask extends TaskSettings {
  kind: 'diagram';
  along: keyof Parameters;
  stops: Parameters[];
  /** The most bifurcations between the rolls and a branch. */
  depth: number;
  orbitTolerance: number;
}

export type Task =
  BranchTask | MaximaTask | StabilityTask | EvolveTask | BalloonTask | SwitchTask | FollowTask | DiagramTask;

/** How a state was come by. */
export interface Lineage {
  /**
   * Where the way to it began: at onset, at a `saved` standard state, at a solution that the user chose, or at imported
   * fields. Libraries before format 5 did not record it.
   */
  origin: 'onset' | 'saved' | 'chosen' | 'import' | 'unknown';
  /** Whether it is known to be the state that a solve at its parameters gives in an empty library. */
  standard: boolean;
  /** What the way met, such as a fold, in sentences for the user. */
  notes: string[];
}

export const UNKNOWN_LINEAGE: Lineage = { origin: 'unknown', standard: false, notes: [] };

/** A saved solution to start from. */
export interface Seed {
  parameters: Parameters;
  fields: Uint8Array;
  folds: number;
  lineage: Lineage;
  /** The user named this one, so the solver may not start from onset instead. */
  chosen: boolean;
}

export interface TaskStart {
  seed?: Seed;
  /** What a switch or a follow starts from, with the parameters of its state. */
  event?: BranchEvent;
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
  /** The root mean square of the horizontal mean of u, and the speed of a travelling wave. Both are times H/κ, like Pe. */
  meanFlow: number;
  drift: number;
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

/** A growth rate `re` and a frequency `im` ≥ 0: a complex pair is listed once. */
export interface Eigenvalue {
  re: number;
  im: number;
  /** What the mode does to the half-turn; for a Bloch wave or a state with only the glide, to that. */
  symmetry: 'keeps' | 'breaks';
  /** Only where modes may break it. */
  mirror?: 'keeps' | 'breaks';
  /** Estimated absolute error. */
  error: number;
}

export interface Spectrum {
  /** Largest real part first, with none missing in between. */
  eigenvalues: Eigenvalue[];
  /** Free-fall time vanishes at Pr = ∞, where rates are in units of κ over the half-height squared. */
  timeUnit: 'free-fall' | 'diffusion';
  /** What did not converge, in sentences for the user. */
  notes: string[];
  /** Whether something that did not converge may be a growing mode. */
  mayHideGrowth: boolean;
  /** Of Bloch and spanwise waves, with `bloch` from 0 to α/2. */
  wavevector?: Wavevector;
  survey?: WaveSurvey;
}

/** An eigenvalue's mode. Each part is saved like a solution's fields; a real mode has no `im`. */
export interface Mode {
  re: Uint8Array;
  im?: Uint8Array;
}

/** The next stretch of an evolution. */
export interface EvolutionStretch {
  /** Nu is the mean of the two plates'; `distance` is the root mean square of T minus the steady T. */
  samples: { time: number[]; nu: number[]; distance: number[]; meanFlow?: number[] };
  /** The state at the last sample, as the sum of a part that the half-turn keeps and one that it negates; and two more that the mirror negates. */
  snapshot: { keeps: Uint8Array; breaks: Uint8Array; oddKeeps?: Uint8Array; oddBreaks?: Uint8Array };
  /** These describe the whole evolution so far, and replace the last stretch's. */
  summary: EvolutionSummary;
}

export interface EvolutionSummary {
  /** Of the steady roll on the evolution's own grid. */
  steadyNu: number;
  /** Its relative difference from a converged solution. Evolutions begun before format 5 lack it. */
  steadyNuError?: number;
  /** Of the mode that it started from. */
  eigenvalue?: Eigenvalue;
  /** The time average over the later half. */
  meanNu: number;
  /** Fitted while the perturbation is small; null until there is enough of that. */
  growthRate: number | null;
  frequency: number | null;
  grid: { nx: number; ny: number; stencil: number };
}

/** The paper's checks of a flow-map grid. */
export interface GridChecks {
  nx: number;
  ny: number;
  stencil: number;
  /** Grid points within 1/Nu of a plate. */
  boundaryLayerPoints: number;
  /** The highest Fourier mode's energy over the greatest, in T or v, whichever is larger. */
  spectralTail: number;
  /** The relative change in Nu when the grid is doubled. */
  doublingChange: number;
}

export interface SolvedRoll extends Parameters, Diagnostics {
  /** Index into the task's `stops` or `rayleighs`. A stop may get several solutions, or none. */
  stop: number;
  /** Folds that its branch has rounded, those of a chosen start included. */
  folds: number;
  symmetry: StateSymmetry;
  lineage: Lineage;
  /** For a maximum of Nu over α: the number of its track, and whether no other is higher, if that is known. */
  maximum?: number;
  optimal?: boolean;
  spectrum?: Spectrum;
  gridChecks?: GridChecks;
  profile: MeanProfile;
  /** The mesh and ψ, ω, T, as `encodeFields` in fields.ts writes them. */
  fields: Uint8Array;
}

export type EventType =
  'fold' | 'hopf' | 'branch-point' | 'maximum-appears' | 'maximum-vanishes' | 'crossover' | 'period-doubling' | 'torus';

export interface BranchEvent extends Parameters {
  type: EventType;
  nu: number;
  /** The track that appears, vanishes or takes the lead. */
  maximum?: number;
  /** For a Hopf or branch point: the eigenvalue that crosses. */
  frequency?: number;
  symmetry?: Eigenvalue['symmetry'];
  mirror?: Eigenvalue['mirror'];
  /** Of the state there, unless it has both of a roll's. */
  stateSymmetry?: StateSymmetry;
  /** At a junction with a branch that repeats within the cell: how many times it does. 1 is for two layers of rolls. */
  repeats?: number;
  /** If it is an event of a periodic orbit. `nu` is then the mean. */
  period?: number;
  /** The state there, saved like a solution's or an orbit's. */
  fields: Uint8Array;
  /** The neutral eigenvector of a fold, a Hopf point or a branch point, on the same mesh. */
  mode?: Mode;
}

/** One step of a task. It is stored in one transaction or not at all. */
export interface Batch {
  solutions: SolvedRoll[];
  events: BranchEvent[];
  /** Sentences for the user, such as why a branch ends before its last stop. */
  notes: string[];
  /** From a stability task: one mode for each eigenvalue. */
  stability?: Spectrum & { modes: Mode[] };
  evolution?: EvolutionStretch;
  balloon?: BalloonPart;
  orbits?: SolvedOrbit[];
  /** From a follow: the next points of its curve, those between the stops too. */
  curve?: CurveSample[];
  /** From a switch or a diagram: the branch that all of this batch lies on. The rolls of a diagram have none. */
  branch?: { number: number; origin: BranchOrigin };
  /** How many of the task's stops are settled, with or without a solution. */
  stopsDone: number;
  /** Null in the last batch. */
  checkpoint: Uint8Array | null;
  /** In the last batch of a task that can be extended: the checkpoint that the extension starts from. */
  ending?: Uint8Array;
}

/** Reported at every Newton iteration. */
export interface Progress extends Parameters {
  iteration: number;
  /** Relative size of the Newton correction. */
  residual: number;
  unknowns: number;
  /** The route or the part of a branch that is being tried. */
  activity?: string;
}

export type Monitor = (progress: Progress) => void;

/** A computation that cannot go on. The message says where and why, in words for the user. */
export class SolveError extends Error {
  override name = 'SolveError';
}

/** No other route will help. */
export class OutOfMemory extends SolveError {
  /** The bytes that would have been enough, if a larger allowance is all that it takes. */
  readonly needed: number | undefined;

  constructor(message: string, options: ErrorOptions & { needed?: number } = {}) {
    super(message, options);
    this.needed = options.needed;
  }
}

/** Returns the failure of a computation for which there is another way. Other errors are thrown on. */
export function recoverable<T>(compute: () => T): T | SolveError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof SolveError && !(error instanceof OutOfMemory)) return error;
    throw error;
  }
}
