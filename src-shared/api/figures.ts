/** Figures: saved as documents, and drawn to files and movies. */
import * as z from 'zod';
import type { FigureDocument } from '../figures/document/document.ts';
import { checkDocument } from '../figures/document/file.ts';
import { figureSchema } from '../figures/figure.ts';
import { DEFAULT_PAGE, FIGURE_FORMATS, MOVIE_FORMATS, PAGE_LIMITS, type PageSetting } from '../figures/page.ts';
import { numberFrom } from '../requests/rules.ts';
import { idSchema } from '../requests/schemas.ts';

export const DOCUMENT_FORMATS = [...FIGURE_FORMATS, 'toml'] as const;
export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number];

export const MOVIE_LIMITS = { minRate: 1, maxRate: 50, maxFrames: 600 };

function setting(key: PageSetting): z.ZodNumber {
  const { name, unit, min, max } = PAGE_LIMITS[key];
  const error = `${name} must be from ${min} to ${max} ${unit}`;
  return z.number({ error }).min(min, { error }).max(max, { error });
}

/** Its complaints say where in the document the mistake is. */
const document = z.custom<FigureDocument>().transform((input) => checkDocument(input));
const byId = z.strictObject({ id: idSchema });

/** What moves: the snapshots of a run, the solutions of a branch, an orbit, or the mode that the document shows. */
const motionSchema = z.union([
  z.strictObject({ run: idSchema }),
  z.strictObject({ branch: idSchema }),
  z.strictObject({ orbit: idSchema }),
  z.literal('mode'),
]);
export type Motion = z.infer<typeof motionSchema>;

export const figuresParams = {
  render: z.strictObject({
    figure: figureSchema,
    format: z.enum(FIGURE_FORMATS),
    width: setting('width').default(DEFAULT_PAGE.width),
    height: setting('height').optional(),
    dpi: setting('dpi').default(DEFAULT_PAGE.dpi),
    fontSize: setting('fontSize').default(DEFAULT_PAGE.fontSize),
  }),
  draw: z.strictObject({ document, format: z.enum(DOCUMENT_FORMATS), dpi: setting('dpi').optional() }),
  movie: z.strictObject({
    document,
    motion: motionSchema,
    format: z.enum(MOVIE_FORMATS),
    dpi: setting('dpi').optional(),
    /** Frames a second. */
    rate: numberFrom('The frame rate', MOVIE_LIMITS.minRate, MOVIE_LIMITS.maxRate).optional(),
  }),
  save: z.strictObject({ id: idSchema.optional(), document }),
  list: z.strictObject({ deleted: z.boolean().default(false) }),
  get: byId,
  remove: byId,
  restore: byId,
};

export interface SavedFigure {
  id: number;
  name: string;
  document: FigureDocument;
  createdAt: string;
  updatedAt: string;
}

export interface Drawing {
  /** The contents of the file. */
  base64: string;
  /** What was left out, moved or is in doubt. */
  notes: string[];
  /** In millimetres. */
  width: number;
  height: number;
}

export interface FiguresReturns {
  /** A figure that carries its own numbers. */
  render: Drawing;
  /** A document, from what the library holds now. */
  draw: Drawing;
  movie: Drawing & { frames: number };
  /** As a new figure, unless `id` is given. */
  save: SavedFigure;
  /** Oldest first: those that are not deleted, or else those that are. */
  list: SavedFigure[];
  get: SavedFigure;
  remove: SavedFigure;
  restore: SavedFigure;
}
