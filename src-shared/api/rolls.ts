/** Runs, and the rolls and branches that they find. */
import * as z from 'zod';
import { gridSchema, stencilSchema } from '../requests/flow-map.ts';
import type { Branch, Counterpart, LogLine, Results, Run, SolutionDetail } from '../results/records.ts';
import { DEFAULTS, LIMITS } from '../requests/limits.ts';
import {
  alphaSchema,
  idSchema,
  nameSchema,
  prandtlSchema,
  rayleighSchema,
  requestSchema,
  wallsSchema,
} from '../requests/schemas.ts';

const byId = z.strictObject({ id: idSchema });
const byIds = z.strictObject({ ids: z.array(idSchema) });
const walls = wallsSchema.default(DEFAULTS.walls);

export const runsParams = {
  check: z.strictObject({ request: requestSchema }),
  submit: z.strictObject({ request: requestSchema }),
  list: z.strictObject({ deleted: z.boolean().default(false) }),
  get: byId,
  log: byId,
  notes: byId,
  wait: byId,
  pause: byId,
  resume: byId,
  cancel: byId,
  extend: z.strictObject({ id: idSchema, to: z.number() }),
  reorder: byIds,
  rename: z.strictObject({ id: idSchema, name: nameSchema }),
  delete: byIds,
  restore: byIds,
};

export const solutionsParams = {
  list: z.strictObject({
    run: idSchema.optional(),
    branch: idSchema.optional(),
    pr: prandtlSchema.optional(),
    walls: wallsSchema.optional(),
  }),
  get: byId,
  crossCheck: z.strictObject({ id: idSchema, grid: gridSchema.optional(), stencil: stencilSchema.optional() }),
  counterparts: byId,
};

export const branchesParams = {
  /** With `deleted`, those that are deleted too. */
  list: z.strictObject({ run: idSchema.optional(), deleted: z.boolean().default(false) }),
  update: z.strictObject({ id: idSchema, name: nameSchema.optional(), note: z.string().optional() }),
};

export const onsetParams = {
  describe: z.strictObject({ walls, ra: rayleighSchema.optional(), alpha: alphaSchema.optional() }),
  curve: z.strictObject({ walls, upTo: rayleighSchema, points: z.int().min(2).max(LIMITS.maxPoints).default(200) }),
};

export interface Submission {
  run: Run;
  /** `library`: the run is already done. `resumed`: an unfinished run of the same request goes on. */
  outcome: 'started' | 'resumed' | 'library';
}

export interface OnsetPoint {
  ra: number;
  alpha: number;
}

export interface Onset {
  critical: OnsetPoint;
  /** Onset at the given α. Null if none was given. */
  neutralRa: number | null;
  /** The α between which rolls grow at the given Ra. Null if none was given, or it is below onset. */
  band: { lower: number; upper: number } | null;
}

export interface RollReturns {
  runs: {
    /** Validates a request and counts its points. Changes nothing. */
    check: { points: number; notes?: string[] };
    submit: Submission;
    /** Oldest first: those that are not deleted, or else those that are. */
    list: Run[];
    get: Run;
    log: LogLine[];
    /** What bears on its results beyond the notes in its log: other states in the library, and a missed tolerance. */
    notes: string[];
    /**
     * Resolves once the run is neither queued nor running, also if it failed or the service closes.
     * If it was submitted or resumed here while another process owned it, and that process goes, it is taken over.
     */
    wait: Run;
    pause: Run;
    /** Queues an interrupted, paused, failed or cancelled run again. Any other is returned as it is. */
    resume: Run;
    cancel: Run;
    /** Moves the end of a finished sweep's range, or of an evolution's time, to `to`, and queues what is new. */
    extend: Run;
    /** Moves these runs to the front of the queue, in this order. */
    reorder: Run[];
    /** Its branches follow, but for those that the user has named. */
    rename: Run;
    /** Pauses runs and hides them, with their branches. What they computed stays in the library. */
    delete: Run[];
    restore: Run[];
  };
  solutions: {
    /** A run's or a branch's points come in the order asked for; the whole library's by id. */
    list: Results;
    get: SolutionDetail;
    /** Submits a solve with the other engine, from this solution and at its parameters. */
    crossCheck: Submission;
    /** What the other engine found of the same state, or in a cross-check of this one; the most accurate first. */
    counterparts: Counterpart[];
  };
  branches: { list: Branch[]; update: Branch };
  onset: {
    describe: Onset;
    /** The neutral curve where it lies below Ra = `upTo`, by ascending α. */
    curve: OnsetPoint[];
  };
}
