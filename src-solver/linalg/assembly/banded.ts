// Finite differences down the columns of an f64 field, whose rows are whole pairs of vectors. Each row has `stencil`
// weights, centred on it as far as the ends allow. Every column has its own banded matrix, and they are solved together.
import { VECTOR, copyVectors, multiplyAddAs, zeroVectors } from './simd';

function firstOf(row: usize, rows: usize, stencil: usize): usize {
  return min(max(row, stencil >> 1) - (stencil >> 1), rows - stencil);
}

export function applyStencil(
  out: usize,
  field: usize,
  weights: usize,
  rows: usize,
  stencil: usize,
  bytes: usize,
): void {
  for (let row: usize = 0; row < rows; row++, out += bytes, weights += 8 * stencil) {
    const first = field + firstOf(row, rows, stencil) * bytes;
    for (let column: usize = 0; column < bytes; column += 2 * VECTOR) {
      let left = f64x2.splat(0);
      let right = left;
      for (let k: usize = 0, from = first + column; k < stencil; k++, from += bytes) {
        const weight = v128.load64_splat(weights + 8 * k);
        left = multiplyAddAs<f64>(weight, v128.load(from), left);
        right = multiplyAddAs<f64>(weight, v128.load(from, VECTOR), right);
      }
      v128.store(out + column, left);
      v128.store(out + column, right, VECTOR);
    }
  }
}

/**
 * LU, without pivoting, of scale · weights + diagonal[column] on the inner rows. The fill stays within the stencils.
 * `bands` gets, for each row, its negated multipliers, its inverse pivot, and its negated row of U.
 */
export function factorBands(
  bands: usize,
  weights: usize,
  scale: f64,
  diagonal: usize,
  rows: usize,
  stencil: usize,
  bytes: usize,
): void {
  for (let row: usize = 1; row < rows - 1; row++) {
    const first = firstOf(row, rows, stencil);
    // Entry (row, k) is at own + k · bytes.
    const own = bands + (row * stencil - first) * bytes;
    for (let column: usize = 0; column < bytes; column += VECTOR) {
      for (let k: usize = 0; k < stencil; k++) {
        const weight = load<f64>(weights + 8 * (row * stencil + k));
        v128.store(own + (first + k) * bytes + column, f64x2.splat(-scale * weight));
      }
      for (let above = max<usize>(first, 1); above < row; above++) {
        const start = firstOf(above, rows, stencil);
        const other = bands + (above * stencil - start) * bytes + column;
        const entry = own + above * bytes + column;
        const multiplier = f64x2.mul(v128.load(entry), v128.load(other + above * bytes));
        v128.store(entry, multiplier);
        for (let k = above + 1; k < start + stencil; k++) {
          const target = own + k * bytes + column;
          v128.store(target, multiplyAddAs<f64>(multiplier, v128.load(other + k * bytes), v128.load(target)));
        }
      }
      const pivot = own + row * bytes + column;
      v128.store(pivot, f64x2.div(f64x2.splat(1), f64x2.sub(v128.load(diagonal + column), v128.load(pivot))));
    }
  }
}

/** row += Σ factors[k] · others[k], over `count` consecutive rows of each. */
function accumulate(row: usize, factors: usize, others: usize, count: usize, bytes: usize): void {
  const span = count * bytes;
  for (let column: usize = 0; column < bytes; column += 2 * VECTOR) {
    let left = v128.load(row + column);
    let right = v128.load(row + column, VECTOR);
    for (let at = column; at < span; at += bytes) {
      left = multiplyAddAs<f64>(v128.load(factors + at), v128.load(others + at), left);
      right = multiplyAddAs<f64>(v128.load(factors + at, VECTOR), v128.load(others + at, VECTOR), right);
    }
    v128.store(row + column, left);
    v128.store(row + column, right, VECTOR);
  }
}

/** The solution that is zero in the first and last rows. */
export function solveBands(out: usize, rhs: usize, bands: usize, rows: usize, stencil: usize, bytes: usize): void {
  copyVectors(out, rhs, rows * bytes);
  zeroVectors(out, bytes);
  zeroVectors(out + (rows - 1) * bytes, bytes);
  for (let row: usize = 1; row < rows - 1; row++) {
    const first = firstOf(row, rows, stencil);
    accumulate(out + row * bytes, bands + row * stencil * bytes, out + first * bytes, row - first, bytes);
  }
  for (let row = rows - 2; row > 0; row--) {
    const before = row - firstOf(row, rows, stencil);
    const pivots = bands + (row * stencil + before) * bytes;
    const own = out + row * bytes;
    accumulate(own, pivots + bytes, own + bytes, stencil - 1 - before, bytes);
    for (let column: usize = 0; column < bytes; column += VECTOR) {
      v128.store(own + column, f64x2.mul(v128.load(own + column), v128.load(pivots + column)));
    }
  }
}
