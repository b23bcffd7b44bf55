/** Loads the dense kernels compiled from assembly/, where each is documented. Arguments are heap addresses. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { SCRATCH, memory, overflow } from './heap.ts';
import { kernelImports } from './overflow.ts';

export const PRECISIONS = ['f32', 'f64'] as const;
export type Precision = (typeof PRECISIONS)[number];

interface Exports {
  setScratch(address: number): void;
  run(first: number, end: number): number;
  drain(queue: number): void;
  zero(address: number, bytes: number): void;
  constrain(
    ...call: [
      matrix: number,
      slots: number,
      terms: number,
      count: number,
      rowFactors: number,
      work: number,
      out: number,
      size: number,
    ]
  ): void;
  differentiate(elements: number, count: number, from: number, x: number, y: number, xx: number, yy: number): void;
  keep(to: number, from: number, count: number, madeEntry: number, entry: number): void;
  invert(size: number, a: number, aStride: number, columns: number, b: number, bStride: number): number;
  condense(element: number, flow: number, work: number, factors: number, schur: number): number;
  gemm(...shape: [rows: number, columns: number, depth: number, sign: number, ...Matrix, ...Matrix, ...Matrix]): void;
  applyBlock(...block: [matrix: number, ...List, ...List, x: number, y: number, keep: number, sign: number]): void;
  scatterAdd(...blocks: [...Matrix, ...Matrix, ...List, ...List]): void;
  applyStencil(out: number, field: number, weights: number, ...shape: BandShape): void;
  factorBands(bands: number, weights: number, scale: number, diagonal: number, ...shape: BandShape): void;
  solveBands(out: number, rhs: number, bands: number, ...shape: BandShape): void;
  addMultiple(out: number, base: number, factor: number, x: number, bytes: number): void;
  addColumnMultiples(out: number, factors: number, x: number, rows: number, rowBytes: number): void;
  addSplitProduct(out: number, sign: number, a: number, b: number, rows: number, rowBytes: number): void;
}

export type BandShape = [rows: number, stencil: number, rowBytes: number];
type Matrix = [address: number, stride: number];
type List = [count: number, address: number];

export interface Kernels extends Exports {
  precision: Precision;
  /** Bytes in one matrix entry. */
  entry: number;
}

/** Factors are made with one set of kernels, and kept and applied with another, which may be narrower. */
export interface Arithmetic {
  making: Kernels;
  keeping: Kernels;
}

/** Rows are padded with zeros to a multiple of four entries. */
export function padded(count: number): number {
  return (count + 3) & ~3;
}

function compile(precision: Precision): WebAssembly.Module {
  const read = (simd: string): Uint8Array<ArrayBuffer> =>
    readFileSync(createRequire(import.meta.url).resolve(`#kernels/${precision}-${simd}.wasm`));
  const relaxed = read('relaxed');
  const useRelaxed = process.env.NUSSELT_SIMD !== 'plain' && WebAssembly.validate(relaxed);
  return new WebAssembly.Module(useRelaxed ? relaxed : read('plain'));
}

const modules: Partial<Record<Precision, WebAssembly.Module>> = {};

export function moduleFor(precision: Precision): WebAssembly.Module {
  return (modules[precision] ??= compile(precision));
}

export function kernelsOn(heapMemory: WebAssembly.Memory, precision: Precision): Kernels {
  const instance = new WebAssembly.Instance(
    moduleFor(precision),
    kernelImports(heapMemory, () => overflow.buffer),
  );
  const exports = instance.exports as unknown as Exports;
  exports.setScratch(SCRATCH);
  return { ...exports, precision, entry: precision === 'f32' ? 4 : 8 };
}

const loaded = new Map<Precision, Kernels>();

/** The kernels on the direct engine's heap. */
export function kernelsFor(precision: Precision): Kernels {
  const kernels = loaded.get(precision) ?? kernelsOn(memory, precision);
  loaded.set(precision, kernels);
  return kernels;
}

export function arithmeticOf(making: Precision, keeping: Precision = making): Arithmetic {
  return { making: kernelsFor(making), keeping: kernelsFor(keeping) };
}
