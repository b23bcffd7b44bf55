/** Finds the buoyancy, the flow and their grid among the tasks of a file from Dedalus 2 or 3. */
import { FileProblem, type Hdf5Reader } from './hdf5.ts';
import type { Snapshot } from './snapshot.ts';
import { axis, isEven, SLACK } from './start.ts';

/** Each by preference. In Dedalus 2, "uz" is usually ∂u/∂z, so it is a velocity only beside "ux". */
const NAMES = {
  T: ['b', 'buoyancy', 't', 'temperature', 'temp', 'theta', 'θ', 't1', 'b1', 'th', 'b_pert', 't_pert'],
  omega: ['vorticity', 'vort', 'omega', 'ω', 'zeta', 'ζ', 'oy'],
  psi: ['psi', 'ψ', 'streamfunction', 'stream_function', 'stream function'],
  vector: ['u', 'velocity', 'vel', 'v'],
};
const COMPONENTS = ['u w', 'u v', 'v w', 'ux uz', 'ux uy', 'u_x u_z', 'u_x u_y', 'vx vz', 'vx vy'].map((pair) =>
  pair.split(' '),
);
/** Dedalus 3 writes "x_hash_…", and Dedalus 2 a group "x" with a grid for each scale. */
const COORDINATE = /^([xyz])(?:_hash.*)?$/;
/** The distance from a plate to the first point, over the first step, for each ratio of the second step to the first. */
const FIRST_GAPS = [
  { ratio: 1, gap: 0.5 },
  { ratio: 1.8, gap: 0.2343 },
  { ratio: 2, gap: 0.125 },
  { ratio: 3, gap: 0 },
];

export interface Tasks extends Snapshot {
  /** In the file's unit of length. */
  height: number;
  used: string[];
}

/** The write numbers of a file's writes. */
export function writesOf(reader: Hdf5Reader): number[] {
  const count = reader.shape(`tasks/${temperatureTask(reader)}`)?.at(0) ?? 0;
  if (count === 0) throw new FileProblem('It has no writes.');
  if (reader.shape('scales/write_number')?.join() !== String(count))
    return Array.from({ length: count }, (_, index) => index + 1);
  return [...reader.values('scales/write_number', [], { mayBeWhole: true })];
}

function taskAmong(reader: Hdf5Reader, names: string[], rank: number): string | undefined {
  const fitting = reader.names('tasks').filter((task) => {
    const shape = reader.shape(`tasks/${task}`) ?? [];
    return shape.length === rank && Math.min(...shape.slice(-2)) > 1;
  });
  return names.flatMap((name) => fitting.filter((task) => task.toLowerCase() === name)).at(0);
}

function lacking(reader: Hdf5Reader, what: string, names: string[]): FileProblem {
  const tasks = reader.names('tasks').slice(0, 20).join(', ');
  return new FileProblem(
    `No task is ${what} on a two-dimensional grid, as ${names.join(' or ')} would be. The tasks are: ${tasks}.`,
  );
}

function temperatureTask(reader: Hdf5Reader): string {
  const task = taskAmong(reader, NAMES.T, 3);
  if (task === undefined) throw lacking(reader, 'a buoyancy', ['"b"', '"buoyancy"', '"T"']);
  return task;
}

/** `index` counts the file's writes from 0. */
export function readTasks(reader: Hdf5Reader, index: number): Tasks {
  const temperature = temperatureTask(reader);
  const sides = sidesOf(reader, temperature);
  const { x, z, isXFirst } = coordinatesOf(reader, temperature, sides);
  const [nx, nz] = [x.length, z.length];
  const used = new Set<string>();
  const read = (task: string, ...component: number[]): Float64Array => {
    if (sidesOf(reader, task).join() !== sides.join())
      throw new FileProblem(`"${task}" and "${temperature}" are on different grids.`);
    const values = reader.values(`tasks/${task}`, [index, ...component]);
    used.add(task);
    return isXFirst ? values.map((_, n) => values[(n % nx) * nz + Math.floor(n / nx)]) : values;
  };
  const T = read(temperature);
  const flow = flowOf(reader, read, isXFirst);
  const width = (nx * (x[nx - 1] - x[0])) / (nx - 1);
  if (!isEven(x, width))
    throw new FileProblem('Its horizontal points are not evenly spaced, as those of a periodic layer are.');
  const [bottom, top] = platesOf(z);
  const height = top - bottom;
  return {
    nx,
    width: (2 * width) / height,
    y: z.map((at) => (2 * (at - bottom)) / height - 1),
    T,
    flow,
    height,
    used: [...used],
  };
}

