/** Reads fields in Nusselt's own layout, which states its parameters and units. */
import type * as z from 'zod';
import { FIELD_UNITS } from '../../../src-shared/api/exchange.ts';
import { fromPrandtl } from '../../../src-shared/notation/prandtl.ts';
import { alphaSchema, prandtlSchema, rayleighSchema, wallsSchema } from '../../../src-shared/requests/schemas.ts';
import { oneOf, wholeNumberFrom } from '../../../src-shared/requests/rules.ts';
import { FileProblem, type Hdf5Reader } from './hdf5.ts';
import { completed, type Snapshot } from './snapshot.ts';
import { attribute, axis, isEven, SLACK, type Given, type GriddedStart } from './start.ts';
import { fromFile, scalesOf } from './units.ts';

/** A guess may be rough, but one this far from the plates' temperatures is in other units. */
const PLATE_SLACK = 0.25;

/** `summary.alpha` is that of the whole box. */
export function readNusselt(reader: Hdf5Reader, given: Given): GriddedStart {
  const needed = <T>(name: string, schema: z.ZodType<T>, otherwise?: T): T => {
    const value = attribute(reader, name, schema) ?? otherwise;
    if (value === undefined) throw new FileProblem(`It has no attribute "${name}", which a starting state needs.`);
    return value;
  };
  const ra = needed('Ra', rayleighSchema, given.ra);
  const pr = needed('Pr', prandtlSchema, given.pr);
  const alpha = needed('alpha', alphaSchema);
  const walls = needed('walls', wallsSchema, given.walls);
  const units = needed('units', oneOf('The units', FIELD_UNITS));
  const folds = needed('folds', wholeNumberFrom('The count of folds', 0, 100), 0);
  if (walls !== (given.walls ?? walls)) throw new FileProblem(`Its plates are ${walls}, not ${given.walls}.`);
  if (given.write !== undefined) throw new FileProblem('It holds one state, and has no writes to choose from.');

  const scales = scalesOf(units, { ra, pr: fromPrandtl(pr), alpha });
  const x = axis(reader, 'x');
  const y = fromFile(axis(reader, 'y'), scales.y);
  const [nx, ny] = [x.length, y.length];
  // Gauss points and the centres of cells stop short of a plate, by less than a step.
  const isNearPlate = (gap: number, step: number): boolean => gap > -SLACK && gap < 0.75 * step;
  if (!isNearPlate(y[0] + 1, y[1] - y[0]) || !isNearPlate(1 - y[ny - 1], y[ny - 1] - y[ny - 2])) {
    throw new FileProblem(`In ${units} units "y" must run from ${scales.y.offset - scales.y.factor} to 1.`);
  }
  const period = (scales.x.factor * 2 * Math.PI) / alpha;
  const columns = [nx, nx - 1].find((steps) => isEven(x, period, steps));
  if (!columns)
    throw new FileProblem(`"x" must cover one period in even steps; by "alpha" and "units" the period is ${period}.`);

  const field = (name: 'T' | keyof Snapshot['flow']): Float64Array => {
    const [values, shape = []] = [reader.values(name), reader.shape(name)];
    if (shape.join() === `${ny},${nx}`) return fromFile(values, scales[name]).filter((_, n) => n % nx < columns);
    throw new FileProblem(`"${name}" has the shape (${shape.join(', ')}); it must be (ny, nx) = (${ny}, ${nx}).`);
  };
  const names = reader.shape('omega') ? (['psi', 'omega'] as const) : (['psi', 'u', 'v'] as const);
  const flow = Object.fromEntries(names.filter((name) => reader.shape(name)).map((name) => [name, field(name)]));
  const fields = completed({ nx: columns, width: (2 * Math.PI) / alpha, y, T: field('T'), flow });
  if (fields.T.subarray(0, columns).some((value) => Math.abs(value - 1) > PLATE_SLACK)) {
    throw new FileProblem('"T" must be 1 on the bottom plate, which is its first row.');
  }
  return {
    summary: { layout: 'nusselt', ra, pr, alpha, walls, units, nx, ny, pairs: 1, notes: [] },
    ra,
    folds,
    fields,
  };
}
