import type * as z from 'zod';
import { GRID_LIMITS, type StartSummary } from '../../../src-shared/api/exchange.ts';
import type { Prandtl } from '../../../src-shared/notation/prandtl.ts';
import type { Walls } from '../../../src-shared/requests/schemas.ts';
import { FileProblem, type Hdf5Reader } from './hdf5.ts';
import type { PlaneFields } from './snapshot.ts';

/** What the user says of a file. */
export interface Given {
  ra?: number | undefined;
  pr?: Prandtl | undefined;
  walls?: Walls | undefined;
  write?: number | undefined;
}

/** Fields in the solver's units. */
export interface GriddedStart {
  summary: StartSummary;
  /** The Ra that the fields are of, which may differ from the one to solve at. */
  ra: number | undefined;
  folds: number;
  fields: PlaneFields;
}

/** Coordinates may have been rounded to float32. */
export const SLACK = 1e-5;

/** Undefined if the file has none. */
export function attribute<T>(reader: Hdf5Reader, name: string, schema: z.ZodType<T>): T | undefined {
  const value = reader.attribute(name);
  if (value === undefined) return undefined;
  const result = schema.safeParse(value === Infinity ? 'inf' : value);
  if (result.success) return result.data;
  throw new FileProblem(`Its attribute "${name}" is wrong. ${result.error.issues[0].message}.`);
}

export function axis(reader: Hdf5Reader, path: string): Float64Array {
  const values = reader.values(path);
  if (
    reader.shape(path)?.length !== 1 ||
    values.length < GRID_LIMITS.minSide ||
    values.some((at, i) => i && at <= values[i - 1])
  ) {
    throw new FileProblem(`"${path}" must be a list of at least ${GRID_LIMITS.minSide} ascending positions.`);
  }
  return values;
}

export function isEven(x: Float64Array, period: number, steps = x.length): boolean {
  return x.every((at, i) => Math.abs((at - x[0]) / period - i / steps) < SLACK);
}
