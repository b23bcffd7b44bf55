/** What is to be fitted. */
import * as z from 'zod';
import {
  alphaSchema,
  idSchema,
  methodSchema,
  prandtlSchema,
  rayleighSchema,
  wallsSchema,
} from '../requests/schemas.ts';
import { LARGEST_EXPONENT, X_VARIABLES, Y_VARIABLES } from './variables.ts';

/** Where the points come from. A new kind needs only a way to give its samples. */
const sourceSchema = z.discriminatedUnion(
  'kind',
  [
    z.strictObject({ kind: z.literal('branch'), branch: idSchema }),
    z.strictObject({
      kind: z.literal('dataset'),
      dataset: idSchema,
      ra: z.number().positive().optional(),
      pr: z.union([z.number().positive(), z.literal('inf')]).optional(),
      /** For each column, the value or the range FROM:TO of the rows to fit. */
      where: z.record(z.string(), z.string()).optional(),
    }),
    z.strictObject({
      kind: z.literal('solutions'),
      run: idSchema.optional(),
      ra: rayleighSchema.optional(),
      pr: prandtlSchema.optional(),
      alpha: alphaSchema.optional(),
      walls: wallsSchema.optional(),
      method: methodSchema.optional(),
      /** The number of a track of maxima, or the highest maximum whichever track it is on. */
      track: z.union([idSchema, z.literal('optimal')], 'The track must be a number from 1 up, or optimal').optional(),
    }),
  ],
  'The source of a fit must be a branch, solutions or a dataset',
);

const boundSchema = z.number('The ends of the range must be positive, finite numbers').positive().optional();
const exponentRule = `The exponent must be a number from -${LARGEST_EXPONENT} to ${LARGEST_EXPONENT}`;

export const fitRequestSchema = z.strictObject({
  source: sourceSchema,
  x: z.enum(X_VARIABLES, `x must be one of ${X_VARIABLES.join(', ')}`).default('ra'),
  y: z.enum(Y_VARIABLES, `y must be one of ${Y_VARIABLES.join(', ')}`).default('nu'),
  /** The range of x, with both ends. An end that is left out is open. */
  from: boundSchema,
  to: boundSchema,
  /** Holds the exponent fixed. */
  exponent: z.number(exponentRule).min(-LARGEST_EXPONENT).max(LARGEST_EXPONENT).optional(),
  /** Weights each point of a table by its error. */
  weighted: z.boolean().optional(),
  /** Keeps the part of a branch that lies beyond this many folds. */
  folds: z.int('The number of folds must be a whole number from 0 up').nonnegative().optional(),
});

export type FitRequest = z.output<typeof fitRequestSchema>;
export type FitSource = FitRequest['source'];
