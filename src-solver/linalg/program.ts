/** Kernel calls recorded once for a mesh, then run many times, on as many threads as are free. */
import { allocateDoubles, allocateIndices } from './heap.ts';
import type { Kernels } from './kernels.ts';
import { runTogether } from './threads.ts';

/** In the order of their codes in assembly/interpreter.ts. */
const CALLS = [
  'applyBlock',
  'gemm',
  'scatterAdd',
  'zero',
  'constrain',
  'invert',
  'condense',
  'differentiate',
  'keep',
] as const;
const CALL_LENGTH = 11;

type CallName = (typeof CALLS)[number];

export class Program {
  readonly words: number[] = [];

  call<Name extends CallName>(name: Name, ...values: Parameters<Kernels[Name]>): this {
    this.words.push(CALLS.indexOf(name), ...values);
    while (this.words.length % CALL_LENGTH > 0) this.words.push(0);
    return this;
  }
}

/** Programs that write to no common place. Their results do not depend on how many threads run them. */
export class Phase {
  private readonly kernels: Kernels;
  private readonly count: number;
  private readonly first: number;
  private readonly end: number;
  private readonly bounds: number;

  /** Waking threads pays only for work of a millisecond or so, which the caller tells by `isLarge`. */
  constructor(kernels: Kernels, programs: Program[], isLarge: boolean) {
    const code = allocateDoubles(programs.reduce((length, { words }) => length + words.length, 0));
    const bounds = [code.byteOffset];
    let next = 0;
    for (const { words } of programs) {
      code.set(words, next);
      next += words.length;
      bounds.push(code.byteOffset + 8 * next);
    }
    this.kernels = kernels;
    this.count = isLarge ? programs.length : 1;
    [this.first, this.end] = [bounds[0], bounds[programs.length]];
    this.bounds = allocateIndices(bounds);
  }

  /** Returns the product of the signs of the determinants that it met. */
  run(): number {
    return this.count > 1 ? runTogether(this.kernels, this.count, this.bounds) : this.kernels.run(this.first, this.end);
  }
}
