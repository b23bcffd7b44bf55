/** The WebAssembly memory that the kernels work in, handed out by a bump allocator. */
import { OutOfMemory } from '../task.ts';
import { Overflow } from './overflow.ts';

const PAGE = 65536;
const MAX_PAGES = 65536;
const CACHE_LINE = 64;
/** Holds a panel and its pivot rows for fronts of up to 20,000 unknowns. */
export const SCRATCH_BYTES = 4 << 20;
/** Each has a scratch area, which takes no memory until it is used. */
export const MAX_THREADS = 8;
/** The first page belongs to the compiled module, and the second to the threads' queues. */
export const CONTROL = PAGE;
export const SCRATCH = 2 * PAGE;
const START = SCRATCH + MAX_THREADS * SCRATCH_BYTES;

export class Heap {
  // Shared memory grows in place, so views made before stay valid.
  readonly memory = new WebAssembly.Memory({ initial: START / PAGE, maximum: MAX_PAGES, shared: true });
  private top = START;

  /** Frees everything. */
  reset(): void {
    this.top = START;
  }

  inUse(): number {
    return this.top - START;
  }

  /** The address of a block whose contents are undefined. */
  allocate(bytes: number): number {
    const address = this.top;
    const end = address + Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
    const missing = end - this.memory.buffer.byteLength;
    if (missing > 0) {
      try {
        this.memory.grow(Math.ceil(missing / PAGE));
      } catch (cause) {
        const gigabytes = (size: number): string => (size / 2 ** 30).toFixed(1);
        throw new OutOfMemory(
          `the work in hand needs at least ${gigabytes(end)} GB, and WebAssembly can address ${gigabytes(MAX_PAGES * PAGE)} GB`,
          { cause },
        );
      }
    }
    this.top = end;
    return address;
  }

  /** Zeros. The view's `byteOffset` is its address. */
  doubles(count: number): Float64Array {
    const address = this.allocate(8 * count);
    return new Float64Array(this.memory.buffer, address, count).fill(0);
  }

  indices(indices: ArrayLike<number>): number {
    const address = this.allocate(4 * indices.length);
    new Uint32Array(this.memory.buffer, address, indices.length).set(indices);
    return address;
  }
}

/** The direct engine's heap, which the functions below work on. */
const heap = new Heap();

export const { memory } = heap;
export const overflow = new Overflow();
export const allocate = heap.allocate.bind(heap);
export const allocateDoubles = heap.doubles.bind(heap);
export const allocateIndices = heap.indices.bind(heap);

/** Factors go to the overflow once the heap holds this many bytes. The rest is for vectors and the fronts being made. */
export const heapRoom = { forFactors: 1.5 * 2 ** 30 };

/** An address for the kernels `keep` and `applyBlock`. Other kernels cannot use one that overflows. */
export function allocateFactors(bytes: number): number {
  return (heap.inUse() + bytes <= heapRoom.forFactors ? heap : overflow).allocate(bytes);
}

export function resetHeap(): void {
  heap.reset();
  overflow.inUse = 0;
}

export const heapInUse = (): number => heap.inUse() + overflow.inUse;
