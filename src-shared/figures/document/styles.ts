/** How a layer of a document is drawn. Each setting stands by itself: a new colour changes no marker. */
import * as z from 'zod';
import { numberFrom, oneOf, rule } from '../../requests/rules.ts';
import { type Color, LINES, type Marker, MARKERS } from '../figure.ts';

/** In the order of the colour-blind-safe palette. */
export const PALETTE = ['blue', 'red', 'green', 'pink', 'orange', 'sky', 'wine', 'charcoal'] as const;
export const COLOR_NAMES = ['black', ...PALETTE, 'grey'] as const;

const colorRule = rule(`must be ${COLOR_NAMES.join(', ')}, or a code such as "#1f77b4"`);

export const labelSchema = z.string(rule('must be text of at most 2000 characters')).max(2000);
export const flagSchema = z.boolean(rule('must be true or false'));

export const styleShape = {
  /** For the legend and the CSV. */
  label: labelSchema.optional(),
  /** Whether it has an entry in the legend. */
  legend: flagSchema.optional(),
  color: z
    .string(colorRule)
    .regex(new RegExp(`^(${COLOR_NAMES.join('|')}|#([\\da-fA-F]{3}){1,2})$`))
    .optional(),
  line: oneOf('', LINES).optional(),
  marker: oneOf('', [...MARKERS, 'none']).optional(),
  open: flagSchema.optional(),
  /** Multiplies the usual width of the line and size of the markers. */
  weight: numberFrom('', 0.05, 10).optional(),
};

export type Style = z.infer<z.ZodObject<typeof styleShape>>;

/** On a dark screen, black is drawn in the colour of text. */
export function colorOf(name: string): Color {
  if (name === 'black' || name === 'grey') return name === 'black' ? 'ink' : 'muted';
  return name.startsWith('#') ? name : PALETTE.findIndex((each) => each === name);
}

const CURVE_MARKERS: Marker[] = ['circle', 'square', 'triangle', 'diamond', 'triangle-down'];

/** What the nth curve starts with. Shape as well as colour tells curves apart, for print in grey. */
export function nthStyle(place: number): { color: string; marker: Marker } {
  return { color: PALETTE[place % PALETTE.length], marker: CURVE_MARKERS[place % CURVE_MARKERS.length] };
}
