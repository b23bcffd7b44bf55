/** The flow map's discretisation, as a request gives it. What is left out, the solver chooses. */
import * as z from 'zod';
import { LIMITS } from './limits.ts';
import { numberFrom, rule } from './rules.ts';

const { minNx, maxNx, minNy, maxNy, maxGridPoints, minStencil, maxStencil, minMapTime, maxMapTime } = LIMITS;

const nxRule = rule(`The grid's points in x must be an even number from ${minNx} to ${maxNx}`);
const nyRule = rule(`The grid's points in y must be a whole number from ${minNy} to ${maxNy}`);
const stencilRule = rule(`The stencil must be an odd number from ${minStencil} to ${maxStencil}`);

/** Points over the whole period, and from plate to plate. */
export const gridSchema = z
  .strictObject(
    { nx: z.int(nxRule).min(minNx).max(maxNx).multipleOf(2), ny: z.int(nyRule).min(minNy).max(maxNy) },
    'A grid must be just nx and ny',
  )
  .refine(({ nx, ny }) => nx * ny <= maxGridPoints, `A grid may have at most ${maxGridPoints} points`);

export const stencilSchema = z
  .int(stencilRule)
  .min(minStencil)
  .max(maxStencil)
  .refine((stencil) => stencil % 2 === 1, stencilRule);

export const mapTimeSchema = numberFrom("The flow map's time", minMapTime, maxMapTime);

export type Grid = z.output<typeof gridSchema>;

/** Room for a whole stencil between each plate and the middle. */
export function fewestRows(stencil: number): number {
  return 2 * stencil + 1;
}

/** As in "64x61, stencil 3". Empty if neither is given. */
export function describeGrid(grid: Grid | undefined, stencil: number | undefined): string {
  return [grid && `${grid.nx}x${grid.ny}`, stencil && `stencil ${stencil}`].filter(Boolean).join(', ');
}
