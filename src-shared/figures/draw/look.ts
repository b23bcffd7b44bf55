/** Colours and type. Every length in a figure is a multiple of the size of its type. */
import { interpolateViridis } from 'd3-scale-chromatic';
import type { Color, LineStyle } from '../figure.ts';

export interface Look {
  ink: string;
  muted: string;
  paper: string;
  /** Of the axes' box and ticks. */
  frame: string;
  /** No grid is drawn without it. */
  grid?: string;
  isDark: boolean;
  fontFamily: string;
  /** The size of the type. */
  em: number;
  /** The thinnest line. */
  hairline: number;
  /** The width of a text in type of size 1. */
  measure: (text: string, italic: boolean) => number;
}

/** Okabe and Ito's colour-blind-safe set, with a wine red for its yellow, which is faint on white. */
const ON_LIGHT = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#882255', '#555555'];
const ON_DARK = ['#56b4e9', '#f5853f', '#2fc79b', '#e59ac4', '#f0e442', '#8c9eff', '#e6ab3c', '#bbbbbb'];

export function paletteColor(index: number, isDark: boolean): string {
  const palette = isDark ? ON_DARK : ON_LIGHT;
  return palette[index % palette.length];
}

export function resolveColor(color: Color, look: Look): string {
  if (typeof color === 'number') return paletteColor(color, look.isDark);
  // The end of the map that is nearest to the background is left out.
  if (typeof color === 'object') return interpolateViridis(look.isDark ? 0.3 + 0.7 * color.along : 0.85 * color.along);
  return color === 'ink' || color === 'muted' || color === 'paper' ? look[color] : color;
}

const DASHES: Partial<Record<LineStyle, number[]>> = {
  dashed: [0.5, 0.3],
  'dash-dot': [0.7, 0.25, 0.12, 0.25],
  dotted: [0.12, 0.22],
};

export function dashOf(line: LineStyle | undefined, { em }: Look): number[] | undefined {
  return DASHES[line ?? 'solid']?.map((length) => length * em);
}
