/** A solution's fields on a grid, as files for other programs, and back. */
import * as z from 'zod';
import type { Prandtl } from '../notation/prandtl.ts';
import type { Run } from '../results/records.ts';
import {
  alphaSchema,
  idSchema,
  modeSchema,
  nameSchema,
  prandtlSchema,
  rayleighSchema,
  wallsSchema,
  type Walls,
} from '../requests/schemas.ts';
import { LIMITS } from '../requests/limits.ts';
import { numberFrom, oneOf, wholeNumberFrom } from '../requests/rules.ts';

export const FIELD_FORMATS = ['h5', 'vtk', 'vtr'] as const;
export const GRID_SPACINGS = ['chebyshev', 'uniform'] as const;
export const FIELD_LAYOUTS = ['nusselt', 'dedalus'] as const;
export const FIELD_UNITS = ['half-height', 'full-height'] as const;
/** The five fields of the largest grid take 200 MB. */
export const GRID_LIMITS = { minSide: 8, maxSide: 16_385, maxPoints: 5_000_000 };

export type FieldFormat = (typeof FIELD_FORMATS)[number];
export type GridSpacing = (typeof GRID_SPACINGS)[number];
export type FieldLayout = (typeof FIELD_LAYOUTS)[number];
export type FieldUnits = (typeof FIELD_UNITS)[number];

/** What a file of fields says about itself, or shows. */
export interface StartSummary {
  layout: FieldLayout;
  /** Dedalus writes neither. */
  ra: number | undefined;
  pr: Prandtl | undefined;
  /** Of one pair of rolls. */
  alpha: number;
  pairs: number;
  walls: Walls;
  units: FieldUnits;
  nx: number;
  ny: number;
  /** Dedalus's write numbers, and the one that was read. */
  writes?: number[];
  write?: number;
  /** What was found or assumed. */
  notes: string[];
}

const side = (name: string): z.ZodOptional<z.ZodInt> =>
  wholeNumberFrom(`The number of points in ${name}`, GRID_LIMITS.minSide, GRID_LIMITS.maxSide).optional();
const file = {
  base64: z.string('The contents of a file must be in base64'),
  file: z.string().max(1000),
  ra: rayleighSchema.optional(),
  pr: prandtlSchema.optional(),
  walls: wallsSchema.optional(),
  write: z.int('A write must be a whole number').optional(),
};

export const exchangeParams = {
  exportFields: z.strictObject({
    /** A solution, or an orbit at `phase` degrees of its period. */
    solution: idSchema.optional(),
    orbit: idSchema.optional(),
    phase: numberFrom('The phase', 0, 360).optional(),
    format: oneOf('The format', FIELD_FORMATS),
    layout: oneOf('The layout', FIELD_LAYOUTS).default('nusselt'),
    /** In Nusselt's layout, half-height units and Chebyshev points by default. */
    units: oneOf('The units', FIELD_UNITS).optional(),
    spacing: oneOf('The spacing', GRID_SPACINGS).optional(),
    /** Adds this mode to the roll. The amplitude is its largest temperature, as in an evolution. */
    mode: modeSchema.optional(),
    amplitude: numberFrom('The amplitude', LIMITS.minAmplitude, LIMITS.maxAmplitude).optional(),
    /** Repeats the period to fill a wider box. */
    pairs: wholeNumberFrom('The number of pairs of rolls', 1, 64).optional(),
    nx: side('x'),
    ny: side('y'),
  }),
  previewStart: z.strictObject(file),
  importStart: z.strictObject({
    ...file,
    alpha: alphaSchema.optional(),
    tolerance: z.number().optional(),
    name: nameSchema.optional(),
  }),
};

export type FieldChoice = Omit<z.output<typeof exchangeParams.exportFields>, 'solution' | 'orbit' | 'phase'>;

export interface ExchangeReturns {
  /** A count of points that is not given is chosen to fit. `nuError` is the relative error of Nu summed on the grid. */
  exportFields: { base64: string; nx: number; ny: number; nuError: number; notes?: string[] };
  /** Changes nothing. */
  previewStart: StartSummary;
  /** Submits a solve that starts from an HDF5 file's fields, at the file's parameters unless others are given. */
  importStart: { run: Run };
}
