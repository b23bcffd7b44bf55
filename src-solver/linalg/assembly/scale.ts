import { Real } from './real';
import { VECTOR } from './simd';

/** M ← diag(rowFactors) M diag(columnFactors) for a packed square matrix; the factors are of type Real. */
export function scale(matrix: usize, size: usize, rowFactors: usize, columnFactors: usize): void {
  const bytes = size * sizeof<Real>();
  for (let row: usize = 0; row < size; row++, matrix += bytes) {
    const factor = v128.load_splat<Real>(rowFactors + row * sizeof<Real>());
    for (let column: usize = 0; column < bytes; column += VECTOR) {
      const factors = v128.mul<Real>(factor, v128.load(columnFactors + column));
      v128.store(matrix + column, v128.mul<Real>(factors, v128.load(matrix + column)));
    }
  }
}
