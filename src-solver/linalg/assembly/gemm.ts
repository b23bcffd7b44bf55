import { Real } from './real';
import { VECTOR, addScalar, addVector, multiplyAdd } from './simd';

// A block of B this size stays in the second-level cache while the rows of A stream past it.
const BLOCK_DEPTH: usize = 128;
const BLOCK_BYTES: usize = 2048;

/** Four rows of C, two vectors at a time: eight sums in registers hide the latency of two FMA units. */
function fourRows(
  bytes: usize,
  depth: usize,
  sign: v128,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  c: usize,
  cStride: usize,
): void {
  const aEnd = a + depth * sizeof<Real>();
  const aStride2: usize = 2 * aStride;
  const aStride3: usize = 3 * aStride;
  const zero = i32x4.splat(0);
  let column: usize = 0;
  for (; column + 2 * VECTOR <= bytes; column += 2 * VECTOR) {
    let left0 = zero,
      left1 = zero,
      left2 = zero,
      left3 = zero;
    let right0 = zero,
      right1 = zero,
      right2 = zero,
      right3 = zero;
    let bk = b + column;
    let ak = a;
    do {
      const left = v128.load(bk);
      const right = v128.load(bk, VECTOR);
      let factor = v128.load_splat<Real>(ak);
      left0 = multiplyAdd(factor, left, left0);
      right0 = multiplyAdd(factor, right, right0);
      factor = v128.load_splat<Real>(ak + aStride);
      left1 = multiplyAdd(factor, left, left1);
      right1 = multiplyAdd(factor, right, right1);
      factor = v128.load_splat<Real>(ak + aStride2);
      left2 = multiplyAdd(factor, left, left2);
      right2 = multiplyAdd(factor, right, right2);
      factor = v128.load_splat<Real>(ak + aStride3);
      left3 = multiplyAdd(factor, left, left3);
      right3 = multiplyAdd(factor, right, right3);
      bk += bStride;
      ak += sizeof<Real>();
    } while (ak < aEnd);
    let out = c + column;
    addVector(out, sign, left0);
    addVector(out + VECTOR, sign, right0);
    addVector((out += cStride), sign, left1);
    addVector(out + VECTOR, sign, right1);
    addVector((out += cStride), sign, left2);
    addVector(out + VECTOR, sign, right2);
    addVector((out += cStride), sign, left3);
    addVector(out + VECTOR, sign, right3);
  }
  if (column == bytes) return;
  let sum0 = zero,
    sum1 = zero,
    sum2 = zero,
    sum3 = zero;
  for (let ak = a, bk = b + column; ak < aEnd; ak += sizeof<Real>(), bk += bStride) {
    const last = v128.load(bk);
    sum0 = multiplyAdd(v128.load_splat<Real>(ak), last, sum0);
    sum1 = multiplyAdd(v128.load_splat<Real>(ak + aStride), last, sum1);
    sum2 = multiplyAdd(v128.load_splat<Real>(ak + aStride2), last, sum2);
    sum3 = multiplyAdd(v128.load_splat<Real>(ak + aStride3), last, sum3);
  }
  addVector(c + column, sign, sum0);
  addVector(c + column + cStride, sign, sum1);
  addVector(c + column + 2 * cStride, sign, sum2);
  addVector(c + column + 3 * cStride, sign, sum3);
}

function oneRow(bytes: usize, depth: usize, sign: v128, a: usize, b: usize, bStride: usize, c: usize): void {
  for (let k: usize = 0; k < depth; k++, b += bStride) {
    const factor = v128.mul<Real>(sign, v128.load_splat<Real>(a + k * sizeof<Real>()));
    for (let column: usize = 0; column < bytes; column += VECTOR) {
      addVector(c + column, factor, v128.load(b + column));
    }
  }
}

/** C += sign · A B, for A of `rows` × `depth` and B of `depth` × `columns`. */
export function gemm(
  rows: usize,
  columns: usize,
  depth: usize,
  sign: f64,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  c: usize,
  cStride: usize,
): void {
  const signs = v128.splat<Real>(<Real>sign);
  const rowBytes = columns * sizeof<Real>();
  const vectorBytes = rowBytes & ~(VECTOR - 1);
  for (let k: usize = 0; k < depth; k += BLOCK_DEPTH) {
    const blockDepth = min(BLOCK_DEPTH, depth - k);
    for (let column: usize = 0; column < vectorBytes; column += BLOCK_BYTES) {
      const bytes = min(BLOCK_BYTES, vectorBytes - column);
      const bBlock = b + k * bStride + column;
      let aRow = a + k * sizeof<Real>();
      let cRow = c + column;
      let row: usize = 0;
      for (; row + 4 <= rows; row += 4, aRow += 4 * aStride, cRow += 4 * cStride) {
        fourRows(bytes, blockDepth, signs, aRow, aStride, bBlock, bStride, cRow, cStride);
      }
      for (; row < rows; row++, aRow += aStride, cRow += cStride) {
        oneRow(bytes, blockDepth, signs, aRow, bBlock, bStride, cRow);
      }
    }
  }
  for (let column = vectorBytes; column < rowBytes; column += sizeof<Real>()) {
    for (let row: usize = 0; row < rows; row++) {
      let sum: f64 = 0;
      for (let k: usize = 0; k < depth; k++) {
        sum += <f64>load<Real>(a + row * aStride + k * sizeof<Real>()) * <f64>load<Real>(b + k * bStride + column);
      }
      addScalar(c + row * cStride + column, sign * sum);
    }
  }
}
