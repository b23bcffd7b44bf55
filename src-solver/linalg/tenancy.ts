import { Heap } from './heap.ts';
import { type Kernels, kernelsOn } from './kernels.ts';

export interface Arena {
  heap: Heap;
  kernels: Kernels;
}

/** A heap of its own, made on first use, that holds what one owner has built there until another owner needs it. */
export class Tenancy<Contents> {
  private arena?: Arena;
  private tenant?: { owner: object; contents: Contents };

  of(owner: object, build: (arena: Arena) => Contents): Contents {
    if (this.tenant?.owner === owner) return this.tenant.contents;
    if (!this.arena) {
      const heap = new Heap();
      this.arena = { heap, kernels: kernelsOn(heap.memory, 'f64') };
    }
    this.tenant = undefined;
    this.arena.heap.reset();
    this.tenant = { owner, contents: build(this.arena) };
    return this.tenant.contents;
  }
}
