/** The linear stability of saved solutions. A `stability` run, or a sweep with `stability`, computes it. */
import * as z from 'zod';
import type { Prandtl } from '../notation/prandtl.ts';
import type { StateSymmetry, Symmetry } from '../results/records.ts';
import { type Walls, idSchema } from '../requests/schemas.ts';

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

/** Wavenumbers on the half-height, like α: across the rolls, from 0 to α/2, and along their axis. */
export interface Wavevector {
  bloch: number;
  spanwise: number;
}

export type InstabilityKind =
  'eckhaus' | 'zigzag' | 'cross-roll' | 'skewed-varicose' | 'knot' | 'oscillatory' | 'other';

export interface WaveSurvey {
  /** Null if nothing grows by more than its error. */
  fastest: (Wavevector & Pick<Eigenvalue, 're' | 'im'> & { kind: InstabilityKind }) | null;
  /** The instabilities that grow in the limit of long waves, however slowly. */
  longWaves: InstabilityKind[];
  /** The leading growth rate, to about 1e-3, by `bloch` and then by `spanwise`. */
  map: { bloch: number[]; spanwise: number[]; growth: number[][] };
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
  /** Of the solution, unless it has both of a roll's. */
  stateSymmetry?: StateSymmetry;
}

type Place = Record<'ra' | 'alpha', number>;
type OnEdge = Place & { side: 'low' | 'high' };

/** A long wave's wavevector is short, and only gives its direction. `error` is that of `alpha`. */
export type BalloonEdge = OnEdge & Wavevector & { kind: InstabilityKind; frequency: number; error: number };

/** As far as its run has got. Each list ascends in Ra. */
export interface Balloon {
  run: number;
  pr: Prandtl;
  walls: Walls;
  boundary: BalloonEdge[];
  /** Where one side's instability gives way to another. */
  corners: (OnEdge & Record<'below' | 'above', InstabilityKind>)[];
  /** Where the band closes, between these two instabilities. */
  top?: Place & Record<'low' | 'high', InstabilityKind>;
  /** The rolls of the greatest Nu, and where they leave the band. */
  optima: Place[];
  optimumLimit?: OnEdge & { kind: InstabilityKind };
}

export interface StabilityReturns {
  /**
   * The spectrum that `run` found, or else the solution's fullest: one with modes if there is one, and of the fewest
   * kinds of perturbation. Null if none.
   */
  get: Spectrum | null;
  balloon: Balloon;
}
