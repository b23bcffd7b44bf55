// Blocked Gauss-Jordan elimination with threshold pivoting (Quintana, Quintana, Sun & van de Geijn 2001).
// An explicit inverse costs a little more than LU, but all its work is GEMM and applying it is one GEMV.
import { gemm } from './gemm';
import { Real } from './real';
import { VECTOR, copyVectors, multiplyAdd, padded, scratch, zeroVectors } from './simd';

const PANEL: usize = 4 * VECTOR;
/** The diagonal entry stays the pivot unless another is this many times larger. */
const PIVOT_PREFERENCE: f64 = 4;

function swapVectors(first: usize, second: usize, bytes: usize): void {
  for (let offset: usize = 0; offset < bytes; offset += VECTOR) {
    const held = v128.load(first + offset);
    v128.store(first + offset, v128.load(second + offset));
    v128.store(second + offset, held);
  }
}

function choosePivot(column: usize, diagonal: usize, size: usize): usize {
  let best = diagonal;
  let largest = PIVOT_PREFERENCE * abs(<f64>load<Real>(column + diagonal * PANEL));
  for (let row = diagonal + 1; row < size; row++) {
    const candidate = abs(<f64>load<Real>(column + row * PANEL));
    if (candidate > largest) {
      largest = candidate;
      best = row;
    }
  }
  return best;
}

/** One in-place Gauss-Jordan step on the panel; `mask` is a spare panel row. */
function eliminateColumn(panel: usize, size: usize, pivotRow: usize, column: usize, mask: usize): void {
  const pivot = panel + pivotRow * PANEL;
  const factor = v128.splat<Real>(<Real>(-1.0 / <f64>load<Real>(pivot + column)));
  store<Real>(pivot + column, <Real>1);
  const p0 = v128.mul<Real>(factor, v128.load(pivot));
  const p1 = v128.mul<Real>(factor, v128.load(pivot, VECTOR));
  const p2 = v128.mul<Real>(factor, v128.load(pivot, 2 * VECTOR));
  const p3 = v128.mul<Real>(factor, v128.load(pivot, 3 * VECTOR));
  // The pivot column is cleared with a mask, since a scalar store would stall the vector load after it.
  zeroVectors(mask, PANEL);
  store<Real>(mask + column, <Real>1);
  const zero = i32x4.splat(0);
  const m0 = v128.eq<Real>(zero, v128.load(mask));
  const m1 = v128.eq<Real>(zero, v128.load(mask, VECTOR));
  const m2 = v128.eq<Real>(zero, v128.load(mask, 2 * VECTOR));
  const m3 = v128.eq<Real>(zero, v128.load(mask, 3 * VECTOR));
  for (let row = panel, end = panel + size * PANEL; row < end; row += PANEL) {
    const entry = v128.load_splat<Real>(row + column);
    v128.store(row, multiplyAdd(entry, p0, v128.and(m0, v128.load(row))));
    v128.store(row, multiplyAdd(entry, p1, v128.and(m1, v128.load(row, VECTOR))), VECTOR);
    v128.store(row, multiplyAdd(entry, p2, v128.and(m2, v128.load(row, 2 * VECTOR))), 2 * VECTOR);
    v128.store(row, multiplyAdd(entry, p3, v128.and(m3, v128.load(row, 3 * VECTOR))), 3 * VECTOR);
  }
  v128.store(pivot, v128.neg<Real>(p0));
  v128.store(pivot, v128.neg<Real>(p1), VECTOR);
  v128.store(pivot, v128.neg<Real>(p2), 2 * VECTOR);
  v128.store(pivot, v128.neg<Real>(p3), 3 * VECTOR);
}

/** Applies a finished panel, whose pivots are rows `first` to `first + width`, to other columns. */
function applyPanel(
  panel: usize,
  size: usize,
  first: usize,
  width: usize,
  matrix: usize,
  stride: usize,
  bytes: usize,
): void {
  const pivotRows = panel + size * PANEL;
  for (let k: usize = 0; k < width; k++) {
    copyVectors(pivotRows + k * bytes, matrix + (first + k) * stride, bytes);
    zeroVectors(matrix + (first + k) * stride, bytes);
  }
  gemm(size, bytes / sizeof<Real>(), width, 1, panel, PANEL, pivotRows, bytes, matrix, stride);
}

function swapColumns(matrix: usize, stride: usize, size: usize, first: usize, second: usize): void {
  for (let row = matrix, end = matrix + size * stride; row < end; row += stride) {
    const held = load<Real>(row + first * sizeof<Real>());
    store<Real>(row + first * sizeof<Real>(), load<Real>(row + second * sizeof<Real>()));
    store<Real>(row + second * sizeof<Real>(), held);
  }
}

/**
 * A ← A⁻¹ and B ← A⁻¹B, for B of `size` × `columns`. Returns the sign of A's determinant.
 * A singular A leaves entries that are not finite.
 */
export function invert(size: usize, a: usize, aStride: usize, columns: usize, b: usize, bStride: usize): i32 {
  let sign = 1;
  const aBytes = padded(size) * sizeof<Real>();
  const bBytes = padded(columns) * sizeof<Real>();
  const mask = scratch;
  const pivots = mask + PANEL;
  const panel = pivots + padded(size) * sizeof<u32>();
  for (let first: usize = 0; first < size; first += PANEL / sizeof<Real>()) {
    const width = min(PANEL / sizeof<Real>(), size - first);
    const start = first * sizeof<Real>();
    const bytes = min(PANEL, aBytes - start);
    if (bytes < PANEL) zeroVectors(panel, size * PANEL);
    for (let row: usize = 0; row < size; row++) copyVectors(panel + row * PANEL, a + row * aStride + start, bytes);
    for (let k = first; k < first + width; k++) {
      const column = (k - first) * sizeof<Real>();
      const pivot = choosePivot(panel + column, k, size);
      store<u32>(pivots + k * sizeof<u32>(), pivot);
      if (pivot != k) {
        sign = -sign;
        swapVectors(panel + k * PANEL, panel + pivot * PANEL, PANEL);
        swapVectors(a + k * aStride, a + pivot * aStride, aBytes);
        swapVectors(b + k * bStride, b + pivot * bStride, bBytes);
      }
      if (load<Real>(panel + k * PANEL + column) < 0) sign = -sign;
      eliminateColumn(panel, size, k, column, mask);
    }
    applyPanel(panel, size, first, width, a, aStride, start);
    applyPanel(panel, size, first, width, a + start + bytes, aStride, aBytes - start - bytes);
    applyPanel(panel, size, first, width, b, bStride, bBytes);
    for (let row: usize = 0; row < size; row++) copyVectors(a + row * aStride + start, panel + row * PANEL, bytes);
  }
  for (let k = size; k-- > 0;) {
    const pivot = <usize>load<u32>(pivots + k * sizeof<u32>());
    if (pivot != k) swapColumns(a, aStride, size, k, pivot);
  }
  return sign;
}
