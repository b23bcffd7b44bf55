/** The WebAssembly memory that the kernels work in, handed out by a bump allocator. */
import { SolveError } from '../task.ts';

const PAGE = 65536;
const MAX_PAGES = 65536;
const CACHE_LINE = 64;
/** Holds a panel and its pivot rows for fronts of up to 20,000 unknowns. */
export const SCRATCH_BYTES = 4 << 20;
/** The first page belongs to the compiled module. */
export const SCRATCH = PAGE;
const START = SCRATCH + SCRATCH_BYTES;

// Shared memory grows in place, so views made before stay valid.
export const memory = new WebAssembly.Memory({ initial: START / PAGE, maximum: MAX_PAGES, shared: true });

let top = START;

/** Frees everything. */
export function resetHeap(): void {
  top = START;
}

/** The address of a block whose contents are undefined. */
export function allocate(bytes: number): number {
  const address = top;
  const end = address + Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
  const missing = end - memory.buffer.byteLength;
  if (missing > 0) {
    try {
      memory.grow(Math.ceil(missing / PAGE));
    } catch (cause) {
      const gigabytes = (size: number): string => (size / 2 ** 30).toFixed(1);
      throw new SolveError(
        `the factors need at least ${gigabytes(end)} GB, and a solver can address ${gigabytes(MAX_PAGES * PAGE)} GB`,
        { cause },
      );
    }
  }
  top = end;
  return address;
}

/** Zeros. The view's `byteOffset` is its address. */
export function allocateDoubles(count: number): Float64Array {
  const address = allocate(8 * count);
  return new Float64Array(memory.buffer, address, count).fill(0);
}

export function allocateIndices(indices: ArrayLike<number>): number {
  const address = allocate(4 * indices.length);
  new Uint32Array(memory.buffer, address, indices.length).set(indices);
  return address;
}
