// Matrices are row-major, and a stride counts bytes.
import { Real } from './real';

export const VECTOR: usize = 16;

/** Room for panels and gathered vectors. It is a global of the instance, so each thread has its own. */
export let scratch: usize = 0;

export function setScratch(address: usize): void {
  scratch = address;
}

export function multiplyAddAs<T>(a: v128, b: v128, c: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return v128.relaxed_madd<T>(a, b, c);
  return v128.add<T>(v128.mul<T>(a, b), c);
}

export function multiplyAdd(a: v128, b: v128, c: v128): v128 {
  return multiplyAddAs<Real>(a, b, c);
}

export function addVector(address: usize, factor: v128, value: v128): void {
  v128.store(address, multiplyAdd(factor, value, v128.load(address)));
}

export function addScalar(address: usize, value: f64): void {
  store<Real>(address, <Real>(<f64>load<Real>(address) + value));
}

/** Rows are padded with zeros to a multiple of four entries. */
export function padded(count: usize): usize {
  return (count + 3) & ~3;
}

// memory.copy and memory.fill leave WebAssembly on every call, which costs more than a short row does.
export function copyVectors(to: usize, from: usize, bytes: usize): void {
  for (let offset: usize = 0; offset < bytes; offset += VECTOR) v128.store(to + offset, v128.load(from + offset));
}

export function zeroVectors(to: usize, bytes: usize): void {
  for (let offset: usize = 0; offset < bytes; offset += VECTOR) v128.store(to + offset, i32x4.splat(0));
}