function flowOf(
  reader: Hdf5Reader,
  read: (task: string, ...component: number[]) => Float64Array,
  isXFirst: boolean,
): Snapshot['flow'] {
  const [omega, psi] = [NAMES.omega, NAMES.psi].map((names) => taskAmong(reader, names, 3));
  const vector = taskAmong(reader, NAMES.vector, 4);
  const [u, v] =
    COMPONENTS.map((pair) => pair.flatMap((name) => taskAmong(reader, [name], 3) ?? [])).find(
      ({ length }) => length === 2,
    ) ?? [];
  if (vector !== undefined && reader.shape(`tasks/${vector}`)?.[1] === 2)
    return { u: read(vector, isXFirst ? 0 : 1), v: read(vector, isXFirst ? 1 : 0) };
  if (u && v) return { u: read(u), v: read(v) };
  if (omega !== undefined) return { omega: read(omega) };
  if (psi !== undefined) return { psi: read(psi) };
  throw lacking(reader, 'a velocity or a vorticity', ['"u"', '"u" with "w"', '"vorticity"']);
}

function sidesOf(reader: Hdf5Reader, task: string): number[] {
  const path = `tasks/${task}`;
  const sides = reader.shape(path)?.slice(-2) ?? [];
  if (![reader.attribute('grid_space', path) ?? true].flat().every((flag: unknown) => flag && flag !== 'FALSE'))
    throw new FileProblem(`"${task}" holds coefficients. Save it with layout='g'.`);
  const whole = reader.attribute('global_shape', path);
  if (Array.isArray(whole) && whole.slice(-2).join() !== sides.join())
    throw new FileProblem("It is one process's part of a run. Merge the parts first.");
  return sides;
}

function coordinatesOf(
  reader: Hdf5Reader,
  task: string,
  sides: number[],
): { x: Float64Array; z: Float64Array; isXFirst: boolean } {
  const grids = reader.names('scales').flatMap((name) => {
    const [letter, path] = [COORDINATE.exec(name)?.[1], `scales/${name}`];
    const paths = reader.shape(path) ? [path] : reader.names(path).map((scale) => `${path}/${scale}`);
    return letter ? paths.map((each) => ({ letter, path: each, length: reader.shape(each)?.at(0) })) : [];
  });
  const letters = [...new Set(grids.map(({ letter }) => letter))].sort();
  const labels = reader.labels(`tasks/${task}`).slice(-2);
  const [first, second] = labels.every((label) => letters.includes(label ?? '')) ? labels : letters;
  const paths = [first, second].map(
    (letter, at) => grids.find((grid) => grid.letter === letter && grid.length === sides[at])?.path,
  );
  if (!paths[0] || !paths[1])
    throw new FileProblem(`"scales" has no two coordinates that fit "${task}", of ${sides.join(' × ')} points.`);
  const isXFirst = String(first) < String(second);
  const [x, z] = isXFirst ? [paths[0], paths[1]] : [paths[1], paths[0]];
  return { x: axis(reader, x), z: axis(reader, z), isXFirst };
}

/** The file does not say where the plates are, but its points do. */
function platesOf(z: Float64Array): number[] {
  const n = z.length;
  const [centre, half] = [(z[0] + z[n - 1]) / 2, (z[n - 1] - z[0]) / 2 / Math.cos(Math.PI / (2 * n))];
  if (z.every((at, j) => Math.abs((centre - at) / half - Math.cos((Math.PI * (j + 0.5)) / n)) < SLACK))
    return [centre - half, centre + half];

  // Legendre, compound and sine bases: near enough to tell the round numbers that were meant.
  const plate = (first: number, second: number, third: number): number => {
    const misfit = ({ ratio }: { ratio: number }): number => Math.abs((third - second) / (second - first) - ratio);
    return (
      first - FIRST_GAPS.reduce((best, each) => (misfit(each) < misfit(best) ? each : best)).gap * (second - first)
    );
  };
  const step = 10 ** Math.floor(Math.log10(half) - 1.5);
  const round = (at: number): number =>
    Math.abs(at / step - Math.round(at / step)) < 0.2 ? Math.round(at / step) * step : at;
  return [plate(z[0], z[1], z[2]), plate(z[n - 1], z[n - 2], z[n - 3])].map(round);
}
