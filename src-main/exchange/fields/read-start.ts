/** Reads and checks a file of fields, and puts them in the solver's units. */
import type * as z from 'zod';
import { FIELD_UNITS, GRID_LIMITS, type StartSummary } from '../../../src-shared/api/exchange.ts';
import { ServiceError } from '../../../src-shared/api/errors.ts';
import { fromPrandtl } from '../../../src-shared/notation/prandtl.ts';
import { alphaSchema, prandtlSchema, rayleighSchema, wallsSchema } from '../../../src-shared/requests/schemas.ts';
import { oneOf, wholeNumberFrom } from '../../../src-shared/requests/rules.ts';
import { neutralRayleigh } from '../../../src-solver/analysis/onset.ts';
import type { Parameters } from '../../../src-solver/parameters.ts';
import { FileProblem, type Hdf5Reader, readHdf5 } from './hdf5.ts';
import { fromFile, scalesOf } from './units.ts';

export interface GriddedStart {
  summary: StartSummary;
  parameters: Parameters;
  folds: number;
  /** The even steps of x in one period. A row may have one more value, which repeats its first. */
  columns: number;
  y: Float64Array;
  fields: Record<'psi' | 'T' | 'omega', Float64Array>;
}

/** Coordinates may have been rounded to float32. */
const SLACK = 1e-5;
/** A guess may be rough, but one this far from the plates' temperatures is in other units. */
const PLATE_SLACK = 0.25;

export async function readStart(bytes: Uint8Array, file: string): Promise<GriddedStart> {
  try {
    return await readHdf5(bytes, startIn);
  } catch (cause) {
    throw cause instanceof FileProblem ? new ServiceError('library', `${file}: ${cause.message}`, { cause }) : cause;
  }
}

function attribute<T>(reader: Hdf5Reader, name: string, schema: z.ZodType<T>): T {
  const value = reader.attribute(name);
  const result = schema.safeParse(value === Infinity ? 'inf' : value);
  if (result.success) return result.data;
  if (value === undefined) throw new FileProblem(`It has no attribute "${name}", which a starting state needs.`);
  throw new FileProblem(`Its attribute "${name}" is wrong. ${result.error.issues[0].message}.`);
}

function axis(reader: Hdf5Reader, name: string): Float64Array {
  const { shape, values } = reader.dataset(name);
  if (shape.length !== 1 || values.length < GRID_LIMITS.minSide || values.some((at, i) => i && at <= values[i - 1])) {
    throw new FileProblem(`"${name}" must be a list of at least ${GRID_LIMITS.minSide} ascending positions.`);
  }
  return values;
}

function stepsInPeriod(x: Float64Array, period: number): number {
  const fits = (steps: number): boolean => x.every((at, i) => Math.abs((at - x[0]) / period - i / steps) < SLACK);
  const steps = [x.length, x.length - 1].find(fits);
  if (steps) return steps;
  throw new FileProblem(`"x" must cover one period in even steps; by "alpha" and "units" the period is ${period}.`);
}

function startIn(reader: Hdf5Reader): GriddedStart {
  const ra = attribute(reader, 'Ra', rayleighSchema);
  const pr = attribute(reader, 'Pr', prandtlSchema);
  const alpha = attribute(reader, 'alpha', alphaSchema);
  const walls = attribute(reader, 'walls', wallsSchema);
  const units = attribute(reader, 'units', oneOf('The units', FIELD_UNITS));
  const folds = attribute(reader, 'folds', wholeNumberFrom('The count of folds', 0, 100).default(0));
  if (ra <= neutralRayleigh(alpha, walls)) throw new FileProblem(`Its Ra = ${ra} is below onset for its α = ${alpha}.`);

  const parameters = { ra, pr: fromPrandtl(pr), alpha };
  const scales = scalesOf(units, parameters);
  const x = axis(reader, 'x');
  const y = fromFile(axis(reader, 'y'), scales.y);
  const [nx, ny] = [x.length, y.length];
  if (Math.abs(y[0] + 1) > SLACK || Math.abs(y[ny - 1] - 1) > SLACK) {
    throw new FileProblem(`In ${units} units "y" must run from ${scales.y.offset - scales.y.factor} to 1.`);
  }
  const columns = stepsInPeriod(x, (scales.x.factor * 2 * Math.PI) / alpha);
  const field = (name: keyof GriddedStart['fields']): Float64Array => {
    const { shape, values } = reader.dataset(name);
    if (shape.join() === `${ny},${nx}`) return fromFile(values, scales[name]);
    throw new FileProblem(`"${name}" has the shape (${shape.join(', ')}); it must be (ny, nx) = (${ny}, ${nx}).`);
  };
  const fields = { psi: field('psi'), T: field('T'), omega: field('omega') };
  if (fields.T.subarray(0, nx).some((value) => Math.abs(value - 1) > PLATE_SLACK)) {
    throw new FileProblem('"T" must be 1 on the bottom plate, which is its first row.');
  }
  if (fields.psi.every((value) => value === 0)) throw new FileProblem('"psi" is zero everywhere: there is no roll.');
  return { summary: { ra, pr, alpha, walls, units, nx, ny }, parameters, folds, columns, y, fields };
}
