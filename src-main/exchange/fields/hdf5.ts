/** HDF5 through h5wasm. Its files live in its own memory, so a link in a file reaches nothing on the disk. */
import { Dataset, File, Group, ready } from 'h5wasm';
import { GRID_LIMITS } from '../../../src-shared/api/exchange.ts';
import type { Attributes, Gridded } from './gridded.ts';

/** h5wasm takes '<f8' for float32. */
export const FLOAT64 = '<d';
const SCRATCH = '/fields.h5';

/** What is wrong with a file, to follow its name. */
export class FileProblem extends Error {}

export async function makeHdf5(attributes: Attributes, fill: (file: File) => void): Promise<Uint8Array> {
  const { FS } = await ready;
  const file = new File(SCRATCH, 'w');
  try {
    try {
      for (const [name, value] of Object.entries(attributes)) {
        file.create_attribute(name, value, null, typeof value === 'number' ? FLOAT64 : null);
      }
      fill(file);
    } finally {
      file.close();
    }
    return FS.readFile(SCRATCH);
  } finally {
    FS.unlink(SCRATCH);
  }
}

export function writeHdf5({ x, y, weights, fields, attributes }: Gridded): Promise<Uint8Array> {
  return makeHdf5(attributes, (file) => {
    file.create_dataset({ name: 'x', data: x, dtype: FLOAT64 }).make_scale('x');
    file.create_dataset({ name: 'y', data: y, dtype: FLOAT64 }).make_scale('y');
    file.create_dataset({ name: 'y_weights', data: weights, dtype: FLOAT64 }).attach_scale(0, '/y');
    for (const [name, data] of Object.entries(fields)) {
      const dataset = file.create_dataset({ name, data, shape: [y.length, x.length], dtype: FLOAT64 });
      dataset.attach_scale(0, '/y');
      dataset.attach_scale(1, '/x');
    }
  });
}

export async function readHdf5<T>(bytes: Uint8Array, read: (reader: Hdf5Reader) => T): Promise<T> {
  const library = await ready;
  library.activate_throwing_error_handler();
  library.FS.writeFile(SCRATCH, bytes);
  let file: File | undefined;
  try {
    file = new File(SCRATCH, 'r');
    return read(new Hdf5Reader(file));
  } catch (cause) {
    if (cause instanceof FileProblem) throw cause;
    throw new FileProblem('It cannot be read as HDF5; it may be damaged or cut short.', { cause });
  } finally {
    file?.close();
    library.FS.unlink(SCRATCH);
  }
}

/** Paths are from the root, as in "tasks/b". */
export class Hdf5Reader {
  readonly #file: File;

  constructor(file: File) {
    this.#file = file;
  }

  /** Of the file, or of the dataset at `path`. Some writers make every attribute an array. */
  attribute(name: string, path?: string): unknown {
    const { attrs } = path === undefined ? this.#file : this.#dataset(path);
    const value = name in attrs ? attrs[name].json_value : undefined;
    return Array.isArray(value) && value.length === 1 ? value[0] : value;
  }

  /** The members of a group; none if there is no such group. */
  names(path = ''): string[] {
    const group = this.#find(path);
    return group instanceof Group ? group.keys() : [];
  }

  /** Undefined if there is no such dataset. */
  shape(path: string): number[] | undefined {
    const dataset = this.#find(path);
    return dataset instanceof Dataset ? (dataset.shape ?? []) : undefined;
  }

  labels(path: string): (string | null)[] {
    return this.#dataset(path).get_dimension_labels();
  }

  /** The part at the `leading` indices, which is by default the whole. */
  values(path: string, leading: number[] = [], { mayBeWhole = false } = {}): Float64Array {
    const dataset = this.#dataset(path);
    if ((dataset.shape ?? []).slice(leading.length).reduce((count, side) => count * side, 1) > GRID_LIMITS.maxPoints) {
      throw new FileProblem(`"${path}" has more than ${GRID_LIMITS.maxPoints} values.`);
    }
    // Filters 1 to 3 are gzip, shuffle and Fletcher's checksum.
    const filter = dataset.filters.find(({ id }) => id > 3);
    if (filter) throw new FileProblem(`"${path}" is compressed with ${filter.name}; use gzip, or no compression.`);
    if (dataset.metadata.virtual_sources?.length) {
      throw new FileProblem(
        `"${path}" only points to other files. Merge them into one, as Dedalus's merge_virtual_analysis does.`,
      );
    }
    const value = leading.length > 0 ? dataset.slice(leading.map((index) => [index, index + 1])) : dataset.value;
    const isWhole = value instanceof BigInt64Array || value instanceof Int32Array;
    if (mayBeWhole && isWhole) return Float64Array.from(value as Iterable<number | bigint>, Number);
    if (!(value instanceof Float64Array || value instanceof Float32Array)) {
      throw new FileProblem(`"${path}" must be an array of float64 or float32.`);
    }
    if (!value.every(Number.isFinite)) throw new FileProblem(`"${path}" has a value that is NaN or infinite.`);
    return new Float64Array(value);
  }

  #dataset(path: string): Dataset {
    const dataset = this.#find(path);
    if (!(dataset instanceof Dataset)) throw new FileProblem(`It has no dataset "${path}".`);
    return dataset;
  }

  #find(path: string): unknown {
    let entry: unknown = this.#file;
    for (const name of path.split('/').filter(Boolean)) {
      entry = entry instanceof Group && entry.keys().includes(name) ? entry.get(name) : undefined;
    }
    return entry;
  }
}
