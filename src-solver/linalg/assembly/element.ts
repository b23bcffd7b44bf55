/** What the caller lays out in memory for each element. */
@unmanaged
export class Element {
  degreeX!: usize;
  degreeY!: usize;
  /** The offset in bytes of its first node within a field. */
  first!: usize;
  /** Each holds the reference element's ∂ and weak −∂², and then their transposes, all (p + 1)² f64. */
  matricesX!: usize;
  matricesY!: usize;
  unused!: usize;
  /** 1 over the half-width in X, and over the half-height. */
  scaleX!: f64;
  scaleY!: f64;
}
