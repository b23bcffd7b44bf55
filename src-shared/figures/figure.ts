/** A figure as plain data. The same description is drawn on screen and exported. */
import * as z from 'zod';
import { samplesSchema } from './field/samples.ts';
import { textSchema } from './text.ts';

/** Null, NaN or infinity leaves a gap in a line, and so does a value ≤ 0 on a log axis. */
const values = z.array(z.custom<number | null>((value) => value === null || typeof value === 'number'));
const pair = z.tuple([z.number(), z.number()]);
/** How far each point's bar reaches below and above it. */
const errors = z.array(z.strictObject({ lower: z.number(), upper: z.number() }).nullable()).optional();
const fraction = z.number().min(0).max(1);

const colorSchema = z.union([
  /** A place in the theme's colour-blind-safe palette, which repeats. */
  z.int().min(0),
  z.enum(['ink', 'muted', 'paper']),
  /** For a family of curves: a place along an ordered colour map. */
  z.strictObject({ along: fraction }),
  z.string().regex(/^(#[\da-f]{3,8}|rgba?\([\d., ]+\))$/i),
]);
export const LINES = ['solid', 'dashed', 'dash-dot', 'dotted', 'none'] as const;
// prettier-ignore
export const MARKERS = ['circle', 'square', 'triangle', 'diamond', 'triangle-down', 'star', 'cross', 'plus'] as const;
/** `auto` is where it covers no data, or else `outside`: above the panel, or to the right of a wide one. */
// prettier-ignore
export const LEGEND_PLACES = [
  'auto', 'top-left', 'top-right', 'bottom-right', 'bottom-left', 'top', 'bottom', 'right', 'left',
  'outside', 'above', 'beside', 'none',
] as const;
export const SIDES = ['centre', 'left', 'right', 'above', 'below'] as const;

const lineSchema = z.enum(LINES);
const markerSchema = z.enum(MARKERS);

const axisSchema = z.strictObject({
  label: textSchema.optional(),
  scale: z.enum(['linear', 'log']).optional(),
  /** An end that is left out fits the data. */
  min: z.number().optional(),
  max: z.number().optional(),
  /** Where the labelled ticks go, and what they say instead of their values. */
  ticks: z.array(z.number()).max(200).optional(),
  tickLabels: z.array(textSchema).max(200).optional(),
  /** For a panel that shares this axis with its neighbour. The label still heads the CSV's column. */
  hideLabels: z.boolean().optional(),
});

const styleShape = {
  /** By default, the series' place in its panel. */
  color: colorSchema.optional(),
  /** Solid by default. */
  line: lineSchema.optional(),
  marker: markerSchema.optional(),
  open: z.boolean().optional(),
  /** Multiplies the usual width of the line and size of the markers. */
  weight: z.number().positive().max(10).optional(),
  opacity: fraction.optional(),
};

/** The layer of a document that it comes from. */
const source = z.strictObject({ kind: z.string(), layer: z.int() }).optional();

const stretchSchema = z.strictObject({ x: values, y: values, line: lineSchema, opacity: styleShape.opacity });

const seriesSchema = z
  .strictObject({
    ...styleShape,
    /** For the legend, tooltips and CSV. Series of one name and style share an entry in the legend. */
    name: textSchema.optional(),
    inLegend: z.boolean().optional(),
    x: values,
    y: values,
    xErrors: errors,
    yErrors: errors,
    /** What a click on each point reports, such as a solution's id. */
    ids: z.array(z.number().nullable()).optional(),
    /** The ids are those of orbits. */
    ofOrbits: z.boolean().optional(),
    /** A further line for each point's tooltip. */
    notes: z.array(z.string()).optional(),
    /** Drawn instead of the line through the points, where its style changes between them. */
    stretches: z.array(stretchSchema).optional(),
    /** Shaded behind the line, such as the range of Nu over each orbit. */
    band: z.strictObject({ x: values, lower: values, upper: values }).optional(),
    /** A line for reference: the axes do not grow to hold it, and it has no tooltip. */
    guide: z.boolean().optional(),
    source,
  })
  .refine(({ x, y }) => x.length === y.length, 'a series needs as many x as y');

/** Positions are in the units of the axes. */
const annotationSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('text'),
    text: textSchema,
    at: pair,
    /** `panel`: `at` is in fractions of the panel, from its lower left corner. */
    units: z.enum(['data', 'panel']).optional(),
    /** Where the text lies, seen from `at`. */
    side: z.enum(SIDES).optional(),
    color: colorSchema.optional(),
  }),
  z.strictObject({ type: z.literal('arrow'), from: pair, to: pair, color: colorSchema.optional() }),
  /** A line across the whole panel, at this value on this axis. */
  z.strictObject({
    type: z.literal('rule'),
    axis: z.enum(['x', 'y']),
    at: z.number(),
    line: lineSchema.optional(),
    color: colorSchema.optional(),
    weight: styleShape.weight,
  }),
  z.strictObject({ type: z.literal('band'), axis: z.enum(['x', 'y']), range: pair, color: colorSchema.optional() }),
]);

