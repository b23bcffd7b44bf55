/** A solution's fields on a grid, as files for other programs, and back. */
import * as z from 'zod';
import type { Prandtl } from '../notation/prandtl.ts';
import type { Run } from '../results/records.ts';
import { alphaSchema, idSchema, nameSchema, prandtlSchema, rayleighSchema, type Walls } from '../requests/schemas.ts';
import { oneOf, wholeNumberFrom } from '../requests/rules.ts';

export const FIELD_FORMATS = ['h5', 'vtk', 'vtr'] as const;
export const GRID_SPACINGS = ['chebyshev', 'uniform'] as const;
export const FIELD_UNITS = ['half-height', 'full-height'] as const;
/** The five fields of the largest grid take 200 MB. */
export const GRID_LIMITS = { minSide: 8, maxSide: 16_385, maxPoints: 5_000_000 };

export type FieldFormat = (typeof FIELD_FORMATS)[number];
export type GridSpacing = (typeof GRID_SPACINGS)[number];
export type FieldUnits = (typeof FIELD_UNITS)[number];

/** What a file of fields says about itself. */
export interface StartSummary {
  ra: number;
  pr: Prandtl;
  alpha: number;
  walls: Walls;
  units: FieldUnits;
  nx: number;
  ny: number;
}

const side = (name: string): z.ZodOptional<z.ZodInt> =>
  wholeNumberFrom(`The number of points in ${name}`, GRID_LIMITS.minSide, GRID_LIMITS.maxSide).optional();
const file = { base64: z.string('The contents of a file must be in base64'), file: z.string().max(1000) };

export const exchangeParams = {
  exportFields: z.strictObject({
    solution: idSchema,
    format: oneOf('The format', FIELD_FORMATS),
    units: oneOf('The units', FIELD_UNITS).default('half-height'),
    spacing: oneOf('The spacing', GRID_SPACINGS).default('chebyshev'),
    nx: side('x'),
    ny: side('y'),
  }),
  previewStart: z.strictObject(file),
  importStart: z.strictObject({
    ...file,
    ra: rayleighSchema.optional(),
    pr: prandtlSchema.optional(),
    alpha: alphaSchema.optional(),
    tolerance: z.number().optional(),
    name: nameSchema.optional(),
  }),
};

export interface ExchangeReturns {
  /** A count of points that is not given is chosen to fit. `nuError` is the relative error of Nu summed on the grid. */
  exportFields: { base64: string; nx: number; ny: number; nuError: number };
  /** Changes nothing. */
  previewStart: StartSummary;
  /** Submits a solve that starts from an HDF5 file's fields, at the file's parameters unless others are given. */
  importStart: { run: Run };
}
