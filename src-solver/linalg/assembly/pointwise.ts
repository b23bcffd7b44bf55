// Entry-by-entry arithmetic on f64 fields whose rows are whole pairs of vectors.
import { VECTOR, multiplyAddAs } from './simd';

/** out = base + factor · x. */
export function addMultiple(out: usize, base: usize, factor: f64, x: usize, bytes: usize): void {
  const factors = f64x2.splat(factor);
  for (let at: usize = 0; at < bytes; at += 2 * VECTOR) {
    v128.store(out + at, multiplyAddAs<f64>(factors, v128.load(x + at), v128.load(base + at)));
    v128.store(out + at, multiplyAddAs<f64>(factors, v128.load(x + at, VECTOR), v128.load(base + at, VECTOR)), VECTOR);
  }
}

/** out += x, with each column multiplied by its factor. */
export function addColumnMultiples(out: usize, factors: usize, x: usize, rows: usize, bytes: usize): void {
  for (let row: usize = 0; row < rows; row++, out += bytes, x += bytes) {
    for (let at: usize = 0; at < bytes; at += VECTOR) {
      v128.store(out + at, multiplyAddAs<f64>(v128.load(factors + at), v128.load(x + at), v128.load(out + at)));
    }
  }
}

/** out += sign · a b, where each row holds the sum of a function's even harmonics, then that of its odd ones. */
export function addSplitProduct(out: usize, sign: f64, a: usize, b: usize, rows: usize, bytes: usize): void {
  const signs = f64x2.splat(sign);
  const half = bytes >> 1;
  for (let row: usize = 0; row < rows; row++, out += bytes, a += bytes, b += bytes) {
    for (let even: usize = 0, odd = half; even < half; even += VECTOR, odd += VECTOR) {
      const aEven = f64x2.mul(signs, v128.load(a + even));
      const aOdd = f64x2.mul(signs, v128.load(a + odd));
      const bEven = v128.load(b + even);
      const bOdd = v128.load(b + odd);
      v128.store(out + even, multiplyAddAs<f64>(aEven, bEven, multiplyAddAs<f64>(aOdd, bOdd, v128.load(out + even))));
      v128.store(out + odd, multiplyAddAs<f64>(aEven, bOdd, multiplyAddAs<f64>(aOdd, bEven, v128.load(out + odd))));
    }
  }
}

/** Rounds f64 to f32, four at a time. */
export function narrow(to: usize, from: usize, count: usize): void {
  for (const end = to + 4 * count; to < end; to += VECTOR, from += 2 * VECTOR) {
    const low = f32x4.demote_f64x2_zero(v128.load(from));
    v128.store(to, i64x2.shuffle(low, f32x4.demote_f64x2_zero(v128.load(from, VECTOR)), 0, 2));
  }
}
