/** A field evaluated on a grid, as plain JSON. Nothing here says where it came from. */
import * as z from 'zod';
import { fromBase64, toBase64 } from '../../transport/base64.ts';

export const FIELD_QUANTITIES = ['temperature', 'psi', 'omega', 'u', 'v', 'flux'] as const;
export type FieldQuantity = (typeof FIELD_QUANTITIES)[number];

/** Both measure length in half-heights h. A `thermal` velocity is in κ/h, and stays finite at Pr = ∞. */
export const unitsSchema = z.enum(['free-fall', 'thermal']);
export type FieldUnits = z.infer<typeof unitsSchema>;

export type Interval = [from: number, to: number];

export const MAX_SAMPLES_PER_AXIS = 801;
/** Narrower than this, neighbouring samples would differ only by rounding. */
export const MIN_WINDOW = 1e-7;

const intervalWithin = (low: number, high: number): z.ZodType<Interval, Interval> =>
  z
    .tuple([z.number().min(low).max(high), z.number().min(low).max(high)])
    .refine(([from, to]) => to - from >= MIN_WINDOW, `must ascend, by at least ${MIN_WINDOW}`);

/** `phase` is x as a fraction of the period, so that one window suits cells of any width. */
export const windowSchema = z.strictObject({ phase: intervalWithin(0, 1), y: intervalWithin(-1, 1) });
export type FieldWindow = z.infer<typeof windowSchema>;

export const WHOLE_PERIOD: FieldWindow = { phase: [0, 1], y: [-1, 1] };

const positions = z.array(z.number()).min(2).max(MAX_SAMPLES_PER_AXIS);

export const samplesSchema = z
  .strictObject({
    quantity: z.enum(FIELD_QUANTITIES),
    units: unitsSchema,
    isDifference: z.boolean().optional(),
    /** Seen from above: `y` is then z, along the rolls. */
    isPlan: z.boolean().optional(),
    /** 2π/α. */
    period: z.number().positive(),
    /** The grid, ascending and uneven. Its ends are those of the window. */
    x: positions,
    y: positions,
    /** By `packValues`, row by row from the bottom. */
    values: z.base64(),
    /** ψ on the same grid, for streamlines. */
    psi: z.base64().optional(),
    /** The mean of T over the whole period, at each y. */
    meanTemperature: z.array(z.number()),
    /** Where any element has an edge inside the window. */
    edges: z.strictObject({ x: z.array(z.number()), y: z.array(z.number()) }),
    /** The left, right, bottom and top of each element, cut to the window. */
    boxes: z.array(z.tuple([z.number(), z.number(), z.number(), z.number()])).optional(),
  })
  .refine(
    ({ x, y, values, psi = values }) =>
      [values, psi].every(({ length }) => length === 4 * Math.ceil((4 * x.length * y.length) / 3)),
    'must hold one value for each point of its grid',
  );
export type FieldSamples = z.infer<typeof samplesSchema>;

/** Base64 of little-endian float32. */
export function packValues(values: ArrayLike<number>): string {
  return toBase64(new Uint8Array(new Float32Array(values).buffer));
}

export function unpackValues(packed: string): Float32Array {
  return new Float32Array(fromBase64(packed).buffer);
}

export function extentOf(ascending: number[]): Interval {
  return [ascending[0], ascending[ascending.length - 1]];
}

/** Bilinear interpolation of unpacked values. */
export function valueAt(grid: Pick<FieldSamples, 'x' | 'y'>, values: Float32Array, x: number, y: number): number {
  const [[i, s], [j, t]] = [locate(grid.x, x), locate(grid.y, y)];
  const onRow = (row: number): number =>
    (1 - s) * values[row * grid.x.length + i] + s * values[row * grid.x.length + i + 1];
  return (1 - t) * onRow(j) + t * onRow(j + 1);
}

/** The interval that holds a position, and how far along it that lies. */
export function locate(ascending: number[], position: number): [index: number, fraction: number] {
  let index = 0;
  while (index < ascending.length - 2 && ascending[index + 1] < position) index++;
  return [index, (position - ascending[index]) / (ascending[index + 1] - ascending[index])];
}
