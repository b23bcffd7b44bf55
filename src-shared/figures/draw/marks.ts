/** What a figure is laid out into: paths and runs of text, on a page whose y points down. */

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  x: number;
  y: number;
}

export interface PathMark {
  type: 'path';
  /** Each is x₀, y₀, x₁, y₁, … */
  paths: number[][];
  closed?: boolean;
  /** If given, every point is the centre of a circle. */
  radius?: number;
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
