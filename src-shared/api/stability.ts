/** The linear stability of saved solutions. A `stability` run, or a sweep with `stability`, computes it. */
import * as z from 'zod';
import type { BalloonPart } from '../../src-solver/balloon/results.ts';
import type { WaveSurvey, Wavevector } from '../../src-solver/waves/results.ts';
import type { Prandtl } from '../notation/prandtl.ts';
import type { Symmetry } from '../results/records.ts';
import { type Walls, idSchema } from '../requests/schemas.ts';

export type { BalloonEdge } from '../../src-solver/balloon/results.ts';
export type { InstabilityKind } from '../../src-solver/waves/results.ts';

export const stabilityParams = {
  get: z.strictObject({ solution: idSchema, run: idSchema.optional() }),
  balloon: z.strictObject({ run: idSchema }),
};

/** A growth rate `re` and a frequency `im` ≥ 0: a complex pair is listed once. */
export interface Eigenvalue {
  re: number;
  im: number;
  /** To the half-turn; for a Bloch or spanwise wave, to the shift by half a period with y → −y. */
  symmetry: Symmetry;
  /** Only where modes may break it. */
  mirror?: Symmetry;
  /** Estimated absolute error. */
  error: number;
}

/** `wave` is one wavevector. */
export type Perturbations = 'mirror' | 'planar' | 'wave' | 'all';

export interface Spectrum {
  solution: number;
  run: number;
  perturbations: Perturbations;
  /** Of the eigenvalues, for `wave` and `all`. */
  wavevector?: Wavevector;
  /** For `all`. */
  survey?: WaveSurvey;
  /** Largest real part first. Mode n belongs to the nth, from 1. */
  eigenvalues: Eigenvalue[];
  /** Rates are per free-fall time, or at Pr = ∞ per diffusion time over the half-height. */
  timeUnit: 'free-fall' | 'diffusion';
  /** What did not converge. */
  notes: string[];
  /** Whether something that did not converge may be a growing mode. */
  mayHideGrowth: boolean;
  /** A sweep keeps no modes; a `stability` run does. */
  hasModes: boolean;
}

/** As far as its run has got. Each list ascends in Ra. */
export interface Balloon extends BalloonPart {
  run: number;
  pr: Prandtl;
  walls: Walls;
}

export interface StabilityReturns {
  /**
   * The spectrum that `run` found, or else the solution's fullest: one with modes if there is one, and of the fewest
   * kinds of perturbation. Null if none.
   */
  get: Spectrum | null;
  balloon: Balloon;
}
