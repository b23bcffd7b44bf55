/** HDF5 through h5wasm. Its files live in its own memory, so a link in a file reaches nothing on the disk. */
import { Dataset, File, ready } from 'h5wasm';
import { GRID_LIMITS } from '../../../src-shared/api/exchange.ts';
import type { Gridded } from './gridded.ts';

/** h5wasm takes '<f8' for float32. */
const FLOAT64 = '<d';
const SCRATCH = '/fields.h5';

/** What is wrong with a file, to follow its name. */
export class FileProblem extends Error {}

export interface Hdf5Reader {
  attribute(name: string): unknown;
  dataset(name: string): { shape: number[]; values: Float64Array };
}

export async function writeHdf5({ x, y, weights, fields, attributes }: Gridded): Promise<Uint8Array> {
  const { FS } = await ready;
  const file = new File(SCRATCH, 'w');
  try {
    try {
      for (const [name, value] of Object.entries(attributes)) {
        file.create_attribute(name, value, null, typeof value === 'number' ? FLOAT64 : null);
      }
      file.create_dataset({ name: 'x', data: x, dtype: FLOAT64 }).make_scale('x');
      file.create_dataset({ name: 'y', data: y, dtype: FLOAT64 }).make_scale('y');
      file.create_dataset({ name: 'y_weights', data: weights, dtype: FLOAT64 }).attach_scale(0, '/y');
      for (const [name, data] of Object.entries(fields)) {
        const dataset = file.create_dataset({ name, data, shape: [y.length, x.length], dtype: FLOAT64 });
        dataset.attach_scale(0, '/y');
        dataset.attach_scale(1, '/x');
      }
    } finally {
      file.close();
    }
    return FS.readFile(SCRATCH);
  } finally {
    FS.unlink(SCRATCH);
  }
}

export async function readHdf5<T>(bytes: Uint8Array, read: (reader: Hdf5Reader) => T): Promise<T> {
  const library = await ready;
  library.activate_throwing_error_handler();
  library.FS.writeFile(SCRATCH, bytes);
  let file: File | undefined;
  try {
    const opened = (file = new File(SCRATCH, 'r'));
    return read({ attribute: (name) => attributeOf(opened, name), dataset: (name) => datasetOf(opened, name) });
  } catch (cause) {
    if (cause instanceof FileProblem) throw cause;
    throw new FileProblem('It cannot be read as HDF5; it may be damaged or cut short.', { cause });
  } finally {
    file?.close();
    library.FS.unlink(SCRATCH);
  }
}

/** Some writers make every attribute an array. */
function attributeOf({ attrs }: File, name: string): unknown {
  const value = name in attrs ? attrs[name].json_value : undefined;
  return Array.isArray(value) && value.length === 1 ? value[0] : value;
}

function datasetOf(file: File, name: string): ReturnType<Hdf5Reader['dataset']> {
  const dataset = file.keys().includes(name) ? file.get(name) : null;
  if (!(dataset instanceof Dataset)) throw new FileProblem(`It has no dataset "${name}".`);
  const shape = dataset.shape ?? [];
  if (shape.reduce((count, side) => count * side, 1) > GRID_LIMITS.maxPoints) {
    throw new FileProblem(`"${name}" has more than ${GRID_LIMITS.maxPoints} values.`);
  }
  // Filters 1 to 3 are gzip, shuffle and Fletcher's checksum.
  const filter = dataset.filters.find(({ id }) => id > 3);
  if (filter) throw new FileProblem(`"${name}" is compressed with ${filter.name}; use gzip, or no compression.`);
  const { value } = dataset;
  if (!(value instanceof Float64Array || value instanceof Float32Array)) {
    throw new FileProblem(`"${name}" must be an array of float64 or float32.`);
  }
  if (!value.every(Number.isFinite)) throw new FileProblem(`"${name}" has a value that is NaN or infinite.`);
  return { shape, values: new Float64Array(value) };
}
