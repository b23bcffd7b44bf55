// Kernels that reach scattered entries through lists of u32 indices.
import { OVERFLOW, copyIn } from './overflow';
import { Real } from './real';
import { VECTOR, multiplyAddAs, padded, scratch } from './simd';

function indexAt(list: usize, position: usize): usize {
  return load<u32>(list + position * sizeof<u32>());
}

function loadTwoAsDoubles(address: usize): v128 {
  return sizeof<Real>() == 4 ? f64x2.promote_low_f32x4(v128.load64_zero(address)) : v128.load(address);
}

function storeSum(address: usize, pair: v128): void {
  store<f64>(address, f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1));
}

/** y = M x, four rows at a time; a last short group repeats its final row into y's padding. */
function multiplyVector(rows: usize, columns: usize, matrix: usize, x: usize, y: usize): void {
  const stride = columns * sizeof<Real>();
  const lastRow = matrix + (rows - 1) * stride;
  const xEnd = x + columns * sizeof<f64>();
  const zero = f64x2.splat(0);
  const pair: usize = 2 * sizeof<Real>();
  for (let row: usize = 0; row < rows; row += 4, y += 4 * sizeof<f64>()) {
    let m0 = matrix + row * stride;
    let m1 = min(m0 + stride, lastRow);
    let m2 = min(m1 + stride, lastRow);
    let m3 = min(m2 + stride, lastRow);
    let low0 = zero,
      low1 = zero,
      low2 = zero,
      low3 = zero;
    let high0 = zero,
      high1 = zero,
      high2 = zero,
      high3 = zero;
    for (let xk = x; xk < xEnd; xk += 2 * VECTOR, m0 += 2 * pair, m1 += 2 * pair, m2 += 2 * pair, m3 += 2 * pair) {
      const low = v128.load(xk);
      const high = v128.load(xk, VECTOR);
      low0 = multiplyAddAs<f64>(loadTwoAsDoubles(m0), low, low0);
      high0 = multiplyAddAs<f64>(loadTwoAsDoubles(m0 + pair), high, high0);
      low1 = multiplyAddAs<f64>(loadTwoAsDoubles(m1), low, low1);
      high1 = multiplyAddAs<f64>(loadTwoAsDoubles(m1 + pair), high, high1);
      low2 = multiplyAddAs<f64>(loadTwoAsDoubles(m2), low, low2);
      high2 = multiplyAddAs<f64>(loadTwoAsDoubles(m2 + pair), high, high2);
      low3 = multiplyAddAs<f64>(loadTwoAsDoubles(m3), low, low3);
      high3 = multiplyAddAs<f64>(loadTwoAsDoubles(m3 + pair), high, high3);
    }
    storeSum(y, f64x2.add(low0, high0));
    storeSum(y + 8, f64x2.add(low1, high1));
    storeSum(y + 16, f64x2.add(low2, high2));
    storeSum(y + 24, f64x2.add(low3, high3));
  }
}

/** Rows come from the overflow in batches that stay in the cache. */
const BATCH_BYTES: usize = 1 << 17;

/** As `multiplyVector`, for a matrix in the overflow. The room after y is free. */
function multiplyFetched(rows: usize, columns: usize, offset: f64, x: usize, y: usize): void {
  const stride = columns * sizeof<Real>();
  const batch = padded(1 + BATCH_BYTES / (stride + 1));
  const fetched = y + padded(rows) * sizeof<f64>();
  for (let row: usize = 0; row < rows; row += batch) {
    const count = min(batch, rows - row);
    copyIn(<f64>fetched, offset + <f64>(row * stride), <f64>(count * stride));
    multiplyVector(count, columns, fetched, x, y + row * sizeof<f64>());
  }
}

/**
 * y[rowList] = keep · y[rowList] + sign · M x[columnList], where x and y may be one vector. They are f64 whatever
 * Real is, so that single-precision factors still make an exactly linear preconditioner.
 */
export function applyBlock(
  matrix: f64,
  rows: usize,
  rowList: usize,
  columns: usize,
  columnList: usize,
  x: usize,
  y: usize,
  keep: f64,
  sign: f64,
): void {
  const gathered = scratch;
  const product = gathered + padded(columns) * sizeof<f64>();
  for (let k: usize = 0; k < columns; k++) store<f64>(gathered + k * 8, load<f64>(x + indexAt(columnList, k) * 8));
  for (let k = columns; k < padded(columns); k++) store<f64>(gathered + k * 8, 0);
  if (matrix < OVERFLOW) multiplyVector(rows, padded(columns), <usize>matrix, gathered, product);
  else multiplyFetched(rows, padded(columns), matrix - OVERFLOW, gathered, product);
  for (let k: usize = 0; k < rows; k++) {
    const entry = y + indexAt(rowList, k) * 8;
    store<f64>(entry, keep * load<f64>(entry) + sign * load<f64>(product + k * 8));
  }
}

/** Adds entries of one matrix to another. Each list holds pairs: an index in `from`, then its index in `to`. */
export function scatterAdd(
  from: usize,
  fromStride: usize,
  to: usize,
  toStride: usize,
  rows: usize,
  rowPairs: usize,
  columns: usize,
  columnPairs: usize,
): void {
  const columnsEnd = columnPairs + columns * 8;
  for (let row: usize = 0; row < rows; row++) {
    const source = from + indexAt(rowPairs, 2 * row) * fromStride;
    const target = to + indexAt(rowPairs, 2 * row + 1) * toStride;
    for (let pair = columnPairs; pair < columnsEnd; pair += 8) {
      const entry = target + <usize>load<u32>(pair, 4) * sizeof<Real>();
      store<Real>(entry, add<Real>(load<Real>(entry), load<Real>(source + <usize>load<u32>(pair) * sizeof<Real>())));
    }
  }
}
