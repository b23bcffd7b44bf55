import { Heap } from './heap.ts';
import { type Kernels, kernelsOn } from './kernels.ts';

export interface KernelHeap {
  heap: Heap;
  kernels: Kernels;
}

/** A heap of its own, made on first use, that holds what one owner has built there until another owner needs it. */
export class HeapCache<Contents> {
  private kernelHeap?: KernelHeap;
  private cached?: { owner: object; contents: Contents };

  of(owner: object, build: (kernelHeap: KernelHeap) => Contents): Contents {
    if (this.cached?.owner === owner) return this.cached.contents;
    if (!this.kernelHeap) {
      const heap = new Heap();
      this.kernelHeap = { heap, kernels: kernelsOn(heap.memory, 'f64') };
    }
    this.cached = undefined;
    this.kernelHeap.heap.reset();
    this.cached = { owner, contents: build(this.kernelHeap) };
    return this.cached.contents;
  }
}
