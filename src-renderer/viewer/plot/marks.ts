/** The few shapes that a contour plot is made of, in pixels with y downwards. */
import type { Interval } from '../../../src-shared/figures/field/samples.ts';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** All lengths scale with the font size. */
export interface Ink {
  text: string;
  muted: string;
  fontSize: number;
}

export interface PathMark {
  d: string;
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: number[];
  opacity?: number;
}

/** Centred vertically on y. */
export interface TextMark {
  text: string;
  x: number;
  y: number;
  align: 'left' | 'center' | 'right';
  fill: string;
  size: number;
  isItalic?: boolean;
  /** Reads upwards. */
  isTurned?: boolean;
}

export type Mark = PathMark | TextMark;

/** A generous mean for digits in DejaVu Sans, in font sizes. */
const CHARACTER_WIDTH = 0.62;

export function textWidth(texts: string[], size: number): number {
  return CHARACTER_WIDTH * size * Math.max(0, ...texts.map(({ length }) => length));
}

/** The width of an ordinary line. */
export function hairline({ fontSize }: Ink): number {
  return fontSize / 13;
}

export function polyline(...points: [number, number][]): string {
  return points.map(([x, y], k) => `${k ? 'L' : 'M'}${x.toFixed(2)} ${y.toFixed(2)}`).join('');
}

export function rectangle({ x, y, width, height }: Box): string {
  return `${polyline([x, y], [x + width, y], [x + width, y + height], [x, y + height])}Z`;
}

export function across({ x, width }: Box, [from, to]: Interval): (value: number) => number {
  return (value) => x + (width * (value - from)) / (to - from);
}

export function upward({ y, height }: Box, [from, to]: Interval): (value: number) => number {
  return (value) => y + (height * (to - value)) / (to - from);
}