/** Vector art under the series, such as contours. Each path is x₀, y₀, x₁, y₁, …; holes wind the other way. */
const shapeSchema = z.strictObject({
  paths: z.array(z.array(z.number())),
  fill: colorSchema.optional(),
  stroke: colorSchema.optional(),
  line: lineSchema.optional(),
  weight: styleShape.weight,
  opacity: styleShape.opacity,
});

/** Steps of colour from `min` to `max`, to the right of the panel. */
const colorBarSchema = z.strictObject({
  label: textSchema.optional(),
  scale: axisSchema.shape.scale,
  min: z.number(),
  max: z.number(),
  colors: z.array(colorSchema).min(1).max(256),
  /** Where one colour gives way to the next. The steps are equal by default. */
  levels: z.array(z.number()).optional(),
  /** Whether values pass the lower and the upper end, which is then pointed. */
  pointed: z.tuple([z.boolean(), z.boolean()]).optional(),
});

/** `patch` draws it as a shaded area, and not as a line. */
const keySchema = z.strictObject({ ...styleShape, name: textSchema, source, patch: z.boolean().optional() });

const plotSchema = z.strictObject({
  x: axisSchema,
  y: axisSchema,
  series: z.array(seriesSchema),
  annotations: z.array(annotationSchema).optional(),
  shapes: z.array(shapeSchema).optional(),
  /** What the shapes were traced from, for the pointer and the CSV. */
  field: samplesSchema.optional(),
  title: textSchema.optional(),
  subtitle: textSchema.optional(),
  /** Further entries in the legend, such as what an open marker means. */
  keys: z.array(keySchema).optional(),
  /** `equal` draws a unit of x as long as a unit of y. */
  aspect: z.enum(['free', 'equal']).optional(),
  colorBar: colorBarSchema.optional(),
});

/** `box` is the inset's left, bottom, width and height, in fractions of its panel. */
const insetSchema = plotSchema.extend({ box: z.tuple([fraction, fraction, fraction, fraction]) });

const panelSchema = plotSchema.extend({
  /** It names the series of the insets too. */
  legend: z.enum(LEGEND_PLACES).optional(),
  insets: z.array(insetSchema).optional(),
  /** How many columns it takes. */
  span: z.int().min(1).max(12).optional(),
});

const ratios = z.array(z.number().positive()).min(1).max(12);

export const figureSchema = z.strictObject({
  /** Names the exported file, and is not drawn. */
  name: z.string().max(500).optional(),
  /** They fill the grid row by row. */
  panels: z.array(panelSchema).min(1).max(26),
  /** The relative widths of the columns; one column by default. */
  columns: ratios.optional(),
  /** The relative heights of the rows; equal by default. */
  rows: ratios.optional(),
  /** Marks the panels (a), (b), … */
  lettered: z.boolean().optional(),
  /** For the CSV, where the series do not hold the figure's numbers: a spectrum's errors, say. */
  table: z
    .strictObject({ headings: z.array(z.string()), rows: z.array(z.array(z.union([z.string(), values.element]))) })
    .optional(),
});

export type Color = z.infer<typeof colorSchema>;
export type LegendPlace = (typeof LEGEND_PLACES)[number];
export type LineStyle = z.infer<typeof lineSchema>;
export type Marker = z.infer<typeof markerSchema>;
export type Axis = z.infer<typeof axisSchema>;
export type Series = z.infer<typeof seriesSchema>;
export type Stretch = z.infer<typeof stretchSchema>;
export type Annotation = z.infer<typeof annotationSchema>;
export type Shape = z.infer<typeof shapeSchema>;
export type ColorBar = z.infer<typeof colorBarSchema>;
export type LegendKey = z.infer<typeof keySchema>;
export type Plot = z.infer<typeof plotSchema>;
export type Inset = z.infer<typeof insetSchema>;
export type Panel = z.infer<typeof panelSchema>;
export type Figure = z.infer<typeof figureSchema>;

export type Range = [number, number];

/** The part of a panel that shows. */
export interface View {
  x: Range;
  y: Range;
}

/** What is zoomed in on, by panel. */
export type Zoom = ReadonlyMap<number, View>;

/** A panel's letter. */
export const letterOf = (index: number): string => (index + 10).toString(36);

/** A point of a series, as a click or the pointer finds it. */
export interface PickedPoint {
  panel: number;
  series: number;
  index: number;
  /** A solution's or a mode's, unless it is said to be an event's or an orbit's. */
  id: number | null;
  isEvent: boolean;
  isOrbit: boolean;
  x: number;
  y: number;
}
