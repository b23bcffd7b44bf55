/**
 * Reads a snapshot or a checkpoint of Dedalus. Such a file states no units, signs, plates or parameters, so they are
 * found from the balances that a steady flow obeys:
 *   Nu = ⟨|∇T|²⟩ = −T_y on the plates,   Nu − 1 = ⟨vT⟩/κ,   κ⟨ω²⟩ = ⟨vT⟩,   with κ = 4/√Ra.
 */
import { formatNumber, formatRayleigh } from '../../../src-shared/notation/numbers.ts';
import { toAlpha } from '../../../src-shared/notation/wavenumber.ts';
import { prandtlSchema, rayleighSchema, type Walls } from '../../../src-shared/requests/schemas.ts';
import { scaleInPlace } from '../../../src-solver/linalg/vector.ts';
import { readTasks, writesOf } from './dedalus-tasks.ts';
import { FileProblem, type Hdf5Reader } from './hdf5.ts';
import { completed, type PlaneFields } from './snapshot.ts';
import { attribute, type Given, type GriddedStart } from './start.ts';

/** On a no-slip plate ω is larger than in the bulk; on a free-slip one it is zero but for the grid's error. */
const FREE_SLIP_VORTICITY = 0.2;
/** Coarse grids and slow transients miss the balances by less than this. */
const IMBALANCE = 0.1;

export function isDedalus(reader: Hdf5Reader): boolean {
  return reader.names('tasks').length > 0;
}

/** `summary.alpha` is that of the whole box. */
export function readDedalus(reader: Hdf5Reader, given: Given): GriddedStart {
  const writes = writesOf(reader);
  const write = given.write ?? writes[writes.length - 1];
  if (!writes.includes(write))
    throw new FileProblem(`It has no write ${write}, only ${writes[0]} to ${writes.at(-1)}.`);
  const tasks = readTasks(reader, writes.indexOf(write));
  const fields = completed(tasks);
  const kind = normaliseTemperature(fields, tasks.height);
  const walls = given.walls ?? wallsOf(fields);
  const read = `Read ${tasks.used.map((name) => `"${name}"`).join(', ')} at write ${write}`;
  const notes = [`${read}, with the buoyancy as ${kind}, between ${walls} plates.`];

  const stated = attribute(reader, 'Ra', rayleighSchema) ?? attribute(reader, 'Rayleigh', rayleighSchema);
  const pr = attribute(reader, 'Pr', prandtlSchema) ?? attribute(reader, 'Prandtl', prandtlSchema) ?? given.pr;
  const [named, balanced] = [stated ?? given.ra, balancedRayleigh(fields)];
  const isOff = named !== undefined && Math.abs(Math.log(balanced / named)) > IMBALANCE;
  if (isOff) {
    const [own, asked] = [formatRayleigh(balanced, 2), formatRayleigh(named)];
    notes.push(`The fields are in balance at about Ra = ${own}, not ${asked}: they are of another Ra, or not steady.`);
  }
  const ra = isOff ? Number(balanced.toPrecision(3)) : named;
  if (ra !== undefined) normaliseFlow(fields, ra);

  // Coordinates carry round-off, and a cell of Γ = 1 should be that of --gamma 1.
  const gamma = [5, 12]
    .map((digits) => Number((tasks.width / 2).toPrecision(digits)))
    .find((each) => Math.abs((2 * each) / tasks.width - 1) < 3e-7);
  const grid = {
    alpha: toAlpha(gamma ?? NaN, 'gamma'),
    units: 'full-height',
    nx: tasks.nx,
    ny: tasks.y.length,
    pairs: 1,
  } as const;
  return { summary: { layout: 'dedalus', ra: named, pr, walls, ...grid, writes, write, notes }, ra, folds: 0, fields };
}

function meanSquareGradient({ plane, T }: PlaneFields): number {
  return [plane.dx(T), plane.dy(T)].reduce((sum, slope) => sum + plane.meanProduct(slope, slope), 0);
}

/** Makes T run from 1 to −1, and says what it was. */
function normaliseTemperature(fields: PlaneFields, height: number): string {
  const { plane, T } = fields;
  const [bottom, top] = [plane.rowMean(T, 0), plane.rowMean(T, -1)];
  const largest = T.reduce((most, value) => Math.max(most, Math.abs(value - bottom)), 0);
  if (largest === 0) throw new FileProblem('The buoyancy is uniform: there is no roll.');
  const isTotal = Math.abs(bottom - top) > 0.2 * largest;
  const drop = isTotal ? bottom - top : dropOfConduction(fields, height);
  T.forEach(
    (value, n) => (T[n] = (2 * value - bottom - top) / drop - (isTotal ? 0 : plane.y[Math.floor(n / plane.nx)])),
  );
  return isTotal ? 'the total' : `a departure from conduction with a drop of ${formatNumber(drop, 3)}`;
}

/** For a departure θ from conduction, the first balance gives the drop 2⟨|∇θ|²⟩/(−θ_y). It is usually 1 or the height. */
function dropOfConduction(fields: PlaneFields, height: number): number {
  const { plane, T } = fields;
  const slope = plane.dy(T);
  const drop = (-4 * meanSquareGradient(fields)) / (plane.rowMean(slope, 0) + plane.rowMean(slope, -1));
  const usual = [1, height].find((each) => Math.abs(Math.log(drop / each)) < 2 * IMBALANCE);
  return usual ?? (drop > 0 && drop < Infinity ? drop : height);
}

function wallsOf({ plane, omega }: PlaneFields): Walls {
  const squares = omega.map((value) => value * value);
  const [bottom, top] = [0, -1].map(
    (row) => plane.rowMean(squares, row) < FREE_SLIP_VORTICITY ** 2 * plane.meanProduct(omega, omega),
  );
  if (bottom !== top)
    throw new FileProblem('One plate looks no-slip and the other free-slip, but Nusselt has two of a kind.');
  return bottom ? 'free-slip' : 'no-slip';
}

function heatFlux({ plane, T, psi }: PlaneFields): number {
  return -plane.meanProduct(plane.dx(psi), T);
}

/** From all three balances, in which the unit of velocity cancels. */
function balancedRayleigh(fields: PlaneFields): number {
  const { plane, omega } = fields;
  return (16 * (meanSquareGradient(fields) - 1) * plane.meanProduct(omega, omega)) / heatFlux(fields) ** 2;
}

/** By the last balance, which also gives ω its sign. */
function normaliseFlow(fields: PlaneFields, ra: number): void {
  const { plane, psi, omega } = fields;
  const factor = (heatFlux(fields) * Math.sqrt(ra)) / (4 * plane.meanProduct(omega, omega));
  for (const values of [psi, omega]) scaleInPlace(values, factor);
}
