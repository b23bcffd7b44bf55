/** Scaling laws fitted to solutions and to imported tables. */
import * as z from 'zod';
import type { Fit, SavedFit } from '../fitting/fit.ts';
import { fitRequestSchema } from '../fitting/request.ts';
import { idSchema, nameSchema } from '../requests/schemas.ts';

const byId = z.strictObject({ id: idSchema });

export const fitsParams = {
  compute: z.strictObject({ request: fitRequestSchema }),
  save: z.strictObject({ request: fitRequestSchema, name: nameSchema.optional() }),
  list: z.strictObject({}),
  get: byId,
  rename: z.strictObject({ id: idSchema, name: nameSchema }),
  remove: byId,
  restore: byId,
};

export interface FitsReturns {
  /** Changes nothing. */
  compute: Fit;
  /** A fit that is already saved with the same points, and under this name if one is given, is not saved twice. */
  save: SavedFit;
  /** Oldest first. */
  list: SavedFit[];
  get: SavedFit;
  rename: SavedFit;
  remove: SavedFit;
  /** Undoes `remove`, for as long as this service is open. */
  restore: SavedFit;
}
