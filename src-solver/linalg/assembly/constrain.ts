import { Real } from './real';
import { VECTOR, addVector, padded, zeroVectors } from './simd';

/** One entry of the map from unknowns to an element's boundary values. */
@unmanaged
class Term {
  /** The offsets in bytes, within a row, of the boundary value and of the unknown. */
  slot!: usize;
  unknown!: usize;
  weight!: Real;
  /** The weight with which the value's equation counts in the unknown's, before that is scaled. */
  share!: Real;
}

/** out = diag(rowFactors) Rᵀ M C, where the terms give R and C. M has `slots` rows, and `out` has `size`. */
export function constrain(
  matrix: usize,
  slots: usize,
  terms: usize,
  count: usize,
  rowFactors: usize,
  work: usize,
  out: usize,
  size: usize,
): void {
  const bytes = slots * sizeof<Real>();
  const outBytes = padded(size) * sizeof<Real>();
  const end = terms + count * offsetof<Term>();
  zeroVectors(work, size * bytes);
  zeroVectors(out, size * outBytes);
  for (let at = terms; at < end; at += offsetof<Term>()) {
    const term = changetype<Term>(at);
    const factor = v128.splat<Real>(term.share * load<Real>(rowFactors + term.unknown));
    const from = matrix + term.slot * slots;
    const to = work + term.unknown * slots;
    for (let column: usize = 0; column < bytes; column += VECTOR)
      addVector(to + column, factor, v128.load(from + column));
  }
  // The size is a multiple of three: an equation of each field for each node.
  for (let row: usize = 0; row < size; row += 3, work += 3 * bytes, out += 3 * outBytes) {
    for (let at = terms; at < end; at += offsetof<Term>()) {
      const term = changetype<Term>(at);
      const from = work + term.slot;
      const to = out + term.unknown;
      const weight = term.weight;
      store<Real>(to, load<Real>(to) + weight * load<Real>(from));
      store<Real>(to + outBytes, load<Real>(to + outBytes) + weight * load<Real>(from + bytes));
      store<Real>(to + 2 * outBytes, load<Real>(to + 2 * outBytes) + weight * load<Real>(from + 2 * bytes));
    }
  }
}
