/** Figures as files. */
import * as z from 'zod';
import { figureSchema } from '../figures/figure.ts';
import { DEFAULT_PAGE, FIGURE_FORMATS, PAGE_LIMITS, type Page } from '../figures/page.ts';

function setting(key: keyof Page): z.ZodDefault<z.ZodNumber> {
  const { name, unit, min, max } = PAGE_LIMITS[key];
  const error = `${name} must be from ${min} to ${max} ${unit}`;
  return z.number({ error }).min(min, { error }).max(max, { error }).default(DEFAULT_PAGE[key]);
}

export const figuresParams = {
  render: z.strictObject({
    figure: figureSchema,
    format: z.enum(FIGURE_FORMATS),
    width: setting('width'),
    height: setting('height'),
    dpi: setting('dpi'),
    fontSize: setting('fontSize'),
  }),
};

export interface FiguresReturns {
  /** The contents of the file. */
  render: { base64: string };
}
