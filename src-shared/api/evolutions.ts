/** Perturbed rolls stepped in time. An evolution is known by the id of its `evolve` run. */
import * as z from 'zod';
import type { Eigenvalue } from './stability.ts';
import type { Run } from '../results/records.ts';
import { type EvolveRequest, idSchema } from '../requests/schemas.ts';

export const evolutionsParams = {
  list: z.strictObject({ solution: idSchema.optional() }),
  get: z.strictObject({ run: idSchema, since: z.int().min(0).default(0) }),
};

/** Nu is the mean of the two plates'; `distance` is the root mean square of T minus the steady T. */
export interface EvolutionSamples {
  time: number[];
  nu: number[];
  distance: number[];
  /** Where the mirror may break: the root mean square of the horizontal mean of u, times H/κ. */
  meanFlow?: number[];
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

export interface Evolution {
  run: Run & { request: EvolveRequest };
  /** How many stretches are stored. They count from 1, and each ends in a snapshot. */
  stretches: number;
  /** Null until the first stretch is stored. */
  summary: EvolutionSummary | null;
}

export interface EvolutionDetail extends Evolution {
  /** Of the stretches after the first `since`. Give `stretches` as the next `since`. */
  samples: EvolutionSamples;
  /** The time of every stretch's snapshot, whatever `since` is. */
  snapshotTimes: number[];
}

export interface EvolutionsReturns {
  /** Oldest first. */
  list: Evolution[];
  get: EvolutionDetail;
}
