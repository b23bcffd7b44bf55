/**
 * Finished factors that the heap has no room for, since WebAssembly addresses only 4 GB. They are made in the heap and
 * copied out, and the kernels fetch them back a few rows at a time.
 */
import { OutOfMemory } from '../task.ts';

/** Addresses from here on lie in the overflow, as in assembly/overflow.ts. */
export const OVERFLOW = 2 ** 32;
/** The largest buffer that Electron allows. */
const CAPACITY = 2 ** 35 - 2 ** 16;

export const overflows = (address: number): boolean => address >= OVERFLOW;

export class Overflow {
  /** Made on first use. It takes no memory until it is written to. */
  buffer?: SharedArrayBuffer;
  inUse = 0;

  allocate(bytes: number): number {
    const address = OVERFLOW + this.inUse;
    this.inUse += bytes;
    if (this.inUse > CAPACITY) throw new OutOfMemory('the factors need more than the 36 GB that a solver can hold');
    this.buffer ??= new SharedArrayBuffer(0, { maxByteLength: CAPACITY });
    if (this.buffer.byteLength < this.inUse) this.buffer.grow(this.inUse);
    return address;
  }
}

/** What the kernels import. Helper threads get it as text, so it refers to nothing outside itself. */
export function kernelImports(
  memory: WebAssembly.Memory,
  overflow: () => SharedArrayBuffer | undefined,
): WebAssembly.Imports {
  const view = (buffer: ArrayBufferLike | undefined, offset: number, bytes: number): Uint8Array =>
    new Uint8Array(buffer as ArrayBufferLike, offset, bytes);
  const copyIn = (to: number, offset: number, bytes: number): void =>
    view(memory.buffer, to, bytes).set(view(overflow(), offset, bytes));
  const copyOut = (offset: number, from: number, bytes: number): void =>
    view(overflow(), offset, bytes).set(view(memory.buffer, from, bytes));
  return { env: { memory }, overflow: { copyIn, copyOut } };
}
