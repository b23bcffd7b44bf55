/** The linear stability of saved solutions. A `stability` run, or a sweep with `stability`, computes it. */
import * as z from 'zod';
import type { Symmetry } from '../results/records.ts';
import { idSchema } from '../requests/schemas.ts';

export const stabilityParams = {
  get: z.strictObject({ solution: idSchema, run: idSchema.optional() }),
};

/** A growth rate `re` and a frequency `im` ≥ 0: a complex pair is listed once. */
export interface Eigenvalue {
  re: number;
  im: number;
  symmetry: Symmetry;
  /** Estimated absolute error. */
  error: number;
}

export interface Spectrum {
  solution: number;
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

export interface StabilityReturns {
  /** The spectrum that `run` found, or else the solution's fullest: one with modes if there is one. Null if none. */
  get: Spectrum | null;
}
