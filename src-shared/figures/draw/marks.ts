/** What a figure is laid out into: paths and runs of text, on a page whose y points down. */

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  x: number;
  y: number;
}

export type Position = [x: number, y: number];

export interface PathMark {
  type: 'path';
  /** Each is x₀, y₀, x₁, y₁, … */
  paths: number[][];
  closed?: boolean;
  /** After its first point, a path goes on by cubic Bézier curves: two control points, then the next point. */
  curved?: boolean;
  /** The paths are repeated about each of these points, as markers are. */
  at?: Position[];
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: number[];
  opacity?: number;
  clip?: Box;
}

/** Starts at x, with its middle at y. */
export interface TextMark {
  type: 'text';
  text: string;
  x: number;
  y: number;
  size: number;
  italic: boolean;
  /** Reads upwards. */
  turned: boolean;
  color: string;
}

export type Mark = PathMark | TextMark;

/** How far the baseline lies below the middle of a line, in ems: half of the face's ascent less its descent. */
export const BASELINE = 0.337;

export type Pen = Pick<CanvasPath, 'moveTo' | 'lineTo' | 'bezierCurveTo' | 'closePath'>;

/** Finer than any printer, and it halves the size of a file. */
export const rounded = (length: number): number => Math.round(length * 100) / 100;

export function trace({ paths, curved, closed, at = [[0, 0]] }: PathMark, pen: Pen): void {
  for (const [left, top] of at) {
    for (const path of paths) {
      const x = (index: number): number => rounded(left + path[index]);
      const y = (index: number): number => rounded(top + path[index + 1]);
      pen.moveTo(x(0), y(0));
      for (let n = 2; n < path.length; n += curved ? 6 : 2) {
        if (curved) pen.bezierCurveTo(x(n), y(n), x(n + 2), y(n + 2), x(n + 4), y(n + 4));
        else pen.lineTo(x(n), y(n));
      }
      if (closed) pen.closePath();
    }
  }
}

export function rectangle({ x, y, width, height }: Box, style: Omit<PathMark, 'type' | 'paths'>): PathMark {
  return { type: 'path', paths: [[x, y, x + width, y, x + width, y + height, x, y + height]], closed: true, ...style };
}

/** False for NaN. A point on the edge is inside, whatever the rounding. */
export function contains(box: Box, x: number, y: number, margin = 1e-6): boolean {
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  return x >= box.x - margin && x <= right + margin && y >= box.y - margin && y <= bottom + margin;
}

/** The part of a segment inside a box, as fractions of its length (Liang and Barsky's method). */
export function clipSegment(box: Box, x: number, y: number, dx: number, dy: number): [number, number] | undefined {
  if (!Number.isFinite(dx + dy)) return undefined;
  if (contains(box, x, y) && contains(box, x + dx, y + dy)) return [0, 1];
  const across = [(box.x - x) / dx, (box.x + box.width - x) / dx];
  const down = [(box.y - y) / dy, (box.y + box.height - y) / dy];
  const from = Math.max(0, Math.min(...across), Math.min(...down));
  const to = Math.min(1, Math.max(...across), Math.max(...down));
  return from < to ? [from, to] : undefined;
}
