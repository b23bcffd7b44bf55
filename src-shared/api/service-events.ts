/** What the service tells its subscribers about the runs that it owns or waits for, and of other changes. */
import type { Orbit } from './bifurcations.ts';
import type { EvolutionSamples, EvolutionSummary } from './evolutions.ts';
import type { Spectrum } from './stability.ts';
import type { BranchEvent, LogLine, Point, Run, Solution } from '../results/records.ts';

export interface NewtonStep extends Point {
  iteration: number;
  /** Relative size of the Newton correction. */
  residual: number;
  unknowns: number;
  /** The route or the part of a branch that is being tried. */
  activity?: string;
}

export interface RunProgress {
  run: number;
  points: number;
  pointsDone: number;
  /** Of the estimated work, from 0 to 1. */
  fraction: number;
  /** Null until there is something to estimate it from. */
  secondsLeft: number | null;
  /** The latest iteration of any of the run's solvers. */
  newton: NewtonStep | null;
}

export interface AddedStretch {
  /** Its number, from 1. */
  stretch: number;
  samples: EvolutionSamples;
  summary: EvolutionSummary;
}

/** `runs` is anything that another program did. The others are told of whoever changed them. */
export type LibraryPart = 'runs' | 'deletedRuns' | 'branches' | 'datasets' | 'fits' | 'figures';

export type ServiceEvent =
  | { type: 'library-changed'; parts: LibraryPart[] }
  | { type: 'run-changed'; run: Run }
  | ({ type: 'progress' } & RunProgress)
  | { type: 'solutions-added'; run: number; solutions: Solution[] }
  | { type: 'events-added'; run: number; events: BranchEvent[] }
  | { type: 'orbits-added'; run: number; orbits: Orbit[] }
  /** The curve of a `follow` run has new points. */
  | { type: 'curve-extended'; run: number }
  /** Follows the `solutions-added` that carries the solution with its new summary. */
  | { type: 'spectrum-added'; run: number; spectrum: Spectrum }
  | ({ type: 'stretch-added'; run: number } & AddedStretch)
  | ({ type: 'log' } & LogLine);

export type ServiceListener = (event: ServiceEvent) => void;
