/** A figure as a document: what to draw from the library, and how. docs/figures.md describes each key. */
import * as z from 'zod';
import { LIMITS } from '../../requests/limits.ts';
import { numberFrom, oneOf, rule, wholeNumberFrom } from '../../requests/rules.ts';
import { LEGEND_PLACES } from '../figure.ts';
import { PAGE_LIMITS, PRESET_NAMES, type PageSetting } from '../page.ts';
import { QUANTITY_NAMES } from '../quantities.ts';
import { layerSchema, listOf, numberSchema, type Layer } from './layers.ts';
import { flagSchema, labelSchema } from './styles.ts';

export const MAX_PANELS = 26;
const MAX_COLUMNS = 12;

const table = rule('must be a table of settings');

export const axisSchema = z.strictObject(
  {
    /** What branches, fits and laws are plotted by. Fields and histories bring their own axes. */
    quantity: oneOf('', QUANTITY_NAMES).optional(),
    scale: oneOf('', ['linear', 'log']).optional(),
    min: numberSchema.optional(),
    max: numberSchema.optional(),
    label: labelSchema.optional(),
    ticks: listOf(numberSchema, 'numbers', 200).optional(),
    tickLabels: listOf(labelSchema, 'labels', 200).optional(),
  },
  table,
);

const plotShape = {
  title: labelSchema.optional(),
  subtitle: labelSchema.optional(),
  x: axisSchema.optional(),
  y: axisSchema.optional(),
  /** y is divided by prefactor · x^exponent. */
  compensate: z
    .strictObject(
      { prefactor: z.number(rule('must be a positive number')).positive().optional(), exponent: numberSchema },
      table,
    )
    .optional(),
  /** They are drawn in this order, which is also that of the legend. */
  layers: listOf(layerSchema, 'layers', 2000),
};

const fraction = numberFrom('', 0, 1);
const boxRule = rule('must be four fractions of the panel: left, bottom, width and height');

export const insetSchema = z.strictObject(
  { box: z.tuple([fraction, fraction, fraction, fraction], boxRule).optional(), ...plotShape },
  table,
);

export const panelSchema = z.strictObject(
  {
    legend: oneOf('', LEGEND_PLACES).optional(),
    /** How many columns it takes. */
    span: wholeNumberFrom('', 1, MAX_COLUMNS).optional(),
    ...plotShape,
    insets: listOf(insetSchema, 'insets', 10).optional(),
  },
  table,
);

const setting = (key: PageSetting): z.ZodOptional<z.ZodNumber> =>
  numberFrom('', PAGE_LIMITS[key].min, PAGE_LIMITS[key].max).optional();
const ratios = listOf(z.number(rule('must be a positive number')).positive(), 'numbers', MAX_COLUMNS).optional();

export const documentSchema = z.strictObject(
  {
    name: z
      .string(rule(`must be text of 1 to ${LIMITS.maxNameLength} characters`))
      .min(1)
      .max(LIMITS.maxNameLength)
      .optional(),
    /** When the first run was made in the library that the ids refer to. Only files have it. */
    library: z.string().max(100).optional(),
    preset: oneOf('', PRESET_NAMES).optional(),
    width: setting('width'),
    height: setting('height'),
    fontSize: setting('fontSize'),
    columns: wholeNumberFrom('', 1, MAX_COLUMNS).optional(),
    /** Relative widths of the columns, and heights of the rows. */
    widths: ratios,
    heights: ratios,
    letters: flagSchema.optional(),
    /** The panels of a column share their x axis, and those of a row their y axis. */
    shareX: flagSchema.optional(),
    shareY: flagSchema.optional(),
    /** Fields of one quantity share a colour scale. */
    shareColors: flagSchema.optional(),
    panels: z
      .array(panelSchema, rule(`must be 1 to ${MAX_PANELS} tables, each headed [[panels]]`))
      .min(1)
      .max(MAX_PANELS),
  },
  table,
);

export type FigureDocument = z.infer<typeof documentSchema>;
export type PanelDocument = z.infer<typeof panelSchema>;
export type InsetDocument = z.infer<typeof insetSchema>;
export type PlotDocument = Omit<InsetDocument, 'box'>;
export type AxisDocument = z.infer<typeof axisSchema>;

/** Each panel, followed by its insets. */
export function plotsOf({ panels }: FigureDocument): PlotDocument[] {
  return panels.flatMap((panel) => [panel, ...(panel.insets ?? [])]);
}

export function mapLayers(document: FigureDocument, change: (layer: Layer) => Layer): FigureDocument {
  const changed = <T extends PlotDocument>(plot: T): T => ({ ...plot, layers: plot.layers.map(change) });
  const panels = document.panels.map((panel) => ({
    ...changed(panel),
    ...(panel.insets && { insets: panel.insets.map(changed) }),
  }));
  return { ...document, panels };
}

/** Where each panel lies. They fill the grid row by row. */
export function cellsOf({ panels, columns = 1 }: FigureDocument): { row: number; column: number; span: number }[] {
  let [row, next] = [0, 0];
  return panels.map((panel) => {
    const span = Math.min(panel.span ?? 1, columns);
    if (next + span > columns) [row, next] = [row + 1, 0];
    return { row, column: (next += span) - span, span };
  });
}

export function rowCount(document: FigureDocument): number {
  return cellsOf(document)[document.panels.length - 1].row + 1;
}
